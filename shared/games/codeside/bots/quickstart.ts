import type { Brain } from '../../../game/contract.ts';
import type { Seat } from '../../../game/seats.ts';
import { type Point, tileAt, WALL } from '../level.ts';
import { type Action, actionFor } from '../move.ts';
import type { CodeSide } from '../parts.ts';
import type { Sight } from '../sight.ts';
import type { Unit } from '../things.ts';

/** The original's sample bot: it runs at the nearest weapon, then at the nearest enemy, and never stops firing. */
export function createQuickstart(seat: Seat): Brain<CodeSide> {
  return { move: (sight) => sight.units.filter((unit) => unit.seat === seat).map((unit) => charge(sight, unit)) };
}

function charge({ units, loot, level }: Sight, unit: Readonly<Unit>): Action {
  const enemy = nearest(unit, units, ({ seat }) => seat !== unit.seat);
  const box = unit.weapon === '' ? nearest(unit, loot, ({ item }) => item !== 'HealthPack' && item !== 'Mine') : null;
  const target = (unit.weapon === '' ? box : enemy) ?? unit;
  const ahead = Math.trunc(unit.x) + (target.x > unit.x ? 1 : -1);
  const jump = target.y > unit.y || tileAt(level, ahead, Math.trunc(unit.y)) === WALL;
  return actionFor(unit.id, {
    velocity: target.x - unit.x,
    jump,
    jumpDown: !jump,
    aimX: enemy ? enemy.x - unit.x : 0,
    aimY: enemy ? enemy.y - unit.y : 0,
    shoot: true,
  });
}

function nearest<T extends Point>(from: Point, things: readonly T[], wanted: (thing: T) => boolean): T | null {
  let found: T | null = null;
  let least = Number.POSITIVE_INFINITY;
  for (const thing of things) {
    const distance = Math.sqrt((thing.x - from.x) * (thing.x - from.x) + (thing.y - from.y) * (thing.y - from.y));
    if (distance < least && wanted(thing)) [found, least] = [thing, distance];
  }
  return found;
}
