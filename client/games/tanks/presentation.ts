import type { BattleSight } from '../../../shared/games/tanks/sight.ts';
import { Territory } from '../../../shared/games/tanks/territory.ts';
import type { Presentation } from '../../viewer/presentation.ts';
import { WARNING } from './art/markers.ts';
import { mineArt, missileArt } from './art/ordnance.ts';
import { tankIcon } from './art/tank.ts';
import { exchange } from './exchange.ts';
import { gateIcon, onSand } from './Guide.tsx';

export const presentation: Presentation<BattleSight> = {
  goal: 'The last tank running wins. Neither can stop, so each tries to leave the other no room.',
  legend: [
    ['Ember', onSand(tankIcon(0))],
    ['Frost', onSand(tankIcon(1))],
    ['A mine, left at every step and deadly to both', onSand(mineArt(0))],
    ['A missile', onSand(missileArt(1))],
    ['A missile lands here next', onSand(WARNING)],
    ['A gate to the opposite edge', onSand(gateIcon(true))],
  ],
  scoreUnit: 'kills',
  measure: { unit: 'squares of room', of: (sight) => new Territory(sight).ground(sight) },
  exchange,
};
