import { existsSync } from 'node:fs';
import { basename, join } from 'node:path';
import { InputError } from '../../shared/base/errors.ts';
import { alternatives } from '../../shared/base/text.ts';
import type { Game } from '../../shared/game/contract.ts';
import { isOwnGame } from '../../shared/game/rules.ts';
import { kitsFolder } from '../base/paths.ts';
import { type BotFiles, listFolder } from '../bots/build/bot-files.ts';
import type { Language } from '../bots/build/language.ts';
import { namesIn } from '../bots/build/libraries.ts';
import { folderOf } from '../games/own-games.ts';
import { GENERATORS } from './generators/index.ts';
import { fillTemplates, hasSafeMove } from './own-game.ts';
import { PROTOCOLS } from './protocols/index.ts';

const TEMPLATES = join(kitsFolder, 'own-game');

/** The ids of the languages in which a game has a starter kit. */
export function kitLanguages(game: Game): string[] {
  const made = isOwnGame(game) ? namesIn(TEMPLATES) : Object.hasOwn(PROTOCOLS, game.id) ? Object.keys(GENERATORS) : [];
  return [...new Set([...writtenKits(game).map((folder) => basename(folder)), ...made])].sort();
}

/** A kit that was written for the game wins over one that is made from its protocol. */
export function kitFiles(game: Game, { id, title }: Pick<Language, 'id' | 'title'>): BotFiles {
  if (!kitLanguages(game).includes(id))
    throw new InputError(`${game.title} has no ${title} kit: try ${alternatives(kitLanguages(game))}`);
  const written = writtenKit(game, id);
  if (written !== undefined) return listFolder(written);
  const texts = isOwnGame(game)
    ? fillTemplates(
        new Map([...listFolder(join(TEMPLATES, id))].map(([path, read]) => [path, String(read())])),
        game,
        id,
      )
    : Object.entries(GENERATORS[id](PROTOCOLS[game.id]));
  return new Map([...texts].map(([path, text]) => [path, () => Buffer.from(text)]));
}

/** Whether a kit misses every move until it is edited. */
export function isIdleKit(game: Game, { id }: Pick<Language, 'id'>): boolean {
  return isOwnGame(game) && writtenKit(game, id) === undefined && !hasSafeMove(game);
}

function writtenKit(game: Game, language: string): string | undefined {
  return writtenKits(game).find((folder) => basename(folder) === language);
}

function writtenKits(game: Game): string[] {
  const own = folderOf(game);
  const folder = isOwnGame(game) ? own && join(own, 'kits') : join(kitsFolder, game.id);
  const kits = folder ? namesIn(folder).map((name) => join(folder, name)) : [];
  return kits.filter((path) => existsSync(`${path}/.`));
}
