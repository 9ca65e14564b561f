import {
  along,
  CELL_COUNT,
  type Cell,
  distanceSquared,
  indexOf,
  isObstacle,
  NEIGHBOURS,
  onField,
  type Point,
  stepCount,
} from '../board.ts';
import { type Child, squaredStride } from '../child.ts';

const UNREACHABLE = 255;
const LONGEST_STRIDE = 3;

/** How many steps each cell is from a point, going round obstacles. */
export function distancesFrom(cells: readonly Cell[], start: Point): Uint8Array {
  const distances = new Uint8Array(CELL_COUNT).fill(UNREACHABLE);
  const queue = [indexOf(start)];
  distances[queue[0]] = 0;
  for (const index of queue) {
    for (const next of NEIGHBOURS[index]) {
      if (distances[next] !== UNREACHABLE || isObstacle(cells[next])) continue;
      distances[next] = distances[index] + 1;
      queue.push(next);
    }
  }
  return distances;
}

/** The cells that a child or a ball passes, without the one that it starts from. */
export function pathBetween(from: Point, to: Point): Point[] {
  const steps = stepCount(from, to);
  const path: Point[] = [];
  for (let step = 1; step <= steps; step++) path.push(along(from, to, step, steps));
  return path;
}

export function isOpen(cells: readonly Cell[], point: Point): boolean {
  return onField(point) && !isObstacle(cells[indexOf(point)]);
}

/** Every walk that a child can finish this round, as its path. */
export function walksOf(cells: readonly Cell[], child: Readonly<Child>): Point[][] {
  const walks: Point[][] = [];
  for (let x = child.x - LONGEST_STRIDE; x <= child.x + LONGEST_STRIDE; x++) {
    for (let y = child.y - LONGEST_STRIDE; y <= child.y + LONGEST_STRIDE; y++) {
      if (distanceSquared(child, { x, y }) > squaredStride(child)) continue;
      const path = pathBetween(child, { x, y });
      if (path.length > 0 && path.every((point) => isOpen(cells, point))) walks.push(path);
    }
  }
  return walks;
}
