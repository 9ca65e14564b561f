import { distance } from '../../../../game/point.ts';
import { type Level, type Point, tileAt, WALL } from '../../level.ts';
import type { Sight } from '../../sight.ts';

/** A bullet's flight: where its centre starts, the unit vector that it follows, and half its side. */
export interface Ray extends Point {
  readonly alongX: number;
  readonly alongY: number;
  readonly half: number;
}

/** Walls are looked for at steps of this many tiles. */
const STEP = 0.25;

export function pointOn(ray: Ray, length: number): Point {
  return { x: ray.x + ray.alongX * length, y: ray.y + ray.alongY * length };
}

export function centreOf({ properties }: Sight, feet: Point): Point {
  return { x: feet.x, y: feet.y + properties.unit_size.y / 2 };
}

/** How far it gets before a wall stops it, or `limit` if that is nearer. */
export function lengthToWall(level: Level, { x, y, alongX, alongY, half }: Ray, limit: number): number {
  for (let length = 0; length < limit; length += STEP) {
    const left = Math.floor(x + alongX * length - half);
    const right = Math.floor(x + alongX * length + half);
    const bottom = Math.floor(y + alongY * length - half);
    const top = Math.floor(y + alongY * length + half);
    if (tileAt(level, left, bottom) === WALL || tileAt(level, right, top) === WALL) return length;
    if (tileAt(level, left, top) === WALL || tileAt(level, right, bottom) === WALL) return length;
  }
  return limit;
}

/** How far it gets before it touches a unit that stands at `feet`, grown by `margin`. Infinite for a miss. */
export function lengthToUnit(ray: Ray, feet: Point, size: Point, margin = 0): number {
  const across = (size.x / 2 + ray.half + margin) / Math.abs(ray.alongX || Number.EPSILON);
  const up = (size.y / 2 + ray.half + margin) / Math.abs(ray.alongY || Number.EPSILON);
  const levelX = (feet.x - ray.x) / (ray.alongX || Number.EPSILON);
  const levelY = (feet.y + size.y / 2 - ray.y) / (ray.alongY || Number.EPSILON);
  const entry = Math.max(0, levelX - across, levelY - up);
  return entry < Math.min(levelX + across, levelY + up) ? entry : Number.POSITIVE_INFINITY;
}

/** Whether a square reaching `radius` from `centre` overlaps a unit that stands at `feet`. */
export function inBlast(centre: Point, radius: number, feet: Point, size: Point): boolean {
  const [across, up] = [Math.abs(feet.x - centre.x), Math.abs(feet.y + size.y / 2 - centre.y)];
  return across < radius + size.x / 2 && up < radius + size.y / 2;
}

/** Whether a shot could pass between units that stand at these two places. */
export function inView(sight: Sight, from: Point, to: Point): boolean {
  const length = distance(from, to);
  const { x, y } = centreOf(sight, from);
  const half = sight.properties.weapon_params.Pistol.bullet.size;
  const ray = { x, y, alongX: (to.x - from.x) / length, alongY: (to.y - from.y) / length, half };
  return lengthToWall(sight.level, ray, length) === length;
}
