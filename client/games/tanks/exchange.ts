import { opponent } from '../../../shared/game/seats.ts';
import type { BattleSight } from '../../../shared/games/tanks/sight.ts';

export function exchange(sight: BattleSight): BattleSight {
  return {
    ...sight,
    scores: sight.scores.toReversed(),
    tanks: sight.tanks.toReversed(),
    missiles: sight.missiles.map((missile) => ({ ...missile, owner: opponent(missile.owner) })),
    garbled: sight.garbled.map((entry) => ({ ...entry, seat: opponent(entry.seat) })),
  };
}
