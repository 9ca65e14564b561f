import type { Brain } from '../../../game/contract.ts';
import type { Random } from '../../../game/random.ts';
import type { Seat } from '../../../game/seats.ts';
import { distanceSquared, OFF_MAP, pointOf, squareBeside, squareOf } from '../board.ts';
import { COMPASS, hasUpgrade, isEncampment, NO_MINE, RANGE, ROBOT_TYPES, UPGRADES } from '../constants.ts';
import { type Call, IDLE, turnOf } from '../move.ts';
import type { Battlecode } from '../parts.ts';
import { actorOf, type BattleSight, isActive, type RobotView } from '../sight.ts';

const ENCAMPMENT_TYPES = ROBOT_TYPES.filter(isEncampment);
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
      return { kind: 'capture', type: random.pick(ENCAMPMENT_TYPES) };
    }
    if (random.chance(CHANCES.lay)) return { kind: 'lay' };

    const { x, y } = board.hqs[1 - seat];
    const onward = HEADINGS[Math.sign(y - soldier.y) + 1][Math.sign(x - soldier.x) + 1];
    const direction = random.chance(CHANCES.advance) ? onward : random.pick(COMPASS);
    if (!isFree(sight, soldier, direction)) return undefined;
    const square = squareBeside(board, soldier, direction);
    const isSafe = mines[square] === NO_MINE || mines[square] === seat;
    return isSafe ? { kind: 'move', direction } : { kind: 'defuse', ...pointOf(board, square) };
  }
}

/** Directions by the signs of the way to go: rows are north to south, columns west to east. */
const HEADINGS = [
  [7, 0, 1],
  [6, 0, 2],
  [5, 4, 3],
] as const;

function isFree({ board, robots }: BattleSight, robot: RobotView, direction: number): boolean {
  const square = squareBeside(board, robot, direction);
  if (square === OFF_MAP || board.voids.includes(square)) return false;
  const { x, y } = pointOf(board, square);
  return !robots.some((other) => other.x === x && other.y === y);
}
