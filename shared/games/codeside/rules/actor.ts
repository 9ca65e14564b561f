import type { Event } from '../events.ts';
import type { Action } from '../move.ts';
import type { WeaponParams } from '../properties.ts';
import type { Unit } from '../things.ts';
import type { World } from '../world.ts';

/** A unit for the length of one tick: its action, and what is worked out once rather than in every update. */
export interface Actor {
  readonly unit: Unit;
  readonly action: Action;
  /** How far it tries to walk in one update. */
  readonly stride: number;
  /** Whether its aim is long enough to count. */
  readonly aims: boolean;
  readonly angle: number;
  weapon: WeaponParams | null;
  maySwap: boolean;
  /** No box that it could take is within `lootGap` of (`lootX`, `lootY`), along either axis. */
  lootX: number;
  lootY: number;
  lootGap: number;
  /** A bit for each kind of tile that was close to it at (`lookX`, `lookY`). */
  tilesNear: number;
  lookX: number;
  lookY: number;
  /** Its latest contact with a jump pad. */
  pad: Event | null;
}

/** A tick in progress. */
export interface Tick {
  readonly world: World;
  /** The length of one update, in seconds. */
  readonly dt: number;
  update: number;
  actors: Actor[];
  readonly events: Event[];
  /** Those that go off in this update. */
  readonly explosions: Event[];
}
