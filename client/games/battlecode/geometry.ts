import type { Point, Size } from '../../viewer/art.ts';

/** The rim round the map, in squares. An HQ on the edge overhangs it. */
export const RIM = 0.5;

export function extentOf(board: Size): Size {
  return { width: board.width + 2 * RIM, height: board.height + 2 * RIM };
}

/** The middle of a square, in the scene. */
export function centreOf({ x, y }: Point): Point {
  return { x: x + RIM + 0.5, y: y + RIM + 0.5 };
}

/** The square under a point of the scene, which may be off the map. */
export function squareUnder({ x, y }: Point): Point {
  return { x: Math.floor(x - RIM), y: Math.floor(y - RIM) };
}

/** Of things on squares, the one nearest to a point of the scene, within so many squares. */
export function nearestTo<Thing extends Point>(
  point: Point,
  things: readonly Thing[],
  reach: number,
): Thing | undefined {
  let nearest: Thing | undefined;
  for (const thing of things) {
    const { x, y } = centreOf(thing);
    const distance = Math.hypot(x - point.x, y - point.y);
    if (distance < reach) [nearest, reach] = [thing, distance];
  }
  return nearest;
}
