import type { Brain } from '../../../game/contract.ts';
import type { Random } from '../../../game/random.ts';
import type { Seat } from '../../../game/seats.ts';
import { OFF_MAP, squareOf } from '../board.ts';
import { COMPASS } from '../constants.ts';
import type { Battlecode } from '../index.ts';
import { type Call, IDLE, turnOf } from '../move.ts';
import { aim } from '../pilot/aim.ts';
import { actorOf, type BattleSight, isActive, type RobotView } from '../sight.ts';
import { Campaign } from './campaign.ts';
import { chooseResearch } from './economy.ts';
import { isMined } from './routes.ts';
import { Soldier } from './soldier.ts';

/** Builds an economy, gathers an army, clears a way to the enemy, and turns to the nuke if that leads nowhere. */
export function createStrong(_seat: Seat, random: Random): Brain<Battlecode> {
  let campaign: Campaign | undefined;
  let plannedRound = -1;
  return {
    move(sight) {
      campaign ??= new Campaign(sight);
      if (plannedRound !== sight.turn) campaign.plan(sight);
      plannedRound = sight.turn;

      const robot = actorOf(sight);
      if (!isActive(robot)) return IDLE;
      let call: Call | undefined;
      if (robot.type === 'HQ') call = commandHq(sight, campaign, robot, random);
      if (robot.type === 'SOLDIER') call = new Soldier(sight, campaign, robot).decide();
      if (robot.type === 'ARTILLERY') call = aim(sight, robot);
      return call ? turnOf(call) : IDLE;
    },
  };
}

function commandHq(sight: BattleSight, campaign: Campaign, hq: RobotView, random: Random): Call {
  const upgrade = chooseResearch(sight, campaign.outlook);
  if (upgrade) return { kind: 'research', upgrade };
  const occupied = new Set(sight.robots.map((robot) => squareOf(sight.board, robot)));
  const beside = campaign.routes.beside[squareOf(sight.board, hq)];
  const toGoal = campaign.routes.to(campaign.goal);
  const [direction] = random
    .shuffled(COMPASS)
    .filter((way) => beside[way] !== OFF_MAP && !occupied.has(beside[way]) && !isMined(sight, beside[way]))
    .sort((a, b) => toGoal[beside[a]] - toGoal[beside[b]]);
  return direction === undefined ? { kind: 'research', upgrade: 'NUKE' } : { kind: 'spawn', direction };
}
