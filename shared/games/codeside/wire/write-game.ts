import { SEATS, type Seat } from '../../../game/seats.ts';
import type { Level } from '../level.ts';
import { type ExplosionParams, type Properties, WEAPONS, type WeaponParams } from '../properties.ts';
import type { Sight } from '../sight.ts';
import { type Bullet, type LootBox, MINE_STATES, type Mine, NEVER, NO_TIMER, type Unit } from '../things.ts';
import type { ByteWriter } from './bytes.ts';

export const ITEM_KINDS = ['HealthPack', 'Weapon', 'Mine'] as const;

export function playerId(seat: Seat): number {
  return seat + 1;
}

/** The part of a Game that never changes. */
export function writeSetting(out: ByteWriter, { properties, level }: Sight): void {
  writeProperties(out, properties);
  writeLevel(out, level);
}

/** The part of a Game that follows the setting. */
export function writeThings(out: ByteWriter, { scores, units, bullets, mines, loot, properties }: Sight): void {
  out.list(SEATS, (seat) => {
    out.int(playerId(seat));
    out.int(scores[seat]);
  });
  out.list(units, (unit) => writeUnit(out, unit, properties));
  out.list(bullets, (bullet) => writeBullet(out, bullet, properties));
  out.list(mines, (mine) => writeMine(out, mine, properties));
  out.list(loot, (box) => writeLootBox(out, box, properties));
}

function writeProperties(out: ByteWriter, properties: Properties): void {
  out.int(properties.max_tick_count);
  out.int(properties.team_size);
  out.double(properties.ticks_per_second);
  out.int(properties.updates_per_tick);
  out.point(properties.loot_box_size);
  out.point(properties.unit_size);
  out.double(properties.unit_max_horizontal_speed);
  out.double(properties.unit_fall_speed);
  out.double(properties.unit_jump_time);
  out.double(properties.unit_jump_speed);
  out.double(properties.jump_pad_jump_time);
  out.double(properties.jump_pad_jump_speed);
  out.int(properties.unit_max_health);
  out.int(properties.health_pack_health);
  out.list(WEAPONS, (weapon) => {
    out.int(WEAPONS.indexOf(weapon));
    writeWeaponParams(out, properties.weapon_params[weapon]);
  });
  out.point(properties.mine_size);
  writeExplosion(out, properties.mine_explosion_params);
  out.double(properties.mine_prepare_time);
  out.double(properties.mine_trigger_time);
  out.double(properties.mine_trigger_radius);
  out.int(properties.kill_score);
}

function writeWeaponParams(out: ByteWriter, weapon: WeaponParams): void {
  out.int(weapon.magazine_size);
  out.double(weapon.fire_rate);
  out.double(weapon.reload_time);
  out.double(weapon.min_spread);
  out.double(weapon.max_spread);
  out.double(weapon.recoil);
  out.double(weapon.aim_speed);
  out.double(weapon.bullet.speed);
  out.double(weapon.bullet.size);
  out.int(weapon.bullet.damage);
  writeOptionalExplosion(out, weapon);
}

function writeOptionalExplosion(out: ByteWriter, { explosion }: WeaponParams): void {
  out.bool(explosion !== null);
  if (explosion !== null) writeExplosion(out, explosion);
}

export function writeExplosion(out: ByteWriter, { radius, damage }: ExplosionParams): void {
  out.double(radius);
  out.int(damage);
}

function writeLevel(out: ByteWriter, { width, height, tiles }: Level): void {
  out.int(width);
  for (let column = 0; column < width; column++) {
    out.list(tiles.slice(column * height, (column + 1) * height), (tile) => out.int(tile));
  }
}

function writeUnit(out: ByteWriter, unit: Readonly<Unit>, properties: Properties): void {
  out.int(playerId(unit.seat));
  out.int(unit.id);
  out.int(unit.health);
  out.point(unit);
  out.point(properties.unit_size);
  out.bool(unit.canJump);
  out.double(unit.jumpSpeed);
  out.double(unit.jumpTime);
  out.bool(unit.canCancel);
  out.bool(unit.walkedRight);
  out.bool(unit.stand);
  out.bool(unit.onGround);
  out.bool(unit.onLadder);
  out.int(unit.mines);
  out.bool(unit.weapon !== '');
  if (unit.weapon === '') return;
  out.int(WEAPONS.indexOf(unit.weapon));
  writeWeaponParams(out, properties.weapon_params[unit.weapon]);
  out.int(unit.magazine);
  out.bool(unit.wasShooting);
  out.double(unit.spread);
  if (out.bool(unit.fireTimer !== NO_TIMER)) out.double(unit.fireTimer);
  if (out.bool(unit.hasAimed)) out.double(unit.angle);
  if (out.bool(unit.lastFireTick !== NEVER)) out.int(unit.lastFireTick);
}

function writeBullet(out: ByteWriter, bullet: Readonly<Bullet>, properties: Properties): void {
  const weapon = properties.weapon_params[bullet.weapon];
  out.int(WEAPONS.indexOf(bullet.weapon));
  out.int(bullet.unit);
  out.int(playerId(bullet.seat));
  out.point(bullet);
  out.double(bullet.velocityX);
  out.double(bullet.velocityY);
  out.int(weapon.bullet.damage);
  out.double(weapon.bullet.size);
  writeOptionalExplosion(out, weapon);
}

function writeMine(out: ByteWriter, mine: Readonly<Mine>, properties: Properties): void {
  out.int(playerId(mine.seat));
  out.point(mine);
  out.point(properties.mine_size);
  out.int(MINE_STATES.indexOf(mine.state));
  if (out.bool(mine.timer !== NO_TIMER)) out.double(mine.timer);
  out.double(properties.mine_trigger_radius);
  writeExplosion(out, properties.mine_explosion_params);
}

function writeLootBox(out: ByteWriter, box: LootBox, properties: Properties): void {
  const { item } = box;
  out.point(box);
  out.point(properties.loot_box_size);
  out.int(ITEM_KINDS.indexOf(item === 'HealthPack' || item === 'Mine' ? item : 'Weapon'));
  if (item === 'HealthPack') out.int(properties.health_pack_health);
  else if (item !== 'Mine') out.int(WEAPONS.indexOf(item));
}
