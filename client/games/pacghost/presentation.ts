import { POINTS } from '../../../shared/games/pacghost/maze.ts';
import type { MazeSight } from '../../../shared/games/pacghost/sight.ts';
import type { Presentation } from '../../viewer/presentation.ts';
import { creature } from './art/creatures.ts';
import { ICE, PEARL, STAR, THORN } from './art/things.ts';
import { exchange } from './exchange.ts';
import { caught } from './Guide.tsx';

export const presentation: Presentation<MazeSight> = {
  goal: 'Pacs eat for points, and ghosts freeze the rival Pacs. The higher score wins when the turns run out.',
  legend: [
    ["Yellow's Pacs and ghosts", creature(0), creature(2)],
    ["Green's Pacs and ghosts", creature(5), creature(7)],
    [`Food: +${POINTS.positive}`, PEARL],
    [`Bad food: ${POINTS.negative}`, THORN],
    ['Power food freezes ghosts', STAR],
    ["A Pac frozen by a ghost's bomb", caught(0, ICE)],
  ],
  scoreUnit: 'points',
  exchange,
};
