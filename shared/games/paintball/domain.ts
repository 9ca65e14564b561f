import { opponent, type Pair, perSeat } from '../../game/seats.ts';
import { CELL_COUNT, type Cell, distanceSquared, FLAGS, type Point, pointAt, SIZE } from './board.ts';

/** Children and flags both reach the cells that are less than 8 away. */
const SQUARED_REACH = 64;
const REACH = 7;

/** How far up and down the reach goes, in the columns 0 to 7 away. */
const HALF_HEIGHTS = [7, 7, 7, 7, 6, 6, 5, 3];

/** Calls `visit` with the first and last index of each column of cells within reach of a point. */
export function forColumnsInReach(centre: Point, visit: (first: number, last: number) => void): void {
  for (let x = Math.max(0, centre.x - REACH); x <= Math.min(SIZE - 1, centre.x + REACH); x++) {
    const half = HALF_HEIGHTS[Math.abs(x - centre.x)];
    visit(x * SIZE + Math.max(0, centre.y - half), x * SIZE + Math.min(SIZE - 1, centre.y + half));
  }
}

/** The indices of the cells that each team's flags claim. */
export function domainsOf(cells: readonly Cell[]): Pair<number[]> {
  const nearest = perSeat((seat) => distancesToFlag(cells, FLAGS[seat]));
  return perSeat((seat) => {
    const domain: number[] = [];
    for (let index = 0; index < CELL_COUNT; index++) {
      if (nearest[seat][index] < nearest[opponent(seat)][index]) domain.push(index);
    }
    return domain;
  });
}

/** Each cell's squared distance to the nearest such flag, or SQUARED_REACH where none reaches. */
function distancesToFlag(cells: readonly Cell[], flag: Cell): Uint8Array {
  const distances = new Uint8Array(CELL_COUNT).fill(SQUARED_REACH);
  for (let at = cells.indexOf(flag); at >= 0; at = cells.indexOf(flag, at + 1)) {
    const centre = pointAt(at);
    forColumnsInReach(centre, (first, last) => {
      for (let index = first; index <= last; index++) {
        distances[index] = Math.min(distances[index], distanceSquared(centre, pointAt(index)));
      }
    });
  }
  return distances;
}
