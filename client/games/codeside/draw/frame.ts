import type { Sight } from '../../../../shared/games/codeside/sight.ts';
import type { Unit } from '../../../../shared/games/codeside/things.ts';
import type { Point } from '../../../viewer/art.ts';
import { mix } from '../../../viewer/motion.ts';
import type { Painter } from '../../../viewer/painter.ts';
import { between } from '../../common/geometry.ts';
import type { Memory } from '../memory.ts';

/** One frame's worth of the game, somewhere within the tick that led to `sight`. */
export interface ArenaFrame {
  readonly painter: Painter;
  readonly sight: Sight;
  readonly memory: Memory;
  /** In ticks. */
  readonly time: number;
  /** Where they are in this frame. */
  readonly units: readonly Readonly<Unit>[];
  /** The id of the unit that the viewer steers. */
  readonly steered: number | undefined;
  /** From the game's coordinates to the scene's. */
  place(point: Point, above?: number): Point;
}

export function unitBetween(from: Readonly<Unit> | undefined, to: Readonly<Unit>, share: number): Readonly<Unit> {
  return from ? { ...to, ...between(from, to, share), spread: mix(from.spread, to.spread, share) } : to;
}
