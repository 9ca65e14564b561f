import { type ChanceModel, finalShares, squeezed } from '../../game/chances.ts';
import { WEIGHTS } from './chance-weights.ts';
import type { Sight } from './sight.ts';
import type { Unit } from './things.ts';
import { isOver } from './world.ts';

export const chanceModel: ChanceModel<Sight> = {
  weights: WEIGHTS,
  settled: (sight) => (isOver(sight) ? finalShares(sight.scores)[0] : undefined),
  leads({ turn, scores, properties, units }) {
    const progress = turn / properties.max_tick_count;
    const full = Math.max(1, properties.unit_max_health);
    const ahead = (worth: (unit: Readonly<Unit>) => number): number =>
      units.reduce((sum, unit) => sum + (unit.seat === 0 ? worth(unit) : -worth(unit)), 0) / properties.team_size;
    const lead = (scores[0] - scores[1]) / full;
    return {
      score: squeezed(lead),
      closeScore: squeezed(5 * lead),
      lateScore: progress * squeezed(lead / Math.sqrt(1 - progress)),
      units: ahead(() => 1),
      health: ahead(({ health }) => health / full),
      armed: ahead(({ weapon }) => Number(weapon !== '')),
      rockets: ahead(({ weapon }) => Number(weapon === 'RocketLauncher')),
    };
  },
};
