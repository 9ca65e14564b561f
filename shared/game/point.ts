/** A place on a field. Which way the axes run is each game's own affair. */
export interface Point {
  readonly x: number;
  readonly y: number;
}

export function samePoint(a: Point, b: Point): boolean {
  return a.x === b.x && a.y === b.y;
}

export function distanceSquared(a: Point, b: Point): number {
  return (a.x - b.x) * (a.x - b.x) + (a.y - b.y) * (a.y - b.y);
}

/** Unlike `Math.hypot`, this gives the same bits in every JavaScript engine. */
export function distance(a: Point, b: Point): number {
  return Math.sqrt(distanceSquared(a, b));
}
