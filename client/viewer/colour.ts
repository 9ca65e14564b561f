import { type Context, fill, oval } from './brush.ts';

/** A side's colours. */
export interface TeamColours {
  readonly main: string;
  readonly dark: string;
  readonly light: string;
}

/** A `#rrggbb` colour as a pen takes it. */
export function penColour(colour: string): number {
  return Number.parseInt(colour.slice(1), 16);
}

/** Spreads colours evenly along a gradient. */
export function blend(gradient: CanvasGradient, ...colours: string[]): CanvasGradient {
  for (const [index, colour] of colours.entries()) gradient.addColorStop(index / (colours.length - 1), colour);
  return gradient;
}

/** A disc whose colours run evenly from its centre to its rim. */
export function glow(context: Context, x: number, y: number, radius: number, ...colours: string[]): void {
  fill(context, blend(context.createRadialGradient(x, y, 0, x, y, radius), ...colours), oval(x, y, radius));
}
