import { NO_UNIT, newEvent } from '../events.ts';
import { findTile, NOWHERE, type Point, WALL } from '../level.ts';
import type { Properties, Weapon, WeaponParams } from '../properties.ts';
import type { Bullet } from '../things.ts';
import type { Tick } from './actor.ts';
import { harm } from './harm.ts';

/** Bullets strike units and mines before they move, and walls after. */
export function flyBullets(tick: Tick): void {
  const { bullets } = tick.world;
  for (let at = 0; at < bullets.length; at++) if (strikes(tick, bullets[at])) spend(tick, at--);
  for (let at = 0; at < bullets.length; at++) if (fliesIntoWall(tick, bullets[at])) spend(tick, at--);
}

/** Three fixed loads are much quicker than one by a changing key. */
function paramsOf({ weapon_params: all }: Properties, weapon: Weapon): WeaponParams {
  return weapon === 'AssaultRifle' ? all.AssaultRifle : weapon === 'Pistol' ? all.Pistol : all.RocketLauncher;
}

function strikes({ world, events, update }: Tick, bullet: Bullet): boolean {
  const { units, mines, properties } = world;
  const shot = paramsOf(properties, bullet.weapon).bullet;
  for (let at = 0; at < units.length; at++) {
    const unit = units[at];
    if (unit.id === bullet.unit || !touches(bullet, shot, unit, properties.unit_size)) continue;
    harm(world, bullet.seat, unit, shot.damage);
    events.push(newEvent('hit', update, unit, bullet, bullet.weapon, shot.damage));
    return true;
  }
  for (let at = 0; at < mines.length; at++) {
    if (!touches(bullet, shot, mines[at], properties.mine_size)) continue;
    mines[at].state = 'Exploded';
    return true;
  }
  return false;
}

/** Whether a bullet overlaps a thing of this size that stands at `base`. */
function touches(bullet: Bullet, { size: side }: WeaponParams['bullet'], base: Point, size: Point): boolean {
  const left = bullet.x - side / 2;
  const bottom = bullet.y - side / 2;
  const baseLeft = base.x - size.x / 2;
  return baseLeft < left + side && left < baseLeft + size.x && base.y < bottom + side && bottom < base.y + size.y;
}

function fliesIntoWall({ world, dt }: Tick, bullet: Bullet): boolean {
  const { size } = paramsOf(world.properties, bullet.weapon).bullet;
  bullet.x += bullet.velocityX * dt;
  bullet.y += bullet.velocityY * dt;
  const left = bullet.x - size / 2;
  const bottom = bullet.y - size / 2;
  const right = Math.ceil(left + size);
  return findTile(world.level, WALL, Math.floor(left), right, Math.floor(bottom), Math.ceil(bottom + size)) !== NOWHERE;
}

function spend({ world, explosions, update }: Tick, index: number): void {
  const [bullet] = world.bullets.splice(index, 1);
  const { explosion } = paramsOf(world.properties, bullet.weapon);
  if (explosion === null) return;
  const owner = { seat: bullet.seat, id: NO_UNIT };
  explosions.push(newEvent('explosion', update, owner, bullet, bullet.weapon, explosion.damage, explosion.radius));
}
