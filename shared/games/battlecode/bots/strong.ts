import type { Brain } from '../../../game/contract.ts';
import type { Random } from '../../../game/random.ts';
import type { Seat } from '../../../game/seats.ts';
import { OFF_MAP, squareOf } from '../board.ts';
import { COMPASS } from '../constants.ts';
import { type Call, IDLE, turnOf } from '../move.ts';
import type { Battlecode } from '../parts.ts';
import { actorOf, type BattleSight, isActive, type RobotView } from '../sight.ts';
import { aim } from './aim.ts';
import { chooseResearch } from './economy.ts';
import { isMined } from './routes.ts';
import { type Skill, STRONG } from './skill.ts';
import { Soldier } from './soldier.ts';
import { Strategy } from './strategy.ts';

/** Builds an economy, gathers an army, clears a way to the enemy, and turns to the nuke if that leads nowhere. */
export function createStrong(_seat: Seat, random: Random, skill: Skill = STRONG): Brain<Battlecode> {
  let strategy: Strategy | undefined;
  let plannedRound = -1;
  return {
    move(sight) {
      strategy ??= new Strategy(sight, skill);
      if (plannedRound !== sight.turn) strategy.plan(sight);
      plannedRound = sight.turn;

      const robot = actorOf(sight);
      if (!isActive(robot)) return IDLE;
      let call: Call | undefined;
      if (robot.type === 'HQ') call = commandHq(sight, strategy, robot, random);
      if (robot.type === 'SOLDIER') call = new Soldier(sight, strategy, robot).decide();
      if (robot.type === 'ARTILLERY') call = aim(sight, robot);
      return call ? turnOf(call) : IDLE;
    },
  };
}

function commandHq(sight: BattleSight, strategy: Strategy, hq: RobotView, random: Random): Call | undefined {
  const upgrade = chooseResearch(sight, strategy.outlook);
  if (upgrade) return { kind: 'research', upgrade };
  const { attention } = strategy.skill;
  if (attention < 1 && !random.chance(attention)) return undefined;
  const occupied = new Set(sight.robots.map((robot) => squareOf(sight.board, robot)));
  const beside = strategy.routes.beside[squareOf(sight.board, hq)];
  const toGoal = strategy.routes.to(strategy.goal);
  const [direction] = random
    .shuffled(COMPASS)
    .filter((way) => beside[way] !== OFF_MAP && !occupied.has(beside[way]) && !isMined(sight, beside[way]))
    .sort((a, b) => toGoal[beside[a]] - toGoal[beside[b]]);
  return direction === undefined ? { kind: 'research', upgrade: 'NUKE' } : { kind: 'spawn', direction };
}
