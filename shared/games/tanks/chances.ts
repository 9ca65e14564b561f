import { type ChanceModel, finalShares, squeezed } from '../../game/chances.ts';
import { perSeat } from '../../game/seats.ts';
import { isOver } from './battle.ts';
import { WEIGHTS } from './chance-weights.ts';
import { isLoaded, safeMoves } from './lookahead.ts';
import type { BattleSight } from './sight.ts';
import { Territory } from './territory.ts';

export const chanceModel: ChanceModel<BattleSight> = {
  weights: WEIGHTS,
  settled: (sight) => (isOver(sight) ? finalShares(sight.scores)[0] : undefined),
  leads(sight) {
    const territory = new Territory(sight);
    const ground = territory.ground(sight);
    const room = territory.lead(sight, 0) / 2;
    const exits = perSeat((seat) => safeMoves(sight, seat).length);
    return {
      room: squeezed(room / 4),
      roomShare: room / (ground[0] + ground[1] + 2),
      groundShare: (ground[0] - ground[1]) / (ground[0] + ground[1] + 2),
      exits: exits[0] - exits[1],
      trapped: Number(exits[1] === 0) - Number(exits[0] === 0),
      loaded: Number(isLoaded(sight, 0)) - Number(isLoaded(sight, 1)),
    };
  },
};
