import type { Seat } from '../../../seats.ts';
import type { Point } from '../level.ts';
import type { Unit } from '../things.ts';
import type { World } from '../world.ts';

/** Only harm to the other side scores, and no more than the victim had left. */
export function harm(world: World, by: Seat, victim: Unit, damage: number): void {
  if (victim.seat !== by) world.scores[by] += Math.max(0, Math.min(damage, victim.health));
  victim.health -= damage;
}

/** Whether a thing of this size, standing at `base`, overlaps a box. Touching does not count. */
export function isInBox(base: Point, size: Point, left: number, right: number, bottom: number, top: number): boolean {
  const ownLeft = base.x - size.x / 2;
  return ownLeft < right && left < ownLeft + size.x && base.y < top && bottom < base.y + size.y;
}
