import type { Brain } from '../../../game/contract.ts';
import type { Random } from '../../../game/random.ts';
import type { Seat } from '../../../game/seats.ts';
import { distanceSquared, OFF_MAP, pointOf, squareBeside, squareOf } from '../board.ts';
import { BUILDINGS, COMPASS, hasUpgrade, NO_MINE, RANGE, STEP_X, STEP_Y, UPGRADES } from '../constants.ts';
import { type Call, IDLE, turnOf } from '../move.ts';
import type { Battlecode } from '../parts.ts';
import { actorOf, type BattleSight, isActive, type RobotView } from '../sight.ts';

const CHANCES = { research: 0.3, lay: 0.01, advance: 0.35 } as const;

/** Makes legal calls by chance, with a drift towards the enemy's HQ. */
export function createRandom(seat: Seat, random: Random): Brain<Battlecode> {
  return {
    move(sight) {
      const robot = actorOf(sight);
      const call = isActive(robot) ? choose(sight, robot) : undefined;
      return call ? turnOf(call) : IDLE;
    },
  };

  function choose(sight: BattleSight, robot: RobotView): Call | undefined {
    if (robot.type === 'HQ') return commandHq(sight, robot);
    if (robot.type === 'SOLDIER') return commandSoldier(sight, robot);
    if (robot.type !== 'ARTILLERY') return undefined;
    const target = sight.robots.find(
      (other) => other.team !== seat && distanceSquared(robot, other) <= RANGE.artillery,
    );
    return target && { kind: 'attack', x: target.x, y: target.y };
  }

  function commandHq(sight: BattleSight, hq: RobotView): Call {
    const direction = random.pick(COMPASS);
    if (!random.chance(CHANCES.research) && isFree(sight, hq, direction)) return { kind: 'spawn', direction };
    return { kind: 'research', upgrade: random.pick(UPGRADES.filter((name) => !hasUpgrade(sight.teams[0], name))) };
  }

  function commandSoldier(sight: BattleSight, soldier: RobotView): Call | undefined {
    const { board, mines } = sight;
    const [team] = sight.teams;
    if (team.captureCost <= team.power && board.encampments.includes(squareOf(board, soldier))) {
      return { kind: 'capture', type: random.pick(BUILDINGS) };
    }
    if (random.chance(CHANCES.lay)) return { kind: 'lay' };

    const { x, y } = board.hqs[1 - seat];
    const onward = directionOf(Math.sign(x - soldier.x), Math.sign(y - soldier.y));
    const direction = random.chance(CHANCES.advance) ? onward : random.pick(COMPASS);
    if (!isFree(sight, soldier, direction)) return undefined;
    const square = squareBeside(board, soldier, direction);
    const isSafe = mines[square] === NO_MINE || mines[square] === seat;
    return isSafe ? { kind: 'move', direction } : { kind: 'defuse', ...pointOf(board, square) };
  }
}

function directionOf(stepX: number, stepY: number): number {
  return COMPASS.find((direction) => STEP_X[direction] === stepX && STEP_Y[direction] === stepY) ?? COMPASS[0];
}

function isFree({ board, robots }: BattleSight, robot: RobotView, direction: number): boolean {
  const square = squareBeside(board, robot, direction);
  if (square === OFF_MAP || board.voids.includes(square)) return false;
  const { x, y } = pointOf(board, square);
  return !robots.some((other) => other.x === x && other.y === y);
}
