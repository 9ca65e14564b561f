import type { Brain } from '../../../game/contract.ts';
import { distance } from '../../../game/point.ts';
import { leastBy } from '../../../game/search.ts';
import type { Seat } from '../../../game/seats.ts';
import { type Point, tileAt, WALL } from '../level.ts';
import { type Action, actionFor } from '../move.ts';
import type { CodeSide } from '../parts.ts';
import type { Sight } from '../sight.ts';
import type { LootBox, Unit } from '../things.ts';

/** The original's sample bot: it runs at the nearest weapon, then at the nearest enemy, and never stops firing. */
export function createQuickstart(seat: Seat): Brain<CodeSide> {
  return { move: (sight) => sight.units.filter((unit) => unit.seat === seat).map((unit) => charge(sight, unit)) };
}

function charge({ units, loot, level }: Sight, unit: Readonly<Unit>): Action {
  const nearest = (things: readonly Point[]): Point | undefined => leastBy(things, (thing) => distance(thing, unit));
  const enemy = nearest(units.filter(({ seat }) => seat !== unit.seat));
  const isWeapon = ({ item }: LootBox): boolean => item !== 'HealthPack' && item !== 'Mine';
  const target = (unit.weapon === '' ? nearest(loot.filter(isWeapon)) : enemy) ?? unit;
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
