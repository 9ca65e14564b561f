import { InputError } from '../base/errors.ts';
import { alternatives, quote } from '../base/text.ts';
import type { Game } from '../game/contract.ts';
import { battlecode } from './battlecode/index.ts';
import { codeside } from './codeside/index.ts';
import { pacghost } from './pacghost/index.ts';
import { paintball } from './paintball/index.ts';
import { tanks } from './tanks/index.ts';

/** The registry. Nothing else outside a game's own folders names it. */
export const games = { paintball, tanks, pacghost, codeside, battlecode } as const;

export const allGames: readonly Game[] = Object.values(games);

export function findGame(id: string): Game {
  const game = allGames.find((known) => known.id === id.toLowerCase());
  if (game) return game;
  throw new InputError(`there is no game ${quote(id)}: try ${alternatives(allGames.map((known) => known.id))}`);
}
