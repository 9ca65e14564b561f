import { NEUTRAL } from '../../../shared/games/battlecode/constants.ts';
import type { BattleSight } from '../../../shared/games/battlecode/sight.ts';
import type { Presentation } from '../../viewer/presentation.ts';
import { MINES, SITE } from './art/ground.ts';
import { portraitOf } from './art/robots.ts';
import { exchange } from './exchange.ts';

export const presentation: Presentation<BattleSight> = {
  goal: 'Destroy the other headquarters (HQ): storm it with soldiers, or be first to research a nuke.',
  legend: [
    ["Team A's HQ and soldiers", portraitOf('HQ', 0), portraitOf('SOLDIER', 0)],
    ["Team B's HQ and soldiers", portraitOf('HQ', 1), portraitOf('SOLDIER', 1)],
    ['A site for a soldier to build on', SITE],
    ['Buildings make power and speed up new soldiers', portraitOf('GENERATOR', 0), portraitOf('SUPPLIER', 1)],
    ['Artillery', portraitOf('ARTILLERY', 0)],
    ['A mine, slow to clear', MINES[NEUTRAL]],
  ],
  scoreUnit: 'HQ health',
  measure: {
    unit: 'soldiers',
    of: ({ scores, robots }) =>
      scores.map((_, seat) => robots.filter(({ team, type }) => team === seat && type === 'SOLDIER').length),
  },
  exchange,
};
