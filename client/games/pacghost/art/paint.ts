import type { Point } from '../../../viewer/art.ts';
import { type Context, fill, oval } from '../../../viewer/brush.ts';
import { tracePolygon } from '../../common/pen.ts';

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

export function fillPolygon(context: Context, corners: readonly Point[], colour: string | CanvasGradient): void {
  context.beginPath();
  tracePolygon(context, corners);
  context.fillStyle = colour;
  context.fill();
}

export function strokePath(context: Context, colour: string | CanvasGradient, width: number): void {
  context.strokeStyle = colour;
  context.lineWidth = width;
  context.stroke();
}

export function glow(context: Context, colour: string, radius: number, strength: number): void {
  const light = context.createRadialGradient(0, 0, 0, 0, 0, radius);
  light.addColorStop(0, faded(colour, strength));
  light.addColorStop(0.45, faded(colour, strength * 0.35));
  light.addColorStop(1, faded(colour, 0));
  fill(context, light, oval(0, 0, radius));
}
