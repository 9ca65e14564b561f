import { type Point, SIZE } from '../../../shared/games/paintball/board.ts';
import type { Size } from '../../viewer/art.ts';

/** A cell is 1 wide and this tall, which tilts the field away from the viewer. */
export const ROW = 0.82;

/** In CSS pixels: a player's cells are zoomed to this width when the whole field would leave them under 3/4 of it. */
export const FINGER_CELL = 23;

/** The hedge round the field. The top has room for the heads of those on the last row. */
const MARGIN = { side: 0.9, top: 1.7, bottom: 0.8 } as const;

export const SCENE: Size = { width: SIZE + 2 * MARGIN.side, height: SIZE * ROW + MARGIN.top + MARGIN.bottom };
export const SCENE_CENTRE: Point = { x: SCENE.width / 2, y: SCENE.height / 2 };

/** Where the middle of a cell is in the scene, or a point `lift` above it. The field's y runs up. */
export function inScene({ x, y }: Point, lift = 0): Point {
  return { x: MARGIN.side + x + 0.5, y: MARGIN.top + (SIZE - y - 0.5) * ROW - lift };
}

export function cellUnder({ x, y }: Point): Point {
  return { x: Math.floor(x - MARGIN.side), y: SIZE - 1 - Math.floor((y - MARGIN.top) / ROW) };
}

/** In eighths of a turn, anticlockwise from the field's x axis. */
export function headingOf(from: Point, to: Point): number {
  return (Math.round((4 * Math.atan2(to.y - from.y, to.x - from.x)) / Math.PI) + 8) % 8;
}
