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
    // A nuke counts for little until it is nearly done, and then for more than any army.
    const nukes = perSeat((seat) => (teams[seat]?.NUKE ?? 0) / RESEARCH_ROUNDS.NUKE);
    const imminence = nukes.map((done) => (done * done) / (1.05 - done));
    const timeLeft = 1 / (1 + Math.max(...imminence));
    // A new soldier is counted in over the HQ's wait for the next, or the chances would jump with every spawn.
    const waits = total(({ type, moveDelay }) => (type === 'HQ' ? moveDelay : 0));
    const army = total(strength).map((soldiers, seat) =>
      Math.max(0, soldiers - waits[seat] / (teams[seat]?.spawnDelay || 1)),
    );
    const encampments = total(({ type }) => Number(isEncampment(type)));
    return {
      army: timeLeft * shareLead(army, 4),
      closeArmy: timeLeft * squeezed(army[0] - army[1]),
      armySize: timeLeft * squeezed((army[0] - army[1]) / 20),
      advance: shareLead(
        total((robot) => strength(robot) * advance(robot)),
        2,
      ),
      encampments: timeLeft * shareLead(encampments, 2),
      hq: (scores[0] - scores[1]) / MAX_ENERGON.HQ,
      nuke: nukes[0] - nukes[1],
      imminentNuke: imminence[0] - imminence[1],
    };
  },
};

/** From -1 to 1. `slack` keeps a lead of one to none from counting as everything. */
function shareLead([first, second]: readonly number[], slack: number): number {
  return (first - second) / (first + second + slack);
}
