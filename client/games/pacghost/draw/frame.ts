import { type Place, SIZE, xOf, yOf } from '../../../../shared/games/pacghost/board.ts';
import type { MazeSight } from '../../../../shared/games/pacghost/sight.ts';
import type { Point } from '../../../viewer/art.ts';
import type { Frame } from '../../../viewer/frame.ts';
import type { Painter } from '../../../viewer/painter.ts';
import { shifted } from '../../common/geometry.ts';
import { type Pen, strokeLine } from '../../common/pen.ts';
import type { MazeSnapshot, Memory } from '../memory.ts';
import { centreOf, type View } from '../view.ts';

/** How far through a turn the pieces are near enough to their new cells to eat and to bomb. */
export const ARRIVAL = 0.6;

/** Everything that the drawing of one frame needs. */
export interface MazeFrame extends Frame<MazeSight, Memory> {
  readonly painter: Painter;
  readonly view: View;
  /** The snapshot whose ground and fields show at this moment. */
  readonly shown: MazeSnapshot;
  /** In turns. */
  readonly time: number;
  /** By piece id. */
  readonly strides: readonly Stride[];
}

/** A piece on its way. While it wraps, it lies partly off the board, on the side where it is arriving. */
export interface Stride extends Point {
  readonly step: Point;
  readonly wraps: boolean;
}

export function mazeFrameOf(painter: Painter, view: View, frame: Frame<MazeSight, Memory>): MazeFrame {
  const { from, to, progress } = frame;
  const strides = to.sight.pieces.map(({ id, place }) => strideOf(from.sight.pieces[id].place, place, progress));
  return {
    ...frame,
    painter,
    view,
    strides,
    shown: progress < ARRIVAL ? from : to,
    time: to.sight.turn - 1 + progress,
  };
}

function strideOf(from: Place, to: Place, progress: number): Stride {
  const shortest = (change: number): number => (Math.abs(change) === SIZE - 1 ? -Math.sign(change) : change);
  const change = { x: xOf(to) - xOf(from), y: yOf(to) - yOf(from) };
  const way = { x: shortest(change.x), y: shortest(change.y) };
  const end = centreOf(to);
  return {
    x: end.x - way.x * (1 - progress),
    y: end.y - way.y * (1 - progress),
    step: { x: Math.sign(way.x), y: Math.sign(way.y) },
    wraps: way.x !== change.x || way.y !== change.y,
  };
}

/** Strokes a circle that lies on the floor. */
export function ring(pen: Pen, view: View, centre: Point, radius: number): void {
  const points = Array.from({ length: 33 }, (_, index) =>
    view.project(shifted(centre, (index * Math.PI) / 16, radius)),
  );
  strokeLine(pen, points);
}
