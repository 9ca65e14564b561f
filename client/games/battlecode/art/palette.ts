import { TEAM_COLOURS } from '../../../../shared/games/battlecode/constants.ts';
import type { Art } from '../../../viewer/art.ts';

export const INK = '#0d121c';
export const STEEL = '#dfe7f2';
export const GOLD = '#ffd45e';
export const GREEN = '#6ff0a8';
export const AQUA = '#8ff3ff';
export const FIRE = '#ff9f3d';

export const TEAMS = [
  { main: TEAM_COLOURS[0], light: '#ffb9a8', dark: '#a3322f' },
  { main: TEAM_COLOURS[1], light: '#b9dcff', dark: '#235bab' },
] as const;

/** A square drawing. */
export function sprite(name: string, size: number, paint: Art['paint']): Art {
  return { key: `battlecode ${name}`, width: size, height: size, paint };
}
