import { type ChanceModel, squeezed } from '../../game/chances.ts';
import { perSeat } from '../../game/seats.ts';
import { distanceSquared } from './board.ts';
import { WEIGHTS } from './chance-weights.ts';
import { isEncampment, MAX_ENERGON, RESEARCH_ROUNDS } from './constants.ts';
import type { BattleSight, RobotView } from './sight.ts';

export const chanceModel: ChanceModel<BattleSight> = {
  weights: WEIGHTS,
  settled({ robots }) {
    const standing = robots.filter(({ type }) => type === 'HQ');
    return standing.length === 1 ? 1 - standing[0].team : undefined;
  },
  leads({ board, scores, robots, teams }) {
    const total = (worth: (robot: RobotView) => number): number[] =>
      perSeat((seat) => robots.reduce((sum, robot) => sum + (robot.team === seat ? worth(robot) : 0), 0));
    const strength = ({ type, energon }: RobotView): number => (type === 'SOLDIER' ? energon / MAX_ENERGON.SOLDIER : 0);
    const apart = Math.sqrt(distanceSquared(board.hqs[0], board.hqs[1]));
    const advance = (robot: RobotView): number =>
      Math.max(0, 1 - Math.sqrt(distanceSquared(robot, board.hqs[1 - robot.team])) / apart);
    const nukes = perSeat((seat) => (teams[seat]?.NUKE ?? 0) / RESEARCH_ROUNDS.NUKE);
    const army = total(strength);
    return {
      army: shareLead(army, 4),
      armySize: squeezed((army[0] - army[1]) / 20),
      advance: shareLead(
        total((robot) => strength(robot) * advance(robot)),
        2,
      ),
      encampments: shareLead(
        total(({ type }) => Number(isEncampment(type))),
        2,
      ),
      hq: (scores[0] - scores[1]) / MAX_ENERGON.HQ,
      nuke: nukes[0] * nukes[0] - nukes[1] * nukes[1],
    };
  },
};

/** From -1 to 1. `slack` keeps a lead of one to none from counting as everything. */
function shareLead([first, second]: readonly number[], slack: number): number {
  return (first - second) / (first + second + slack);
}
