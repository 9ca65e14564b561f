import type { Point } from '../../../viewer/art.ts';

export const COLOURS = {
  night: '#070818',
  ink: '#15102b',
  pearl: '#ffeedd',
  thorn: '#ff4d5e',
  power: '#ff7bf0',
  frost: '#4fcdff',
  wall: '#7d7bff',
} as const;

/** Takes a colour as #rrggbb. */
export function faded(colour: string, alpha: number): string {
  return `${colour}${Math.round(255 * alpha)
    .toString(16)
    .padStart(2, '0')}`;
}

/** What a path can be traced on: a canvas, or one of the painter's pens. */
export interface Tracer {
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

export function fillPolygon(
  context: CanvasRenderingContext2D,
  corners: readonly Point[],
  fill: string | CanvasGradient,
): void {
  context.beginPath();
  tracePolygon(context, corners);
  context.fillStyle = fill;
  context.fill();
}

export function strokePath(context: CanvasRenderingContext2D, colour: string | CanvasGradient, width: number): void {
  context.strokeStyle = colour;
  context.lineWidth = width;
  context.stroke();
}

export function disc(
  context: CanvasRenderingContext2D,
  x: number,
  y: number,
  radius: number,
  fill: string | CanvasGradient,
): void {
  context.beginPath();
  context.arc(x, y, radius, 0, 2 * Math.PI);
  context.fillStyle = fill;
  context.fill();
}

export function glow(context: CanvasRenderingContext2D, colour: string, radius: number, strength: number): void {
  const light = context.createRadialGradient(0, 0, 0, 0, 0, radius);
  light.addColorStop(0, faded(colour, strength));
  light.addColorStop(0.45, faded(colour, strength * 0.35));
  light.addColorStop(1, faded(colour, 0));
  disc(context, 0, 0, radius, light);
}
