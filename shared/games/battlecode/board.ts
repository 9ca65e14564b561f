import type { Point } from '../../game/point.ts';
import type { Pair } from '../../game/seats.ts';
import { STEP_X, STEP_Y } from './constants.ts';

export { distanceSquared, type Point } from '../../game/point.ts';

export interface Size {
  readonly width: number;
  readonly height: number;
}

/** The part of a map that never changes and that everyone knows. A square is `y * width + x`. */
export interface Board extends Size {
  /** The map's round limit, from which on both HQs wear down. */
  readonly roundLimit: number;
  readonly hqs: Readonly<Pair<Point>>;
  readonly voids: readonly number[];
  /** In the order in which Java 6 would list them. A team owns those on which it has an encampment robot. */
  readonly encampments: readonly number[];
}

export const OFF_MAP = -1;

export function squareAt({ width, height }: Size, x: number, y: number): number {
  return x >= 0 && y >= 0 && x < width && y < height ? y * width + x : OFF_MAP;
}

export function squareOf(size: Size, { x, y }: Point): number {
  return squareAt(size, x, y);
}

export function squareBeside(size: Size, { x, y }: Point, direction: number): number {
  return squareAt(size, x + STEP_X[direction], y + STEP_Y[direction]);
}

export function pointOf({ width }: Size, square: number): Point {
  return { x: square % width, y: Math.floor(square / width) };
}
