import { type ChanceModel, finalShares, squeezed } from '../../game/chances.ts';
import { WEIGHTS } from './chance-weights.ts';
import { type Child, teamOf } from './child.ts';
import { domainsOf } from './domain.ts';
import type { FieldSight } from './sight.ts';

export const chanceModel: ChanceModel<FieldSight> = {
  weights: WEIGHTS,
  settled({ turn, turns, scores, cells }) {
    if (turn < turns) return undefined;
    return finalShares(scores[0] === scores[1] ? domainsOf(cells).map(({ length }) => length) : scores)[0];
  },
  leads({ turn, turns, scores, children }) {
    const left = 1 - turn / turns;
    // The faster the side behind has been scoring, the less a lead is worth.
    const rate = (Math.max(0, Math.min(...scores)) + 200) / (turn + 10);
    const lead = (scores[0] - scores[1]) / Math.sqrt(30 * rate * (turns - turn));
    const ahead = (worth: (child: Readonly<Child>) => number): number =>
      children.reduce((sum, child) => sum + (teamOf(child.id) === 0 ? worth(child) : -worth(child)), 0);
    return {
      score: squeezed(lead / 4),
      closeScore: squeezed(lead),
      catchUp: squeezed((scores[0] - scores[1]) / (rate * (turns - turn))),
      scoreShare: (left * (scores[0] - scores[1])) / (Math.abs(scores[0]) + Math.abs(scores[1]) + 500),
      balls: left * ahead(({ balls }) => balls / 100),
      rapidLaunchers: left * ahead(({ launcher }) => Number(launcher === 'rapid')),
      shields: left * ahead(({ shield }) => Number(shield)),
    };
  },
};
