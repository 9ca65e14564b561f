import { InputError, reading } from '../../shared/base/errors.ts';
import type { Game } from '../../shared/game/contract.ts';
import { defineGame } from '../../shared/game/define-game.ts';
import type { GameSource, OwnGame } from '../../shared/game/rules.ts';
import { readMap } from '../../shared/game/setup.ts';
import { allGames, knownGame, rememberGame } from '../../shared/games/index.ts';
import { bundleGame, type GameBundle } from './bundle.ts';
import { runRules } from './run-rules.ts';

const origins = new WeakMap<Game, { readonly bundle: GameBundle; readonly folder?: string }>();

/** Reads the game in a folder and runs its code, with all the rights of this process. */
export async function loadGame(folder: string): Promise<OwnGame> {
  const game = openBundle(await bundleGame(folder), folder);
  for (const map of game.maps.listed ?? []) reading(`${folder}: the map`, () => readMap(game, map));
  return game;
}

/** Runs a bundle. From then on, `findGame` finds it by its key. */
export function openBundle(bundle: GameBundle, folder?: string): OwnGame {
  const game = defineGame(runRules(bundle, folder), sourceOf(bundle));
  if (allGames.some(({ id }) => id === game.id))
    throw new InputError(`${folder}: the id "${game.id}" belongs to a game that comes with Ringside: choose another`);
  origins.set(game, { bundle, folder });
  rememberGame(game);
  return game;
}

/** What another process or thread must be sent beside a key, before it can find that game. */
export function bundleFor(key: string): GameBundle | undefined {
  const game = knownGame(key);
  return game && bundleOf(game);
}

export function receiveBundle(key: string, bundle: GameBundle): void {
  if (!knownGame(key)) openBundle(bundle);
}

export function sourceOf({ version, maps, guide, view }: GameBundle): GameSource {
  return { version, maps, guide, hasView: view !== undefined };
}

export function bundleOf(game: Game): GameBundle | undefined {
  return origins.get(game)?.bundle;
}

/** Undefined for a shipped game, and for one that came from a database or from another process. */
export function folderOf(game: Game): string | undefined {
  return origins.get(game)?.folder;
}
