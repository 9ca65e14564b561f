import type { Brain } from '../../../shared/game/contract.ts';
import { Random } from '../../../shared/game/random.ts';
import type { OwnGame, OwnParts } from '../../../shared/game/rules.ts';
import { createBrain } from '../../../shared/game/setup.ts';

/** Who plays one of the check's matches. */
export interface Players {
  /** The built-in bot in a seat, or else the moves in words. */
  readonly name: ((seat: number) => string) | string;
  create(game: OwnGame, seat: number, seed: bigint): Brain<OwnParts>;
}

/** No built-in bot and no match uses the streams from here down. */
const STREAM = -1000;

const NONSENSE = [
  0,
  1,
  2,
  3,
  -1,
  0.5,
  1e6,
  true,
  '',
  '1',
  'nonsense',
  'constructor',
  [],
  [0, 0],
  [-1, 99],
  [null],
  {},
  { x: -1, y: 99 },
];

/** `first` in seat 0, and `others` in the rest. */
export function builtin(first: string, others = first): Players {
  const name = (seat: number): string => (seat === 0 ? first : others);
  return { name, create: (game, seat, seed) => createBrain(game, name(seat), seat, seed) };
}

/** `builtin:random`, but for one move in four. */
function erratic(name: string, oddMoves: readonly unknown[]): Players {
  return {
    name,
    create(game, seat, seed) {
      const [brain, random] = [createBrain(game, 'random', seat, seed), new Random(seed, STREAM - seat)];
      return { move: (sight) => (random.chance(1 / 4) ? random.pick(oddMoves) : brain.move(sight)) };
    },
  };
}

export const LATE = erratic('random moves, of which some were missed', [null]);
export const CARELESS = erratic('moves of which some were nonsense', NONSENSE);
