import { EMPTY, JUMP_PAD, LADDER, type Level, type Point, tileAt, WALL } from '../../level.ts';
import type { Properties } from '../../properties.ts';
import type { Unit } from '../../things.ts';

/** For each stance, how many strides away a goal is. */
export type Route = Uint16Array;

export const UNREACHABLE = 0xffff;

/** Higher jumps are treated as if they were this high, in tiles. */
const HIGHEST_RISE = 14;
/** Units rest a hair above or below whole numbers. */
const TOLERANCE = 1e-6;

/**
 * The level as a graph of stances: a tile, and how many tiles a unit there can still rise. A stride
 * goes one tile sideways and one up or down, or two up when a pad has thrown the unit.
 */
export class NavGraph {
  /** Lifts up to `jump` are a unit's own. One above it is a pad's throw with `lift - jump` tiles to go. */
  private readonly jump: number;
  private readonly lifts: number;
  private readonly headroom: number;
  /** The strides into each stance, as linked lists: `latest` has the heads and `earlier` the links. */
  private readonly latest: Int32Array;
  private readonly earlier: number[] = [];
  private readonly origins: number[] = [];
  private readonly queue: Int32Array;
  private readonly routes = new Map<number, Route>();

  constructor(
    private readonly level: Level,
    properties: Properties,
  ) {
    const tilesOf = (rise: number): number => Math.min(HIGHEST_RISE, Math.floor(rise));
    this.jump = tilesOf(properties.unit_jump_speed * properties.unit_jump_time);
    this.lifts = this.jump + 1 + tilesOf(1 + properties.jump_pad_jump_speed * properties.jump_pad_jump_time);
    this.headroom = Math.ceil(properties.unit_size.y);
    this.latest = new Int32Array(level.tiles.length * this.lifts).fill(-1);
    this.queue = new Int32Array(this.latest.length);
    for (let x = 0; x < level.width; x++) {
      for (let y = 0; y < level.height; y++) {
        for (let lift = 0; lift < this.lifts && this.fits(x, y); lift++) this.addStrides(x, y, lift);
      }
    }
  }

  canStand(x: number, y: number): boolean {
    const below = tileAt(this.level, x, y - 1);
    return this.fits(x, y) && ((below !== EMPTY && below !== JUMP_PAD) || tileAt(this.level, x, y) === LADDER);
  }

  /** To the nearest of some tiles, which must lie in the level. */
  routeToAny(goals: readonly Point[]): Route {
    const { queue, latest, earlier, origins } = this;
    const route = new Uint16Array(latest.length).fill(UNREACHABLE);
    let end = 0;
    for (const { x, y } of goals) {
      for (let lift = 0; lift < this.lifts; lift++) queue[end++] = this.stance(x, y, lift);
    }
    for (let at = 0; at < end; at++) route[queue[at]] = 0;
    for (let at = 0; at < end; at++) {
      for (let stride = latest[queue[at]]; stride >= 0; stride = earlier[stride]) {
        const origin = origins[stride];
        if (route[origin] !== UNREACHABLE) continue;
        route[origin] = route[queue[at]] + 1;
        queue[end++] = origin;
      }
    }
    return route;
  }

  /** To something that never moves, so that the route is worth keeping. */
  routeTo(place: Point): Route {
    const goal = { x: Math.floor(place.x), y: Math.floor(place.y) };
    const key = this.stance(goal.x, goal.y, 0);
    const route = this.routes.get(key) ?? this.routeToAny([goal]);
    this.routes.set(key, route);
    return route;
  }

  stridesLeft(route: Route, unit: Readonly<Unit>): number {
    const x = Math.floor(unit.x);
    const y = Math.floor(unit.y + TOLERANCE);
    if (x < 0 || x >= this.level.width || y < 0 || y >= this.level.height) return UNREACHABLE;
    const rise = Math.floor(unit.y + TOLERANCE + unit.jumpSpeed * unit.jumpTime) - y;
    const lift = unit.canCancel ? Math.min(rise, this.jump) : Math.min(this.thrown(rise), this.lifts - 1);
    return route[this.stance(x, y, lift)];
  }

  private addStrides(fromX: number, y: number, lift: number): void {
    const origin = this.stance(fromX, y, lift);
    for (let x = fromX - 1; x <= fromX + 1; x++) {
      if (!this.fits(x, y)) continue;
      const clearance = this.fits(x, y + 1) ? (this.fits(x, y + 2) ? 2 : 1) : 0;
      if (lift > this.jump) {
        const rise = Math.min(clearance, lift - this.jump);
        this.addStride(origin, x, y + rise, rise === 2 ? this.thrown(lift - this.jump - rise) : 0);
        continue;
      }
      if (lift > 0 && clearance > 0) this.addStride(origin, x, y + 1, lift - 1);
      if (this.fits(x, y - 1)) this.addStride(origin, x, y - 1, 0);
      if (this.canStand(x, y)) this.addStride(origin, x, y, this.jump);
    }
  }

  private addStride(origin: number, x: number, y: number, lift: number): void {
    const tile = tileAt(this.level, x, y);
    const onPad = tile === JUMP_PAD || tileAt(this.level, x, y + 1) === JUMP_PAD;
    const end = this.stance(x, y, tile === LADDER ? this.jump : onPad ? this.lifts - 1 : lift);
    this.earlier.push(this.latest[end]);
    this.latest[end] = this.origins.push(origin) - 1;
  }

  private thrown(rise: number): number {
    return rise > 0 ? this.jump + rise : 0;
  }

  private fits(x: number, y: number): boolean {
    const { level } = this;
    for (let row = y; row < y + this.headroom; row++) if (tileAt(level, x, row) === WALL) return false;
    return x >= 0 && x < level.width && y >= 0 && y < level.height;
  }

  private stance(x: number, y: number, lift: number): number {
    return (x * this.level.height + y) * this.lifts + lift;
  }
}
