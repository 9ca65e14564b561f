import { type Art, paintAt } from './art.ts';

export type Context = CanvasRenderingContext2D;

export const FULL_CIRCLE = 2 * Math.PI;

export function oval(x: number, y: number, across: number, down = across): Path2D {
  const path = new Path2D();
  path.ellipse(x, y, across, down, 0, 0, FULL_CIRCLE);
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
export type Shape = Path2D | string;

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
