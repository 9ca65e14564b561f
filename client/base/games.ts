import { InputError } from '../../shared/base/errors.ts';
import { quote } from '../../shared/base/text.ts';
import type { Game } from '../../shared/game/contract.ts';
import { type GameSource, isOwnGame, type Rules } from '../../shared/game/rules.ts';
import { keyOf } from '../../shared/game/setup.ts';
import { knownGame, rememberGame } from '../../shared/games/index.ts';
import { download, linkTo } from './api.ts';

const KEY = /^[\w-]+(@\w+)?$/;

/** Takes an id or a key. The code of an operator's own game comes from the server, never from a replay. */
export async function fetchGame(key: string): Promise<Game> {
  const known = knownGame(key);
  if (known) return known;
  if (!KEY.test(key)) throw new InputError(`there is no game ${quote(key)}`);
  const [{ defineGame }, script] = await Promise.all([
    import('../../shared/game/define-game.ts'),
    importScript<{ default: Rules; source: GameSource }>('GET /games/:game/rules.js', key),
  ]);
  const game = defineGame(script.default, script.source);
  if (!knownGame(keyOf(game))) rememberGame(game);
  return knownGame(keyOf(game)) ?? game;
}

/** The default export of the game's `view.ts`, if it has one. */
export async function fetchView(game: Game): Promise<unknown> {
  if (!isOwnGame(game) || !game.source?.hasView) return undefined;
  return (await importScript<{ default: unknown }>('GET /games/:game/view.js', keyOf(game))).default;
}

/** A failed import tells nothing, and is remembered until the page is reloaded. So the script is asked for first. */
async function importScript<Module>(route: `GET /games/:game/${'rules' | 'view'}.js`, game: string): Promise<Module> {
  await (await download(route, { game })).arrayBuffer();
  return import(/* @vite-ignore */ linkTo(route, { game }));
}
