import { cpSync, existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { InputError } from '../../shared/base/errors.ts';
import { alternatives } from '../../shared/base/text.ts';
import type { Game } from '../../shared/game/contract.ts';
import { findGame } from '../../shared/games/index.ts';
import { withPath } from '../base/files.ts';
import { kitsFolder } from '../base/paths.ts';
import { isClutter } from '../bots/build/bot-files.ts';
import { findLanguage } from '../bots/build/languages.ts';
import { say } from './terminal.ts';

export function kitLanguages(game: Game): string[] {
  const folder = join(kitsFolder, game.id);
  return existsSync(folder) ? readdirSync(folder).sort() : [];
}

export function writeKit(gameId: string, languageName: string, folder: string): void {
  const game = findGame(gameId);
  const language = findLanguage(languageName);
  if (!kitLanguages(game).includes(language.id)) {
    throw new InputError(`${game.title} has no ${language.title} kit: try ${alternatives(kitLanguages(game))}`);
  }
  const kit = join(kitsFolder, game.id, language.id);
  withPath(folder, () => {
    if (existsSync(folder) && !readdirSync(folder).every(isClutter)) {
      throw new InputError(`${folder} is not empty: choose a new folder, so that nothing is overwritten`);
    }
    cpSync(kit, folder, { recursive: true });
  });
  const word = /^[\w./-]+$/.test(folder) ? folder : `'${folder.replaceAll("'", "'\\''")}'`;
  say(
    `Wrote ${readdirSync(kit).join(', ')} in ${folder}. Try it:\n\n  ringside play ${game.id} ${word} builtin:random --watch`,
  );
}
