import { BLUE_FLAG, pile, RED_FLAG, TREE } from '../../../shared/games/paintball/board.ts';
import { POINTS } from '../../../shared/games/paintball/events.ts';
import type { FieldSight } from '../../../shared/games/paintball/sight.ts';
import type { Presentation } from '../../viewer/presentation.ts';
import { BALLS } from './art/paint.ts';
import { exchange } from './exchange.ts';
import { rivals, things } from './Guide.tsx';

const [RED, BLUE] = rivals({});

export const presentation: Presentation<FieldSight> = {
  goal: 'Hit the other team with paint. The higher score wins when the turns run out.',
  legend: [
    ['Red', RED],
    ['Blue', BLUE],
    [`A hit scores ${POINTS.splatter} to ${POINTS.burst}`, BALLS[0]],
    [`A flag scores ${POINTS.plant}, and watches the roped ground`, ...things(RED_FLAG, BLUE_FLAG)],
    ['Spare paintballs', ...things(pile(20))],
    ['Trees and walls give cover', ...things(TREE)],
  ],
  scoreUnit: 'points',
  piece: 'player',
  exchange,
};
