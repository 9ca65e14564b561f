import type { Pair } from '../../../../shared/game/seats.ts';
import type { Art } from '../../../viewer/art.ts';
import { type Context, fill, moved, oval } from '../../../viewer/brush.ts';
import type { TeamColours } from '../../../viewer/colour.ts';
import { outlinedIn } from '../../common/art.ts';

export const INK = '#221a33';
export const GOLD = '#ffc93c';
export const WHITE = '#ffffff';

export const TEAM_COLOURS: Pair<TeamColours> = [
  { main: '#f5403f', dark: '#a81f35', light: '#ffb0a3' },
  { main: '#2585ff', dark: '#1a47b0', light: '#a9dcff' },
];

export const inked = outlinedIn(INK, 0.11);

/** A drawing of something that stands on the ground, `foot` below the drawing's centre. */
export interface Sprite extends Art {
  readonly foot: number;
}

/** How far a sprite reaches from the point where it stands: to each side, up, and down. */
type Extent = readonly [side: number, up: number, down: number];

export function sprite(key: string, [side, up, down]: Extent, draw: (context: Context) => void): Sprite {
  const foot = (up - down) / 2;
  const paint = (context: Context): void => {
    context.translate(0, foot);
    draw(context);
  };
  return { key: `paintball ${key}`, width: 2 * side, height: up + down, foot, paint };
}

/** The same sprite at dusk, for what is remembered rather than seen. */
export function dimmed(original: Sprite): Sprite {
  const paint = (context: Context): void => {
    original.paint(context);
    context.globalCompositeOperation = 'source-atop';
    context.fillStyle = '#1d2b4d99';
    context.fillRect(-original.width, -original.height, 2 * original.width, 2 * original.height);
  };
  return { ...original, key: `${original.key} dimmed`, paint };
}

export function softShadow(context: Context, x: number, y: number, across: number, down: number): void {
  moved(context, { x, y }, () => {
    context.scale(across, down);
    const fade = context.createRadialGradient(0, 0, 0.45, 0, 0, 1);
    fade.addColorStop(0, '#10301e73');
    fade.addColorStop(1, '#10301e00');
    fill(context, fade, oval(0, 0, 1));
  });
}
