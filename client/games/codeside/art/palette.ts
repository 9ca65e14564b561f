import type { Pair } from '../../../../shared/game/seats.ts';
import type { Context } from '../../../viewer/brush.ts';
import { glow, type TeamColours } from '../../../viewer/colour.ts';
import { drawingsOf, outlinedIn } from '../../common/art.ts';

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

export const drawing = drawingsOf('codeside');
export const inked = outlinedIn(INK, 0.09);

/** A soft light of a `#rrggbb` colour. */
export function shine(context: Context, x: number, y: number, radius: number, colour: string): void {
  glow(context, x, y, radius, `${colour}aa`, `${colour}40`, `${colour}00`);
}
