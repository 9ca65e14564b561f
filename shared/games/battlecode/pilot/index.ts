import { InputError } from '../../../base/errors.ts';
import type { Pilot } from '../../../game/contract.ts';
import { opponent, type Seat } from '../../../game/seats.ts';
import { type Board, OFF_MAP, type Point, squareOf } from '../board.ts';
import { aim } from '../bots/aim.ts';
import { hasUpgrade, POWER } from '../constants.ts';
import { type Call, turnOf } from '../move.ts';
import type { Battlecode } from '../parts.ts';
import { actorOf, type BattleSight, isActive, type RobotView } from '../sight.ts';
import { Army, type Decision } from './army.ts';
import { type Order, readOrder, type Work, writeOrder } from './orders.ts';
import { Terrain } from './terrain.ts';
import { Walker } from './walker.ts';

/** Until told otherwise, soldiers gather this many steps from the HQ, towards the enemy's. */
const MUSTER_STEPS = 4;

/**
 * Turns a person's standing orders into each robot's calls. It answers in the indicator strings, which
 * only its own team sees: a robot's order, then what hinders it, and for the HQ the rally point.
 */
export function createPilot(seat: Seat): Pilot<Battlecode> {
  const army = new Army();
  const shown = new Map<number, readonly string[]>();
  let work: Work = { verb: 'spawn' };
  let rally: Point | undefined;
  let board: Board | undefined;
  let terrain: Terrain | undefined;

  function accept(order: Order): void {
    if (order.verb === 'spawn' || order.verb === 'research') work = order;
    else if (order.verb === 'rally') rally = { x: order.x, y: order.y };
    else {
      const { soldiers, ...task } = order;
      army.assign(soldiers, task);
    }
  }

  function check(order: Order): void {
    if ('soldiers' in order && order.soldiers.length === 0) {
      throw new InputError(`name the soldiers, as in "${writeOrder(order)} for 106 113"`);
    }
    if (!board || !('x' in order)) return;
    const square = squareOf(board, order);
    if (square === OFF_MAP) throw new InputError(`${order.x}, ${order.y} is off the map`);
    if (order.verb === 'capture' && !board.encampments.includes(square)) {
      throw new InputError(`${order.x}, ${order.y} is not an encampment square`);
    }
  }

  function openRound({ robots, teams: [team] }: BattleSight): void {
    const living = new Set(robots.map(({ id }) => id));
    army.keepOnly(living);
    for (const id of shown.keys()) if (!living.has(id)) shown.delete(id);
    if (work.verb === 'research' && hasUpgrade(team, work.upgrade)) work = { verb: 'spawn' };
  }

  function decide(sight: BattleSight, ground: Terrain, robot: RobotView, gathering: Point): Decision {
    if (robot.type === 'SOLDIER') return army.decide(sight, ground, robot, gathering);
    if (robot.type === 'ARTILLERY') return aim(sight, robot);
    if (robot.type !== 'HQ') return undefined;
    if (work.verb === 'research') return { kind: 'research', upgrade: work.upgrade };
    if (!canFeedAnother(sight, seat)) return 'No power for more soldiers: build a generator';
    return new Walker(sight, ground, robot).spawnTowards(ground.landAt(gathering)) ?? 'No room to spawn';
  }

  function indicate(id: number, ...texts: string[]): Call[] {
    const before = shown.get(id) ?? [];
    shown.set(id, texts);
    return texts.flatMap((text, index) => (text === (before[index] ?? '') ? [] : { kind: 'indicate', index, text }));
  }

  return {
    /** One order a line. If any line is wrong, none of them counts. */
    order(text) {
      const orders = text.trim().split('\n').map(readOrder);
      orders.forEach(check);
      orders.forEach(accept);
    },
    move(sight) {
      board = sight.board;
      terrain ??= new Terrain(board);
      rally ??= musterPoint(board, seat);
      terrain.routes.update(sight);
      const robot = actorOf(sight);
      if (robot.type === 'HQ') openRound(sight);

      const decision = isActive(robot) ? decide(sight, terrain, robot, rally) : undefined;
      const order = robot.type === 'HQ' ? work : army.taskOf(robot.id);
      const notes = indicate(
        robot.id,
        order ? writeOrder(order) : '',
        typeof decision === 'string' ? decision : '',
        robot.type === 'HQ' ? writeOrder({ verb: 'rally', ...rally }) : '',
      );
      return typeof decision === 'object' ? turnOf(decision, ...notes) : turnOf(...notes);
    },
  };
}

function musterPoint({ hqs }: Board, seat: Seat): Point {
  const [home, away] = [hqs[seat], hqs[opponent(seat)]];
  const share = Math.min(0.5, MUSTER_STEPS / Math.max(Math.abs(away.x - home.x), Math.abs(away.y - home.y)));
  return { x: Math.round(home.x + share * (away.x - home.x)), y: Math.round(home.y + share * (away.y - home.y)) };
}

/** A piloted robot uses no bytecodes, so it costs 1 power a round, but the last must still find more than 2. */
function canFeedAnother({ robots }: BattleSight, seat: Seat): boolean {
  const own = robots.filter(({ team }) => team === seat);
  const income = POWER.hq + POWER.generator * own.filter(({ type }) => type === 'GENERATOR').length;
  return own.length + 1 + POWER.upkeep <= income;
}
