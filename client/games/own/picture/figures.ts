import type { Figure, Points, Sprite, Style, Text } from '../../../../shared/game/view.ts';
import type { Point } from '../../../viewer/art.ts';
import { box, type Context, fill, moved, oval, stroke } from '../../../viewer/brush.ts';
import { type Bounds, boundsAround, boundsOfPath, isInside } from './bounds.ts';
import { CARD, paintCard } from './card.ts';
import { inkOf, lit, ruler, STROKE_WIDTH, widthOfText, write } from './ink.ts';
import { sprites } from './sprites.ts';

/** A figure that is ready to be painted around its own 0, 0. */
export interface Drawing {
  readonly bounds: Bounds;
  paint(context: Context): void;
  contains(point: Point): boolean;
}

/** However thin a line is, it can be clicked over this width. */
const CLICKABLE_WIDTH = 0.3;

export function drawingOf(figure: Figure): Drawing {
  if ('rect' in figure) return rectangle(centred(figure.rect), figure.radius ?? 0, figure);
  if ('circle' in figure) {
    const { width, height } = centred(figure.circle);
    return outline(oval(0, 0, width, height), centred([2 * width, 2 * height]), figure);
  }
  if ('line' in figure) return joined(figure.line, '', { stroke: '#fff', ...figure });
  if ('polygon' in figure) return joined(figure.polygon, 'Z', figure);
  if ('path' in figure) return outline(new Path2D(figure.path), boundsOfPath(figure.path), figure);
  if ('text' in figure) return words(figure);
  if ('sprite' in figure) return sprite(figure);
  return boxed(CARD, (context) => paintCard(context, figure));
}

function centred(size: number | readonly number[]): Bounds {
  const [width, height] = typeof size === 'number' ? [size, size] : size;
  return { x: 0, y: 0, width, height };
}

function boxed(bounds: Bounds, paint: Drawing['paint']): Drawing {
  return { bounds, paint, contains: (point) => isInside(bounds, point) };
}

function outline(path: Path2D, bounds: Bounds, style: Style): Drawing {
  const { stroke: edge, strokeWidth = STROKE_WIDTH, dash, fill: paint = edge ? undefined : '#fff' } = style;
  const trace = (context: Context): void => {
    context.setLineDash(dash ? [dash, dash + strokeWidth] : []);
    if (edge) stroke(context, edge, strokeWidth, path);
  };
  return {
    bounds,
    paint(context: Context): void {
      lit(context, style, () => (paint ? fill(context, inkOf(context, paint, bounds), path) : trace(context)));
      if (paint) trace(context);
    },
    contains({ x, y }: Point): boolean {
      if (!ruler) return false;
      ruler.lineWidth = Math.max(strokeWidth, CLICKABLE_WIDTH);
      return 'line' in style ? ruler.isPointInStroke(path, x, y) : ruler.isPointInPath(path, x, y);
    },
  };
}

/** A plain one that is upright has its edges on whole pixels, so that no seam shows between tiles. */
function rectangle(bounds: Bounds, radius: number, style: Style): Drawing {
  const { width, height } = bounds;
  const exact = outline(box(-width / 2, -height / 2, width, height, radius), bounds, style);
  if (radius > 0 || style.stroke) return exact;
  return boxed(bounds, (context) => {
    const { a, b, d, e, f } = context.getTransform();
    if (b !== 0 || Math.min(a * width, d * height) < 2) return exact.paint(context);
    const [left, right] = [-width / 2, width / 2].map((x) => (Math.round(a * x + e) - e) / a);
    const [top, bottom] = [-height / 2, height / 2].map((y) => (Math.round(d * y + f) - f) / d);
    return outline(box(left, top, right - left, bottom - top, 0), bounds, style).paint(context);
  });
}

function joined(given: Points, ending: string, style: Style): Drawing {
  const points = given.map((point) => ('x' in point ? point : { x: point[0], y: point[1] }));
  const path = points.map(({ x, y }, at) => `${at === 0 ? 'M' : 'L'}${x} ${y}`).join('');
  return outline(new Path2D(path + ending), boundsAround(points), style);
}

function words(figure: Text & Style): Drawing {
  const { size = 0.5, align = 'centre' } = figure;
  const text = String(figure.text);
  const width = widthOfText(text, size);
  const x = { left: width / 2, centre: 0, right: -width / 2 }[align];
  return boxed({ x, y: 0, width: width + size / 4, height: 1.4 * size }, (context) =>
    moved(context, { x }, () => lit(context, figure, () => write(context, text, size, figure))),
  );
}

function sprite(figure: Sprite & Style): Drawing {
  const bounds = centred(figure.size ?? 1);
  const { width, height } = bounds;
  const { image } = sprites.get(figure.sprite);
  return boxed(bounds, (context) => {
    if (image.naturalWidth > 0)
      lit(context, figure, () => context.drawImage(image, -width / 2, -height / 2, width, height));
  });
}
