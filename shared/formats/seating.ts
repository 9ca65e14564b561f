import { InputError } from '../base/errors.ts';
import { alternatives } from '../base/text.ts';
import type { Game } from '../game/contract.ts';
import { seatCount, seatRange } from '../game/setup.ts';

/** The built-in bot that takes the seats which a game needs and no entrant fills. Its results count for nobody. */
export const STAND_IN = { kind: 'builtin', name: 'builtin:random', bot: 'random' } as const;

const FOR_ONE = ['round-robin', 'continuous-round-robin'];
const FOR_MANY = ['round-robin', 'waves', 'ladder'];

/** How many entrants meet in each of a format's matches. Throws if the format cannot play the game like that. */
export function checkSeats(game: Pick<Game, 'title' | 'seats'>, format: string, wanted?: number): number {
  const seats = seatCount(game, wanted);
  const able = seats === 1 ? FOR_ONE : FOR_MANY;
  if (seats === 2 || able.includes(format)) return seats;
  const { min, max } = seatRange(game);
  const need = `the format ${format} needs ${FOR_MANY.includes(format) ? 'two or more' : 'two'} sides in a match`;
  const advice = `use ${alternatives(able)}`;
  if (min <= 2 && max >= 2) throw new InputError(`${need}, not ${seats}: play it with two seats, or ${advice}`);
  throw new InputError(`${need}, and ${game.title} is for ${max === 1 ? 'one player' : `at least ${min}`}: ${advice}`);
}

/** How many stand-ins a match of so many entrants needs. They take the last seats. */
export function standInCount(game: Pick<Game, 'seats'>, entrants: number): number {
  return Math.max(0, seatRange(game).min - entrants);
}
