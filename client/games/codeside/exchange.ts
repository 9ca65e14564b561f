import { opponent, type Seat } from '../../../shared/game/seats.ts';
import { NO_UNIT } from '../../../shared/games/codeside/events.ts';
import type { Sight } from '../../../shared/games/codeside/sight.ts';

export function exchange(sight: Sight): Sight {
  const changeSide = <Thing extends { readonly seat: Seat }>(thing: Thing): Thing => ({
    ...thing,
    seat: opponent(thing.seat),
  });
  return {
    ...sight,
    scores: sight.scores.toReversed(),
    units: sight.units.map((unit) => ({ ...changeSide(unit), id: rivalOf(unit.id) })),
    bullets: sight.bullets.map((bullet) => ({ ...changeSide(bullet), unit: rivalOf(bullet.unit) })),
    mines: sight.mines.map(changeSide),
    events: sight.events.map((event) => ({ ...changeSide(event), unit: rivalOf(event.unit) })),
  };
}

/** Seat 0's units have the odd ids, and each is followed by one of seat 1's. */
function rivalOf(unit: number): number {
  if (unit === NO_UNIT) return unit;
  return unit % 2 === 1 ? unit + 1 : unit - 1;
}
