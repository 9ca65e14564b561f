import { existsSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { InputError } from '../../shared/base/errors.ts';
import { isOwnGame } from '../../shared/game/rules.ts';
import { withPath } from '../base/files.ts';
import { isClutter } from '../bots/build/bot-files.ts';
import { findLanguage } from '../bots/build/languages.ts';
import { kitFiles } from '../kits/kits.ts';
import { gameFrom } from './setup.ts';
import { say, shellWord } from './terminal.ts';

/** The game is given by its id or its folder. */
export async function writeKit(gameName: string, languageName: string, folder: string): Promise<void> {
  const game = await gameFrom(gameName);
  const files = kitFiles(game, findLanguage(languageName));
  withPath(folder, () => {
    if (existsSync(folder) && !readdirSync(folder).every(isClutter)) {
      throw new InputError(`${folder} is not empty: choose a new folder, so that nothing is overwritten`);
    }
    for (const [path, read] of files) {
      mkdirSync(dirname(join(folder, path)), { recursive: true });
      writeFileSync(join(folder, path), read());
    }
  });
  const rivals = ' builtin:random'.repeat((game.seats?.min ?? 2) - 1);
  const play = `ringside play ${isOwnGame(game) ? shellWord(gameName) : game.id} ${shellWord(folder)}${rivals} --watch`;
  say(`Wrote ${[...files.keys()].sort().join(', ')} in ${folder}. Try it:\n\n  ${play}`);
}
