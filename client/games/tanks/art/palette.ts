import type { Pair } from '../../../../shared/game/seats.ts';
import type { Art } from '../../../viewer/art.ts';
import { type Context, fill, stroke } from '../../../viewer/brush.ts';
import type { TeamColours } from '../../../viewer/colour.ts';

export const INK = '#2a1b1c';
export const SAND = '#e6c48a';
export const SHADE = '#5b2f1c47';
export const SAFE = '#12a15b';
export const FATAL = '#e3202d';

export const TEAM_COLOURS: Pair<TeamColours> = [
  { main: '#f2552c', dark: '#a82a1c', light: '#ffab73' },
  { main: '#22a5e6', dark: '#145a9c', light: '#b3ecff' },
];

export function drawing(key: string, width: number, height: number, paint: Art['paint']): Art {
  return { key: `tanks ${key}`, width, height, paint };
}

/** A filled shape with a thin dark edge. */
export function plate(context: Context, colour: string, shape: Path2D | string): void {
  stroke(context, INK, 0.045, shape);
  fill(context, colour, shape);
}
