import type { Board, Direction } from '../../../shared/games/tanks/board.ts';
import type { Point, Size } from '../../viewer/art.ts';

/** The width of the rim round the board, in squares. */
export const MARGIN = 0.5;

export const ANGLES: Readonly<Record<Direction, number>> = { R: 0, D: Math.PI / 2, L: Math.PI, U: -Math.PI / 2 };

export function sceneSize({ width, height }: Board): Size {
  return { width: width + 2 * MARGIN, height: height + 2 * MARGIN };
}

/** The middle of a square, in the scene. */
export function centreOf({ x, y }: Point): Point {
  return { x: x + MARGIN + 0.5, y: y + MARGIN + 0.5 };
}

export function shifted({ x, y }: Point, angle: number, distance: number): Point {
  return { x: x + distance * Math.cos(angle), y: y + distance * Math.sin(angle) };
}

/** Part of the way from one angle to another, the short way round. */
export function swung(from: number, to: number, share: number): number {
  return from + Math.atan2(Math.sin(to - from), Math.cos(to - from)) * share;
}

/** The direction nearest to that from one point to another. */
export function towards(from: Point, to: Point): Direction {
  const [across, down] = [to.x - from.x, to.y - from.y];
  if (Math.abs(across) > Math.abs(down)) return across > 0 ? 'R' : 'L';
  return down > 0 ? 'D' : 'U';
}
