import type { Point, Size } from '../../../viewer/art.ts';

/** A box with its middle at x, y. */
export interface Bounds extends Point, Size {}

export function boundsAround(points: readonly Point[]): Bounds {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const { x, y } of points)
    [left, top, right, bottom] = [Math.min(left, x), Math.min(top, y), Math.max(right, x), Math.max(bottom, y)];
  if (points.length === 0) return { x: 0, y: 0, width: 0, height: 0 };
  return { x: (left + right) / 2, y: (top + bottom) / 2, width: right - left, height: bottom - top };
}

export function cornersOf({ x, y, width, height }: Bounds): Point[] {
  return [-0.5, 0.5].flatMap((across) => [-0.5, 0.5].map((down) => ({ x: x + across * width, y: y + down * height })));
}

export function padded(bounds: Bounds, padding: number): Bounds {
  return { ...bounds, width: bounds.width + 2 * padding, height: bounds.height + 2 * padding };
}

export function isInside({ x, y, width, height }: Bounds, point: Point): boolean {
  return Math.abs(point.x - x) <= width / 2 && Math.abs(point.y - y) <= height / 2;
}

const PATHS_KEPT = 2000;
const measured = new Map<string, Bounds>();

/** Only an SVG element that is in the document can measure a path. */
export function boundsOfPath(path: string): Bounds {
  const known = measured.get(path);
  if (known) return known;
  const svg = document.body.appendChild(document.createElementNS('http://www.w3.org/2000/svg', 'svg'));
  const element = svg.appendChild(document.createElementNS('http://www.w3.org/2000/svg', 'path'));
  element.setAttribute('d', path);
  const { x, y, width, height } = element.getBBox();
  svg.remove();
  const bounds = { x: x + width / 2, y: y + height / 2, width, height };
  if (measured.size > PATHS_KEPT) measured.clear();
  measured.set(path, bounds);
  return bounds;
}
