import { newEvent } from '../events.ts';
import type { Weapon } from '../properties.ts';
import { type LootBox, NEVER } from '../things.ts';
import type { Actor, Tick } from './actor.ts';

/** Far more than the rounding error of any distance on a level. */
const SAFETY_MARGIN = 1e-6;

/** Loot never moves, so a unit looks again only once it has gone as far as the nearest box was. */
export function collectLoot(tick: Tick, actor: Actor): void {
  const { unit, lootGap } = actor;
  if (Math.abs(unit.x - actor.lootX) >= lootGap || Math.abs(unit.y - actor.lootY) >= lootGap) searchLoot(tick, actor);
}

function searchLoot(tick: Tick, actor: Actor): void {
  const { world } = tick;
  const { unit, maySwap } = actor;
  const { unit_size: body, loot_box_size: size } = world.properties;
  const left = unit.x - body.x / 2;
  const right = left + body.x;
  const top = unit.y + body.y;
  let nearest = Number.POSITIVE_INFINITY;
  for (let index = 0; index < world.loot.length; index++) {
    const box = world.loot[index];
    const isWeapon = box.item !== 'HealthPack' && box.item !== 'Mine';
    if (isWeapon && actor.weapon !== null && !maySwap) continue;
    const boxLeft = box.x - size.x / 2;
    const gap = Math.max(left - (boxLeft + size.x), boxLeft - right, unit.y - (box.y + size.y), box.y - top);
    if (gap < nearest) nearest = gap;
    if (gap < 0 && take(tick, actor, box, index)) {
      tick.events.push(newEvent('pickup', tick.update, unit, box, box.item));
      world.loot = world.loot.toSpliced(index--, 1);
    }
  }
  actor.lootX = unit.x;
  actor.lootY = unit.y;
  actor.lootGap = nearest - SAFETY_MARGIN;
}

/** Says whether the box is used up. */
function take(tick: Tick, actor: Actor, box: LootBox, index: number): boolean {
  const { world } = tick;
  const { unit } = actor;
  if (box.item === 'Mine') {
    unit.mines++;
    return true;
  }
  if (box.item === 'HealthPack') {
    const { unit_max_health: full, health_pack_health: healing } = world.properties;
    if (unit.health >= full) return false;
    unit.health = Math.min(unit.health + healing, full);
    return true;
  }
  const old = unit.weapon;
  arm(tick, actor, box.item);
  if (old === '') return true;
  actor.maySwap = false;
  world.loot = world.loot.with(index, { item: old, x: box.x, y: box.y });
  tick.events.push(newEvent('swap', tick.update, unit, box, box.item));
  return false;
}

function arm({ world }: Tick, actor: Actor, weapon: Weapon): void {
  const { unit } = actor;
  actor.weapon = world.properties.weapon_params[weapon];
  unit.weapon = weapon;
  unit.magazine = actor.weapon.magazine_size;
  unit.spread = actor.weapon.min_spread;
  unit.fireTimer = actor.weapon.reload_time;
  unit.wasShooting = false;
  unit.hasAimed = false;
  unit.angle = 0;
  unit.lastFireTick = NEVER;
}
