import type { Sight } from '../../../shared/games/codeside/sight.ts';
import type { Presentation } from '../../viewer/presentation.ts';
import { lootArt, MINES } from './art/gear.ts';
import { portrait } from './art/robot.ts';
import { exchange } from './exchange.ts';

export const presentation: Presentation<Sight> = {
  goal: 'Damage and knockouts score. The higher score wins when one side is down, or time is up.',
  legend: [
    ['Amber', portrait(0)],
    ['Mint', portrait(1)],
    ['Guns to pick up', lootArt('Pistol'), lootArt('AssaultRifle')],
    ['Rockets: the blast hurts anyone', lootArt('RocketLauncher')],
    ['A health pack', lootArt('HealthPack')],
    ['A mine', MINES[0]],
  ],
  scoreUnit: 'points',
  piece: 'fighter',
  measure: {
    unit: 'health',
    of: ({ scores, units }) =>
      scores.map((_, seat) => units.reduce((sum, unit) => sum + (unit.seat === seat ? unit.health : 0), 0)),
  },
  exchange,
};
