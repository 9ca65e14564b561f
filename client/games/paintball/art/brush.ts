import type { Pair } from '../../../../shared/seats.ts';
import { type Art, paintAt } from '../../../stage/art.ts';

export type Context = CanvasRenderingContext2D;

export const INK = '#221a33';
export const GOLD = '#ffc93c';
export const WHITE = '#ffffff';
export const TURN = 2 * Math.PI;

export interface TeamColours {
  readonly main: string;
  readonly dark: string;
  readonly light: string;
}

export const TEAM_COLOURS: Pair<TeamColours> = [
  { main: '#f5403f', dark: '#a81f35', light: '#ffb0a3' },
  { main: '#2585ff', dark: '#1a47b0', light: '#a9dcff' },
];

const OUTLINE = 0.055;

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

export function oval(x: number, y: number, across: number, down = across): Path2D {
  const path = new Path2D();
  path.ellipse(x, y, across, down, 0, 0, TURN);
  return path;
}

export function box(x: number, y: number, width: number, height: number, radius = 0.06): Path2D {
  const path = new Path2D();
  path.roundRect(x, y, width, height, radius);
  return path;
}

export function star(x: number, y: number, outer: number, inner: number, points: number): Path2D {
  const path = new Path2D();
  for (let corner = 0; corner < 2 * points; corner++) {
    const [angle, radius] = [(corner * Math.PI) / points, corner % 2 ? inner : outer];
    path.lineTo(x + radius * Math.sin(angle), y - radius * Math.cos(angle));
  }
  path.closePath();
  return path;
}

/** A path, or one in SVG's notation. */
type Shape = Path2D | string;

function pathOf(shape: Shape): Path2D {
  return typeof shape === 'string' ? new Path2D(shape) : shape;
}

export function fill(context: Context, colour: string | CanvasGradient, ...shapes: Shape[]): void {
  context.fillStyle = colour;
  for (const shape of shapes) context.fill(pathOf(shape));
}

export function stroke(context: Context, colour: string, width: number, ...shapes: Shape[]): void {
  context.strokeStyle = colour;
  context.lineWidth = width;
  for (const shape of shapes) context.stroke(pathOf(shape));
}

/** Fills shapes with one dark outline round them all. */
export function inked(context: Context, colour: string, ...shapes: Shape[]): void {
  stroke(context, INK, 2 * OUTLINE, ...shapes);
  fill(context, colour, ...shapes);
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

interface Placing {
  readonly x?: number;
  readonly y?: number;
  readonly rotation?: number;
  readonly scale?: number;
}

/** Draws somewhere else, and leaves the context as it was. */
export function moved(context: Context, { x = 0, y = 0, rotation = 0, scale = 1 }: Placing, draw: () => void): void {
  context.save();
  context.translate(x, y);
  context.rotate(rotation);
  context.scale(scale, scale);
  draw();
  context.restore();
}

/** A larger drawing of the same thing, which stays sharp where a stretched stamp would not. */
export function enlarged(art: Art, scale: number): Art {
  const paint = (context: Context): void => paintAt(context, art, 0, 0, scale);
  return { key: `${art.key} x${scale}`, width: art.width * scale, height: art.height * scale, paint };
}

/** A drawing fitted into a unit square, to serve as an icon. */
export function squared(art: Art): Art {
  return { ...enlarged(art, 1 / Math.max(art.width, art.height)), width: 1, height: 1 };
}
