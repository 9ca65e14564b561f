import type { Seat } from '../../../game/seats.ts';
import type { Unit } from '../things.ts';
import type { World } from '../world.ts';

/** Only harm to the other side scores, and no more than the victim had left. */
export function harm(world: World, by: Seat, victim: Unit, damage: number): void {
  if (victim.seat !== by) world.scores[by] += Math.max(0, Math.min(damage, victim.health));
  victim.health -= damage;
}
