import { distance } from '../../../shared/game/point.ts';
import { leastBy } from '../../../shared/game/search.ts';
import type { Point } from '../../viewer/art.ts';
import { centreOf, RIM } from '../common/geometry.ts';

/** The square under a point of the scene, which may be off the map. */
export function squareUnder({ x, y }: Point): Point {
  return { x: Math.floor(x - RIM), y: Math.floor(y - RIM) };
}

/** Of things on squares, the one nearest to a point of the scene, within so many squares. */
export function nearestTo<Thing extends Point>(
  point: Point,
  things: readonly Thing[],
  reach: number,
): Thing | undefined {
  return leastBy(things, (thing) => distance(centreOf(thing), point), reach);
}
