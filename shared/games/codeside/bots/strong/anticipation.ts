import { distance } from '../../../../game/point.ts';
import { actionFor } from '../../move.ts';
import { playTick } from '../../rules/tick.ts';
import type { Sight } from '../../sight.ts';
import type { Unit } from '../../things.ts';
import { worldFrom } from '../../world.ts';

/** Further ahead than this many ticks, a target could be anywhere. */
const LONGEST_FLIGHT = 12;
const UPDATES = 2;

/**
 * The target, midway between the highest and the lowest that it can get before a bullet arrives. That is the hardest shot
 * to dodge: at the head of a unit on the floor, and below one that falls.
 */
export function middleOfDodges(sight: Sight, shooter: Readonly<Unit>, target: Readonly<Unit>): Readonly<Unit> {
  if (shooter.weapon === '') return target;
  const { weapon_params, ticks_per_second } = sight.properties;
  const flight = (distance(shooter, target) * ticks_per_second) / weapon_params[shooter.weapon].bullet.speed;
  const heightAfter = (jump: boolean): number => {
    const world = worldFrom({ ...sight, units: [target], bullets: [], mines: [], loot: [] }, UPDATES);
    const [dodger] = world.units;
    const move = [actionFor(target.id, { jump, jumpDown: !jump })];
    // The target sees the bullet a tick after it is fired, and is hit before the bullet reaches its centre.
    for (let tick = 2; tick < Math.min(flight, LONGEST_FLIGHT); tick++) playTick(world, [move, move]);
    return dodger.y;
  };
  return { ...target, y: (heightAfter(true) + heightAfter(false)) / 2 };
}
