import { leastBy } from '../../../game/search.ts';
import { distanceSquared, type Point, pointOf, squareAt } from '../board.ts';
import { isMined, UNREACHABLE } from '../bots/routes.ts';
import { NO_MINE, POWER, type RobotType } from '../constants.ts';
import type { Call } from '../move.ts';
import type { BattleSight, RobotView } from '../sight.ts';
import { MINEFIELD, type Task } from './orders.ts';
import type { Terrain } from './terrain.ts';
import { Walker } from './walker.ts';

/** The squared distance from its goal at which a retreat is over. */
const SHELTERED = 8;
const PATCH = [-2, -1, 0, 1, 2].flatMap((y, _index, span) => span.map((x) => ({ x, y })));

/** What a robot does this turn or, in words for the person, why it cannot. */
export type Decision = Call | string | undefined;

/** The soldiers' standing orders. A soldier without one gathers at the rally point. */
export class Army {
  /** A later order has a higher rank, and the right of way. */
  private readonly orders = new Map<number, { task: Task; readonly rank: number }>();
  private readonly makingWay = new Set<number>();
  private ordersGiven = 0;

  assign(soldiers: readonly number[], task: Task): void {
    const rank = ++this.ordersGiven;
    for (const id of soldiers) this.orders.set(id, { task, rank });
  }

  taskOf(id: number): Task | undefined {
    return this.orders.get(id)?.task;
  }

  keepOnly(living: ReadonlySet<number>): void {
    for (const ids of [this.orders, this.makingWay]) for (const id of ids.keys()) if (!living.has(id)) ids.delete(id);
  }

  decide(sight: BattleSight, terrain: Terrain, soldier: RobotView, rally: Point): Decision {
    const walker = new Walker(sight, terrain, soldier);
    const task = this.taskOf(soldier.id) ?? { verb: 'go', ...rally };
    const makesWay = this.makingWay.delete(soldier.id);
    if (isMined(sight, walker.square)) return walker.stepAside();
    terrain.safe.add(walker.square);

    const enemy = task.verb === 'retreat' ? undefined : walker.enemy;
    // Soldiers strike by themselves, but not while they are busy.
    if (enemy && walker.touches(enemy)) return undefined;
    const charge = enemy && task.verb === 'go' && walker.closeIn(enemy);
    if (charge) return charge;
    if (makesWay) return walker.stepAside();

    let goal: number | undefined = terrain.landAt(task);
    if (task.verb === 'mine') goal = this.nextMine(sight, terrain, soldier, task);
    if (goal === undefined || isOver(sight, soldier, task)) {
      this.assign([soldier.id], { verb: 'go', x: task.x, y: task.y });
      return undefined;
    }
    if (goal !== walker.square) return this.travel(walker, terrain, soldier, goal);
    if (task.verb === 'capture') return capture(sight, soldier, task.type);
    return task.verb === 'mine' ? { kind: 'lay' } : undefined;
  }

  private travel(walker: Walker, terrain: Terrain, soldier: RobotView, goal: number): Decision {
    if (terrain.routes.to(goal)[walker.square] >= UNREACHABLE) return 'There is no way there';
    const call = walker.walk(goal);
    if (call) return call;
    const own = this.orders.get(soldier.id);
    for (const { id, team, type } of walker.inTheWay(goal)) {
      const other = this.orders.get(id);
      const hasRightOfWay = own && (!other || (other.rank < own.rank && distanceSquared(other.task, own.task) > 0));
      const needsTheSquare = own?.task.verb === 'capture' && other?.task.verb !== 'capture';
      if (team === soldier.team && type === 'SOLDIER' && (hasRightOfWay || needsTheSquare)) this.makingWay.add(id);
    }
    return undefined;
  }

  /** The nearest square of the patch that has no mine and no other robot. */
  private nextMine(sight: BattleSight, terrain: Terrain, soldier: RobotView, centre: Point): number | undefined {
    const { board, mines, robots } = sight;
    const middle = terrain.landAt(centre);
    const rounds = terrain.routes.to(middle);
    const taken = new Set(robots.filter((robot) => robot !== soldier).map(({ x, y }) => squareAt(board, x, y)));
    const bare = PATCH.filter(({ x, y }) => x * x + y * y <= MINEFIELD)
      .map(({ x, y }) => squareAt(board, centre.x + x, centre.y + y))
      .filter((square) => mines[square] === NO_MINE && rounds[square] < UNREACHABLE && !taken.has(square));
    if (bare.length > 0 && distanceSquared(soldier, centre) > 4 * MINEFIELD) return middle;
    return leastBy(bare, (square) => distanceSquared(pointOf(board, square), soldier));
  }
}

function isOver({ board, robots }: BattleSight, soldier: RobotView, task: Task): boolean {
  if (task.verb === 'retreat') return distanceSquared(soldier, task) <= SHELTERED;
  if (task.verb !== 'capture') return false;
  const isOwned = robots.some(
    ({ x, y, team, type }) => x === task.x && y === task.y && team === soldier.team && type !== 'SOLDIER',
  );
  return isOwned || !board.encampments.includes(squareAt(board, task.x, task.y));
}

/** It leaves enough power for the upkeep of the robots that have yet to move in this round. */
function capture({ robots, teams: [team] }: BattleSight, soldier: RobotView, type: RobotType): Decision {
  const later = robots.slice(robots.indexOf(soldier) + 1).filter((robot) => robot.team === soldier.team);
  const needed = team.captureCost + later.length + POWER.upkeep;
  return team.power >= needed ? { kind: 'capture', type } : 'Waiting for power to capture';
}
