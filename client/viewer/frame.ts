import type { Sight } from '../../shared/game/contract.ts';
import type { Viewer } from '../../shared/game/seats.ts';

/** One turn as a viewer has it: what they see now, and what they remember of earlier turns. */
export interface Snapshot<S extends Sight = Sight, Memory = unknown> {
  readonly sight: S;
  readonly memory: Memory;
}

/** A moment between two turns. `to` holds the events that are being played out. */
export interface Frame<S extends Sight = Sight, Memory = unknown> {
  readonly from: Snapshot<S, Memory>;
  readonly to: Snapshot<S, Memory>;
  /** From 0 to 1. At rest it is 1, and `from` may then be the same snapshot as `to`. */
  readonly progress: number;
  readonly viewer: Viewer;
}
