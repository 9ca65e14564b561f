import { isOwnGame } from '../../shared/game/rules.ts';
import { findLanguage } from '../bots/build/languages.ts';
import { isIdleKit, kitFiles } from '../kits/kits.ts';
import { writeNewFolder } from './new-folder.ts';
import { gameFrom } from './setup.ts';
import { say, shellWord } from './terminal.ts';

/** The game is given by its id or its folder. */
export async function writeKit(gameName: string, languageName: string, folder: string): Promise<void> {
  const game = await gameFrom(gameName);
  const language = findLanguage(languageName);
  const files = kitFiles(game, language);
  writeNewFolder(
    folder,
    [...files].map(([path, read]) => [path, read()] as const),
  );
  const rivals = ' builtin:random'.repeat((game.seats?.min ?? 2) - 1);
  const play = `ringside play ${isOwnGame(game) ? shellWord(gameName) : game.id} ${shellWord(folder)}${rivals} --watch`;
  say(`Wrote ${[...files.keys()].sort().join(', ')} in ${folder}. Try it:\n\n  ${play}`);
  if (!isIdleKit(game, language)) return;
  const main = [...files.keys()].find((path) => /\bmain\./i.test(path));
  say(`\nRingside knows of no move that is always legal in ${game.title}, so this bot misses all its moves.`);
  say(`To make it play, change the line under "EDIT THIS" in ${main}.`);
}
