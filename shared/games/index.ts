import { InputError } from '../base/errors.ts';
import { alternatives, quote } from '../base/text.ts';
import type { Game } from '../game/contract.ts';
import { keyOf } from '../game/setup.ts';
import { battlecode } from './battlecode/index.ts';
import { codeside } from './codeside/index.ts';
import { pacghost } from './pacghost/index.ts';
import { paintball } from './paintball/index.ts';
import { tanks } from './tanks/index.ts';

/** The registry. Nothing else outside a game's own folders names it. */
export const games = { paintball, tanks, pacghost, codeside, battlecode } as const;

export const allGames: readonly Game[] = Object.values(games);

const installed = new Map<string, Game>();
const versions = new Map<string, Game>();

/** The games that a new match or contest may be of: the shipped ones, and those that the operator installed. */
export function listedGames(): Game[] {
  return [...allGames, ...installed.values()];
}

/** Lists a game under its id. */
export function installGame(game: Game): void {
  installed.set(game.id, game);
  rememberGame(game);
}

/** Lets one version of a game be found by its key, without listing it. */
export function rememberGame(game: Game): void {
  versions.set(keyOf(game), game);
}

/** Takes an id, or the key of a version. */
export function knownGame(key: string): Game | undefined {
  return versions.get(key) ?? listedGames().find(({ id }) => id === key.toLowerCase());
}

export function findGame(key: string): Game {
  return versions.get(key) ?? listedGame(key);
}

/** For what a request names, which must not bring back a version that the operator has replaced. */
export function listedGame(id: string): Game {
  const game = listedGames().find((known) => known.id === id.toLowerCase());
  if (game) return game;
  throw new InputError(`there is no game ${quote(id)}: try ${alternatives(listedGames().map((known) => known.id))}`);
}
