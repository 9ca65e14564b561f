import {
  along,
  type Cell,
  distanceSquared,
  indexOf,
  isObstacle,
  onField,
  type Point,
  samePoint,
  stepCount,
} from '../../../../shared/games/paintball/board.ts';
import { type Child, squaredStride } from '../../../../shared/games/paintball/child.ts';

const LONGEST_STRIDE = 3;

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

/** The cells that a move passes through, its end included. */
export function stepsOf(from: Point, to: Point): Point[] {
  const steps = stepCount(from, to);
  return Array.from({ length: steps }, (_, step) => along(from, to, step + 1, steps));
}

/** The cells that a child would reach in one round. */
export function reachOf({ cells, crowd }: Terrain, child: Readonly<Child>, from: Point = child): Point[] {
  const isOpen = (cell: Point): boolean =>
    onField(cell) && !isObstacle(cells[indexOf(cell)]) && !crowd.some((other) => samePoint(other, cell));
  const reach: Point[] = [];
  for (let x = from.x - LONGEST_STRIDE; x <= from.x + LONGEST_STRIDE; x++) {
    for (let y = from.y - LONGEST_STRIDE; y <= from.y + LONGEST_STRIDE; y++) {
      const stride = distanceSquared(from, { x, y });
      if (stride > 0 && stride <= squaredStride(child) && stepsOf(from, { x, y }).every(isOpen)) reach.push({ x, y });
    }
  }
  return reach;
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
        const effort = previous.effort + Math.sqrt(distanceSquared(previous, cell)) * (1 + round / 50);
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
