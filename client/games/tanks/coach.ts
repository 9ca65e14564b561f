import type { Seat } from '../../../shared/game/seats.ts';
import { ahead, DIRECTION_NAMES, NONE } from '../../../shared/games/tanks/board.ts';
import type { Tanks } from '../../../shared/games/tanks/parts.ts';
import { type Coach, inSeries } from '../../viewer/coach.ts';

export default {
  advise(brain, sight, seat) {
    const { move, tower, fire } = brain.move(sight);
    const tank = sight.tanks[seat];
    const way = move === NONE ? tank.move : move;
    const next = ahead(tank, way);
    const shots = fire && tower !== NONE ? [tower] : [];
    return {
      words: inSeries([`drive ${DIRECTION_NAMES[way]}`, ...shots.map((aim) => `fire ${DIRECTION_NAMES[aim]}`)]),
      marks: [{ at: tank, to: next }, ...shots.map((aim) => ({ at: next, to: ahead(next, aim, 2), text: 'fire' }))],
    };
  },
} satisfies Coach<Tanks, Seat>;
