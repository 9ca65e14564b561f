import type { Pair } from '../../../../shared/seats.ts';
import type { Art } from '../../../stage/art.ts';
import { type Context, fill, oval, type Shape, stroke } from '../../../stage/brush.ts';

export const INK = '#14122b';
export const STEEL = '#8f9bc4';
export const DARK_STEEL = '#474d78';
export const WHITE = '#f4f6ff';
export const DANGER = '#ff4560';
export const HEALING = '#6cf07e';
export const GOLD = '#ffd84a';
export const LIFT = '#ff6ad5';

export interface Livery {
  readonly main: string;
  readonly dark: string;
  readonly light: string;
}

export const LIVERIES: Pair<Livery> = [
  { main: '#ffab3d', dark: '#d0661c', light: '#ffe2a1' },
  { main: '#3fe0b5', dark: '#159489', light: '#c6fff0' },
];

export function drawing(key: string, width: number, height: number, paint: Art['paint']): Art {
  return { key: `codeside ${key}`, width, height, paint };
}

/** Shapes filled as one, inside a dark edge. */
export function inked(context: Context, colour: string, ...shapes: Shape[]): void {
  stroke(context, INK, 0.09, ...shapes);
  fill(context, colour, ...shapes);
}

export function blend(gradient: CanvasGradient, ...colours: string[]): CanvasGradient {
  for (const [index, colour] of colours.entries()) gradient.addColorStop(index / (colours.length - 1), colour);
  return gradient;
}

/** A soft light of a `#rrggbb` colour. */
export function shine(context: Context, x: number, y: number, radius: number, colour: string): void {
  const gradient = context.createRadialGradient(x, y, 0, x, y, radius);
  fill(context, blend(gradient, `${colour}aa`, `${colour}40`, `${colour}00`), oval(x, y, radius));
}

/** From 0 to 1, without a pattern, and always the same for the same numbers. */
export function scatter(first: number, second = 0): number {
  const wave = Math.sin(first * 127.1 + second * 311.7) * 43758.5453;
  return wave - Math.floor(wave);
}

/** A `#rrggbb` colour as a pen takes it. */
export function penColour(colour: string): number {
  return Number.parseInt(colour.slice(1), 16);
}
