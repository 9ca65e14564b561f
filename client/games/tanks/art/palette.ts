import type { Pair } from '../../../../shared/game/seats.ts';
import type { TeamColours } from '../../../viewer/colour.ts';
import { drawingsOf, outlinedIn } from '../../common/art.ts';

export const INK = '#2a1b1c';
export const SAND = '#e6c48a';
export const SHADE = '#5b2f1c47';
export const SAFE = '#12a15b';
export const FATAL = '#e3202d';

export const TEAM_COLOURS: Pair<TeamColours> = [
  { main: '#f2552c', dark: '#a82a1c', light: '#ffab73' },
  { main: '#22a5e6', dark: '#145a9c', light: '#b3ecff' },
];

export const drawing = drawingsOf('tanks');
export const inked = outlinedIn(INK, 0.045);
