import type { Point, Size } from '../../viewer/art.ts';
import { mix } from '../../viewer/motion.ts';

/** The rim round a board of squares that is seen from above, in squares. */
export const RIM = 0.5;

/** The size of the scene for such a board. */
export function extentOf(board: Size): Size {
  return { width: board.width + 2 * RIM, height: board.height + 2 * RIM };
}

/** The middle of one of its squares, in the scene. */
export function centreOf({ x, y }: Point): Point {
  return { x: x + RIM + 0.5, y: y + RIM + 0.5 };
}

export function between(from: Point, to: Point, share: number): Point {
  return { x: mix(from.x, to.x, share), y: mix(from.y, to.y, share) };
}

/** The angle is in radians, clockwise from the right. */
export function shifted({ x, y }: Point, angle: number, distance: number): Point {
  return { x: x + distance * Math.cos(angle), y: y + distance * Math.sin(angle) };
}
