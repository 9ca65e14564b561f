import { type ChanceModel, finalShares, squeezed } from '../../game/chances.ts';
import { isWorthEating } from './cell.ts';
import { WEIGHTS } from './chance-weights.ts';
import { frozenFor, isPac, sideOf } from './piece.ts';
import type { MazeSight } from './sight.ts';

export const chanceModel: ChanceModel<MazeSight> = {
  weights: WEIGHTS,
  settled: ({ turn, turns, scores }) => (turn < turns ? undefined : finalShares(scores)[0]),
  leads({ turn, turns, scores, cells, pieces }) {
    // No more can be eaten than is left, or than there are turns to eat it in.
    const food = Math.min(cells.filter(isWorthEating).length, turns - turn);
    const lead = (scores[0] - scores[1]) / (5 * Math.sqrt(food + 1));
    let frozen = 0;
    for (const piece of pieces)
      if (isPac(piece.id)) frozen += (sideOf(piece.id) === 0 ? -1 : 1) * frozenFor(cells, piece);
    return {
      score: squeezed(lead / 4),
      closeScore: squeezed(lead),
      scoreShare: (scores[0] - scores[1]) / (Math.abs(scores[0]) + Math.abs(scores[1]) + 50),
      frozenPacs: frozen / (8 * Math.sqrt(food + 1)),
    };
  },
};
