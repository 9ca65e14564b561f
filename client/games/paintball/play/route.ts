import { distance } from '../../../../shared/game/point.ts';
import {
  type Cell,
  distanceSquared,
  indexOf,
  isObstacle,
  type Point,
  samePoint,
  stepCount,
} from '../../../../shared/games/paintball/board.ts';
import { walksOf } from '../../../../shared/games/paintball/bots/paths.ts';
import { type Child, childAt } from '../../../../shared/games/paintball/child.ts';

/** What a child has to find its way through. Cells that were never seen are taken to be open. */
export interface Terrain {
  readonly cells: readonly Cell[];
  /** Where other children stand or will pass in this round. They will have moved on by the next. */
  readonly crowd: readonly Point[];
}

interface Stop extends Point {
  /** The distance walked, with later rounds weighing a little more, so that the long strides come first. */
  readonly effort: number;
  readonly previous?: Stop;
}

/** The cells that a child would reach in one round. */
export function reachOf({ cells, crowd }: Terrain, child: Readonly<Child>, from: Point = child): Point[] {
  return walksOf(cells, { ...child, x: from.x, y: from.y })
    .filter((path) => !path.some((cell) => childAt(crowd, cell)))
    .map((path) => path[path.length - 1]);
}

/**
 * Where a child ends each round on its quickest way to a goal, or to a cell beside the goal. Where it
 * cannot get there, the route leads as near as it can.
 */
export function routeOf(terrain: Terrain, child: Readonly<Child>, goal: Point, beside: boolean): Point[] {
  const stopsShort = beside || isObstacle(terrain.cells[indexOf(goal)]);
  const gap = (stop: Point): number =>
    stopsShort && stepCount(stop, goal) <= 1 ? Number(samePoint(stop, goal)) : distanceSquared(stop, goal);
  let best: Stop = { x: child.x, y: child.y, effort: 0 };
  const visited = new Set([indexOf(child)]);
  for (let stops = [best], round = 0; stops.length > 0 && gap(best) > 0; round++) {
    const ground = round === 0 ? terrain : { ...terrain, crowd: [] };
    const next = new Map<number, Stop>();
    for (const previous of stops) {
      for (const cell of reachOf(ground, child, previous)) {
        const effort = previous.effort + distance(previous, cell) * (1 + round / 50);
        if (visited.has(indexOf(cell)) || effort >= (next.get(indexOf(cell))?.effort ?? Infinity)) continue;
        next.set(indexOf(cell), { ...cell, effort, previous });
      }
    }
    stops = [...next.values()].sort((a, b) => a.effort - b.effort);
    for (const stop of stops) {
      visited.add(indexOf(stop));
      if (gap(stop) < gap(best)) best = stop;
    }
  }

  const route: Point[] = [];
  for (let stop = best; stop.previous; stop = stop.previous) route.unshift({ x: stop.x, y: stop.y });
  return route;
}
