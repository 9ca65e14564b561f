import type { Brain } from '../../../game/contract.ts';
import type { Random } from '../../../game/random.ts';
import type { Seat } from '../../../game/seats.ts';
import { DIRECTIONS } from '../board.ts';
import type { PacGhost } from '../parts.ts';
import { hindrance } from '../piece.ts';
import { draftMove } from './draft.ts';

const BOMB_CHANCE = 0.25;

/** Takes legal steps with no plan, and bombs on a whim. */
export function createRandom(seat: Seat, random: Random): Brain<PacGhost> {
  return {
    move: (sight) =>
      draftMove(sight, seat, {
        step: (piece, position) => random.pick(DIRECTIONS.filter((step) => !hindrance(position, piece, step))),
        bomb: () => random.chance(BOMB_CHANCE),
      }),
  };
}
