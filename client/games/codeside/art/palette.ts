import type { Pair } from '../../../../shared/game/seats.ts';
import type { Art } from '../../../viewer/art.ts';
import { type Context, fill, type Shape, stroke } from '../../../viewer/brush.ts';
import { glow, type TeamColours } from '../../../viewer/colour.ts';

export const INK = '#14122b';
export const STEEL = '#8f9bc4';
export const DARK_STEEL = '#474d78';
export const WHITE = '#f4f6ff';
export const DANGER = '#ff4560';
export const HEALING = '#6cf07e';
export const GOLD = '#ffd84a';
export const LIFT = '#ff6ad5';

export const TEAM_COLOURS: Pair<TeamColours> = [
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

/** A soft light of a `#rrggbb` colour. */
export function shine(context: Context, x: number, y: number, radius: number, colour: string): void {
  glow(context, x, y, radius, `${colour}aa`, `${colour}40`, `${colour}00`);
}
