import { InputError } from '../../../base/errors.ts';
import type { Seat } from '../../../game/seats.ts';
import { type Level, MAX_LEVEL_SIDE, TILES } from '../level.ts';
import {
  type ExplosionParams,
  MAX_TEAM_SIZE,
  type Properties,
  propertiesWith,
  WEAPONS,
  type WeaponParams,
} from '../properties.ts';
import type { Sight } from '../sight.ts';
import { type Bullet, type LootBox, MINE_STATES, type Mine, NEVER, NO_TIMER, newUnit, type Unit } from '../things.ts';
import type { ByteReader } from './bytes.ts';
import { ITEM_KINDS } from './write-game.ts';

export const MAX_THINGS = 100_000;
const POINT_BYTES = 16;

export type Things = Pick<Sight, 'scores' | 'units' | 'bullets' | 'mines' | 'loot'>;

export function readProperties(bytes: ByteReader): Properties {
  const readWeapon = (): unknown[] => [bytes.choice('a weapon type', WEAPONS), readWeaponParams(bytes)];
  return propertiesWith({
    max_tick_count: bytes.int(),
    team_size: bytes.int(),
    ticks_per_second: bytes.double(),
    updates_per_tick: bytes.int(),
    loot_box_size: bytes.point(),
    unit_size: bytes.point(),
    unit_max_horizontal_speed: bytes.double(),
    unit_fall_speed: bytes.double(),
    unit_jump_time: bytes.double(),
    unit_jump_speed: bytes.double(),
    jump_pad_jump_time: bytes.double(),
    jump_pad_jump_speed: bytes.double(),
    unit_max_health: bytes.int(),
    health_pack_health: bytes.int(),
    weapon_params: Object.fromEntries(bytes.list('weapons', WEAPONS.length, 4, readWeapon)),
    mine_size: bytes.point(),
    mine_explosion_params: readExplosion(bytes),
    mine_prepare_time: bytes.double(),
    mine_trigger_time: bytes.double(),
    mine_trigger_radius: bytes.double(),
    kill_score: bytes.int(),
  });
}

function readWeaponParams(bytes: ByteReader): WeaponParams {
  return {
    magazine_size: bytes.int(),
    fire_rate: bytes.double(),
    reload_time: bytes.double(),
    min_spread: bytes.double(),
    max_spread: bytes.double(),
    recoil: bytes.double(),
    aim_speed: bytes.double(),
    bullet: { speed: bytes.double(), size: bytes.double(), damage: bytes.int() },
    explosion: bytes.bool() ? readExplosion(bytes) : null,
  };
}

export function readExplosion(bytes: ByteReader): ExplosionParams {
  return { radius: bytes.double(), damage: bytes.int() };
}

export function readLevel(bytes: ByteReader): Level {
  const columns = bytes.list('columns', MAX_LEVEL_SIDE, 4, () =>
    bytes.list('rows', MAX_LEVEL_SIDE, 4, () => bytes.choice('a tile', TILES)),
  );
  const height = columns[0]?.length;
  if (!height || columns.some((column) => column.length !== height)) throw new InputError('the level is no rectangle');
  return { width: columns.length, height, tiles: columns.flat() };
}

/** Sizes and the like are skipped, as they repeat the properties. Bullets and mines all get the id 0. */
export function readThings(bytes: ByteReader): { things: Things; seatOf(player: number): Seat } {
  const players = bytes.list('players', 2, 8, () => ({ id: bytes.int(), score: bytes.int() }));
  if (players.length !== 2) throw new InputError('a game must have two players');
  const seatOf = (player: number): Seat => (player === players[0].id ? 0 : 1);
  const things = {
    scores: players.map(({ score }) => score),
    units: bytes.list('units', 2 * MAX_TEAM_SIZE, POINT_BYTES, () => readUnit(bytes, seatOf(bytes.int()))),
    bullets: bytes.list('bullets', MAX_THINGS, POINT_BYTES, () => readBullet(bytes, seatOf)),
    mines: bytes.list('mines', MAX_THINGS, POINT_BYTES, () => readMine(bytes, seatOf(bytes.int()))),
    loot: bytes.list('loot boxes', MAX_THINGS, POINT_BYTES, () => readLootBox(bytes)),
  };
  return { things, seatOf };
}

function readUnit(bytes: ByteReader, seat: Seat): Unit {
  const [id, health] = [bytes.int(), bytes.int()];
  const unit = newUnit(id, seat, bytes.double(), bytes.double(), health);
  bytes.skip(POINT_BYTES);
  unit.canJump = bytes.bool();
  unit.jumpSpeed = bytes.double();
  unit.jumpTime = bytes.double();
  unit.canCancel = bytes.bool();
  unit.walkedRight = bytes.bool();
  unit.stand = bytes.bool();
  unit.onGround = bytes.bool();
  unit.onLadder = bytes.bool();
  unit.mines = bytes.int();
  if (!bytes.bool()) return unit;
  unit.weapon = bytes.choice('a weapon type', WEAPONS);
  readWeaponParams(bytes);
  unit.magazine = bytes.int();
  unit.wasShooting = bytes.bool();
  unit.spread = bytes.double();
  unit.fireTimer = bytes.bool() ? bytes.double() : NO_TIMER;
  unit.hasAimed = bytes.bool();
  unit.angle = unit.hasAimed ? bytes.double() : 0;
  unit.lastFireTick = bytes.bool() ? bytes.int() : NEVER;
  return unit;
}

function readBullet(bytes: ByteReader, seatOf: (player: number) => Seat): Bullet {
  const bullet = {
    id: 0,
    weapon: bytes.choice('a weapon type', WEAPONS),
    unit: bytes.int(),
    seat: seatOf(bytes.int()),
    x: bytes.double(),
    y: bytes.double(),
    velocityX: bytes.double(),
    velocityY: bytes.double(),
  };
  bytes.int();
  bytes.double();
  if (bytes.bool()) readExplosion(bytes);
  return bullet;
}

function readMine(bytes: ByteReader, seat: Seat): Mine {
  const { x, y } = bytes.point();
  bytes.skip(POINT_BYTES);
  const state = bytes.choice("a mine's state", MINE_STATES);
  const timer = bytes.bool() ? bytes.double() : NO_TIMER;
  bytes.double();
  readExplosion(bytes);
  return { id: 0, seat, x, y, state, timer };
}

function readLootBox(bytes: ByteReader): LootBox {
  const { x, y } = bytes.point();
  bytes.skip(POINT_BYTES);
  const kind = bytes.choice('an item', ITEM_KINDS);
  if (kind === 'HealthPack') bytes.int();
  return { item: kind === 'Weapon' ? bytes.choice('a weapon type', WEAPONS) : kind, x, y };
}
