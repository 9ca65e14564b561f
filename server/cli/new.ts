import { isOwnGame } from '../../shared/game/rules.ts';
import { findLanguage } from '../bots/build/languages.ts';
import { kitFiles } from '../kits/kits.ts';
import { writeNewFolder } from './new-folder.ts';
import { gameFrom } from './setup.ts';
import { say, shellWord } from './terminal.ts';

/** The game is given by its id or its folder. */
export async function writeKit(gameName: string, languageName: string, folder: string): Promise<void> {
  const game = await gameFrom(gameName);
  const files = kitFiles(game, findLanguage(languageName));
  writeNewFolder(
    folder,
    [...files].map(([path, read]) => [path, read()] as const),
  );
  const rivals = ' builtin:random'.repeat((game.seats?.min ?? 2) - 1);
  const play = `ringside play ${isOwnGame(game) ? shellWord(gameName) : game.id} ${shellWord(folder)}${rivals} --watch`;
  say(`Wrote ${[...files.keys()].sort().join(', ')} in ${folder}. Try it:\n\n  ${play}`);
}
