import type { Paint, Style } from '../../../../shared/game/view.ts';
import type { Context } from '../../../viewer/brush.ts';
import { blend } from '../../../viewer/colour.ts';
import { FONT } from '../../../viewer/painter.ts';
import type { Bounds } from './bounds.ts';

export const STROKE_WIDTH = 0.05;
const GLOW_REACH = 0.35;
/** Browsers round small letters, so text is set at this many pixels and then scaled. */
const TYPE_SIZE = 100;
const TYPE = `700 ${TYPE_SIZE}px ${FONT}`;

/** A context for measuring, on which nothing is drawn. */
export const ruler = document.createElement('canvas').getContext('2d');

export function coloursOf(paint: Paint): readonly string[] {
  if (typeof paint === 'string') return [paint];
  return 'radial' in paint ? paint.radial : paint;
}

export function inkOf(context: Context, paint: Paint, { x, y, width, height }: Bounds): string | CanvasGradient {
  const colours = coloursOf(paint);
  if (typeof paint === 'string' || colours.length === 1) return colours[0];
  const gradient =
    'radial' in paint
      ? context.createRadialGradient(x, y, 0, x, y, Math.max(width, height) / 2)
      : context.createLinearGradient(x, y - height / 2, x, y + height / 2);
  return blend(gradient, ...colours);
}

/** How far a style paints beyond a shape's edge. */
export function reachOf({ strokeWidth = STROKE_WIDTH, shadow = 0, glow }: Style): number {
  return strokeWidth + Math.max(3 * shadow, glow ? 1.5 * GLOW_REACH : 0);
}

/** Draws with a style's shadow and glow, which a canvas measures in pixels whatever its scale. */
export function lit(context: Context, { shadow, glow }: Style, draw: () => void): void {
  const { a, b } = context.getTransform();
  const pixels = Math.hypot(a, b);
  const cast = (shadowColor: string, blur: number, drop: number): void => {
    context.save();
    Object.assign(context, { shadowColor, shadowBlur: blur * pixels, shadowOffsetY: drop * pixels });
    draw();
    context.restore();
  };
  if (shadow) cast('#0009', 1.6 * shadow, shadow);
  if (glow) cast(glow, GLOW_REACH, 0);
  if (!shadow && !glow) draw();
}

export function widthOfText(text: string, size: number): number {
  if (ruler) ruler.font = TYPE;
  return ((ruler?.measureText(text).width ?? 0) * size) / TYPE_SIZE;
}

/** Writes around 0, 0. */
export function write(context: Context, text: string, size: number, style: Style): void {
  const { fill = '#fff', stroke, strokeWidth = STROKE_WIDTH } = style;
  const scale = size / TYPE_SIZE;
  const box = { x: 0, y: 0, width: widthOfText(text, TYPE_SIZE), height: TYPE_SIZE };
  context.save();
  context.scale(scale, scale);
  Object.assign(context, { font: TYPE, textAlign: 'center', textBaseline: 'middle' });
  Object.assign(context, { fillStyle: inkOf(context, fill, box), strokeStyle: stroke });
  context.lineWidth = (2 * strokeWidth) / scale;
  if (stroke) context.strokeText(text, 0, 6);
  context.fillText(text, 0, 6);
  context.restore();
}
