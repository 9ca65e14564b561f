import { type Point, samePoint } from '../../game/point.ts';
import type { Seat } from '../../game/seats.ts';

export const SIZE = 31;
export const CELL_COUNT = SIZE * SIZE;

export { distanceSquared, type Point, samePoint } from '../../game/point.ts';

/** What a cell holds: one of the constants below, or a pile of balls. */
export type Cell = number;

export const EMPTY = 0;
export const TREE = 1;
export const LOW_WALL = 2;
export const HIGH_WALL = 3;
export const RED_FLAG = 4;
export const BLUE_FLAG = 5;
export const SHIELD = 6;
export const ADAPTER = 7;
export const BASIC_LAUNCHER = 8;
export const RAPID_LAUNCHER = 9;
/** Only in a sight. */
export const HIDDEN = 10;

/** The letter of each cell up to HIDDEN, in maps and on the wire. */
export const SYMBOLS = '.TVWRBSALF*';

export const FLAGS = [RED_FLAG, BLUE_FLAG] as const;

export function pile(balls: number): Cell {
  return balls === 0 ? EMPTY : HIDDEN + balls;
}

export function ballsIn(cell: Cell): number {
  return cell > HIDDEN ? cell - HIDDEN : 0;
}

export function symbolOf(cell: Cell): string {
  return cell > HIDDEN ? `P${ballsIn(cell)}` : SYMBOLS[cell];
}

/** Trees, walls and flags. */
export function isObstacle(cell: Cell): boolean {
  return cell >= TREE && cell <= BLUE_FLAG;
}

export function obstacleHeight(cell: Cell): number {
  if (cell === TREE) return 20;
  return cell === LOW_WALL ? 3 : 7;
}

export function onField({ x, y }: Point): boolean {
  return x >= 0 && x < SIZE && y >= 0 && y < SIZE;
}

/** A board is a flat list of cells, column by column. */
export function indexOf({ x, y }: Point): number {
  return x * SIZE + y;
}

export function pointAt(index: number): Point {
  return { x: Math.floor(index / SIZE), y: index % SIZE };
}

export function areNeighbours(a: Point, b: Point): boolean {
  return stepCount(a, b) === 1;
}

/** The neighbouring cells that are on the field, in index order. */
export function neighboursOf(centre: Point): Point[] {
  const neighbours: Point[] = [];
  for (let x = centre.x - 1; x <= centre.x + 1; x++) {
    for (let y = centre.y - 1; y <= centre.y + 1; y++) {
      const point = { x, y };
      if (onField(point) && !samePoint(point, centre)) neighbours.push(point);
    }
  }
  return neighbours;
}

/** For each index, the indices of its neighbours. */
export const NEIGHBOURS = Array.from({ length: CELL_COUNT }, (_, index) => neighboursOf(pointAt(index)).map(indexOf));

/** Every bot believes it is Red. This turns a point between the field's frame and a seat's, either way. */
export function asSeenBy(seat: Seat, { x, y }: Point): Point {
  return seat === 0 ? { x, y } : { x: SIZE - 1 - x, y: SIZE - 1 - y };
}

export function stepCount(from: Point, to: Point): number {
  return Math.max(Math.abs(to.x - from.x), Math.abs(to.y - from.y));
}

/** The cell `step / steps` of the way from one point to another, halves rounded away from `from`. */
export function along(from: Point, to: Point, step: number, steps: number): Point {
  return {
    x: from.x + roundAwayFromZero((step * (to.x - from.x)) / steps),
    y: from.y + roundAwayFromZero((step * (to.y - from.y)) / steps),
  };
}

function roundAwayFromZero(value: number): number {
  return value < 0 ? -Math.round(-value) : Math.round(value);
}
