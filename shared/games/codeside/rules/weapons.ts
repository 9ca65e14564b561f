import { newEvent } from '../events.ts';
import type { WeaponParams } from '../properties.ts';
import { copyBullet, NO_TIMER } from '../things.ts';
import { cos, sin } from '../trigonometry.ts';
import type { Actor, Tick } from './actor.ts';

export const MIN_AIM = 0.5;

/** Bullets that leave an open level fly for ever. Beyond this many, the oldest is dropped. */
export const MAX_BULLETS = 4000;

/** An aim beyond this is scaled down by it, or its square would overflow. */
const HUGE_AIM = 1e150;

export function useWeapon(tick: Tick, actor: Actor): void {
  const { unit, action, weapon } = actor;
  if (weapon === null) return;
  if (actor.aims) {
    turnWeapon(actor, weapon);
    unit.wasShooting = action.shoot;
    if (action.reload && unit.magazine < weapon.magazine_size) reload(actor, weapon);
    if (action.shoot && unit.fireTimer === NO_TIMER) fire(tick, actor, weapon);
  }
  unit.spread = Math.max(unit.spread - weapon.aim_speed * tick.dt, weapon.min_spread);
  if (unit.fireTimer > tick.dt) unit.fireTimer -= tick.dt;
  else unit.fireTimer = NO_TIMER;
}

/** Turning spoils the aim by the angle turned. */
function turnWeapon({ unit, angle }: Actor, weapon: WeaponParams): void {
  if (unit.hasAimed) {
    let turned = angle - unit.angle;
    while (turned >= Math.PI) turned -= 2 * Math.PI;
    while (turned < -Math.PI) turned += 2 * Math.PI;
    unit.spread = Math.min(unit.spread + Math.abs(turned), weapon.max_spread);
  }
  unit.hasAimed = true;
  unit.angle = angle;
}

function reload({ unit }: Actor, weapon: WeaponParams): void {
  unit.magazine = weapon.magazine_size;
  unit.fireTimer = weapon.reload_time;
}

function fire({ world, events, update }: Tick, actor: Actor, weapon: WeaponParams): void {
  const { unit, action } = actor;
  if (unit.weapon === '') return;
  const deviation = world.random?.deviation(unit.spread) ?? 0;
  const longest = Math.max(Math.abs(action.aimX), Math.abs(action.aimY));
  const scale = longest > HUGE_AIM ? longest : 1;
  const aimX = action.aimX / scale;
  const aimY = action.aimY / scale;
  const towardsX = aimX * cos(deviation) - aimY * sin(deviation);
  const towardsY = aimX * sin(deviation) + aimY * cos(deviation);
  const length = Math.sqrt(towardsX * towardsX + towardsY * towardsY);
  const bullet = copyBullet({
    id: world.nextId++,
    weapon: unit.weapon,
    unit: unit.id,
    seat: unit.seat,
    x: unit.x,
    y: unit.y + world.properties.unit_size.y / 2,
    velocityX: (towardsX / length) * weapon.bullet.speed,
    velocityY: (towardsY / length) * weapon.bullet.speed,
  });
  if (world.bullets.push(bullet) > MAX_BULLETS) world.bullets.shift();
  events.push(newEvent('shot', update, unit, bullet, unit.weapon));

  unit.lastFireTick = world.turn;
  unit.spread = Math.min(unit.spread + weapon.recoil, weapon.max_spread);
  unit.fireTimer = weapon.fire_rate;
  if (--unit.magazine === 0) reload(actor, weapon);
}

/** Says why a unit does not fire, once for each run of ticks. */
export function noteMisfires({ world, actors, events }: Tick): void {
  for (const { unit, action, aims, weapon } of actors) {
    const misfiring = weapon !== null && action.shoot && !aims;
    if (misfiring) world.alerts[unit.seat]++;
    if (misfiring && !unit.misfiring) events.push(newEvent('misfire', 0, unit, unit));
    unit.misfiring = misfiring;
  }
}
