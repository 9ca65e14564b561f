import type { Brain } from '../../../game/contract.ts';
import type { Random } from '../../../game/random.ts';
import type { Seat } from '../../../game/seats.ts';
import { DIRECTIONS } from '../board.ts';
import { safeMoves } from '../lookahead.ts';
import type { Tanks } from '../parts.ts';

/** Avoids certain death in the coming round when it can, and otherwise has no plan. */
export function createRandom(seat: Seat, random: Random): Brain<Tanks> {
  return {
    move(sight) {
      const safe = safeMoves(sight, seat);
      const move = random.pick(safe.length > 0 ? safe : DIRECTIONS);
      return { move, tower: random.pick(DIRECTIONS), fire: random.chance(0.5) };
    },
  };
}
