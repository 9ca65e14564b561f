import type { Point } from '../../viewer/art.ts';
import type { Painter } from '../../viewer/painter.ts';

export type Pen = ReturnType<Painter['pen']>;

/** What a path can be traced on: a canvas, or a pen. */
interface Tracer {
  moveTo(x: number, y: number): unknown;
  lineTo(x: number, y: number): unknown;
  closePath(): unknown;
}

export function traceLine(tracer: Tracer, [first, ...rest]: readonly Point[]): void {
  tracer.moveTo(first.x, first.y);
  for (const { x, y } of rest) tracer.lineTo(x, y);
}

export function tracePolygon(tracer: Tracer, corners: readonly Point[]): void {
  traceLine(tracer, corners);
  tracer.closePath();
}

export function strokeLine(pen: Pen, points: readonly Point[]): void {
  traceLine(pen.beginPath(), points);
  pen.strokePath();
}
