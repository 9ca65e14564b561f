import { z } from 'zod';
import { InputError } from '../../base/errors.ts';
import { checkShape } from '../../base/validate.ts';

export const WEAPONS = ['Pistol', 'AssaultRifle', 'RocketLauncher'] as const;
export type Weapon = (typeof WEAPONS)[number];

export const MAX_TEAM_SIZE = 9;
export const MAX_TICKS = 1_000_000;
const MAX_UPDATES_IN_GAME = 100 * MAX_TICKS;

const points = z.int().min(0).max(1_000_000);
const seconds = z.number().min(0).max(1_000_000);
const speed = z.number().min(0).max(10_000);
const radians = z.number().min(0).max(100);
const reach = z.number().min(0).max(1000);
const side = z.number().gt(0).max(10);
const size = z.strictObject({ x: side, y: side });
const explosion = z.strictObject({ radius: reach, damage: points });

const weapon = z.strictObject({
  magazine_size: points.min(1),
  fire_rate: seconds,
  reload_time: seconds,
  min_spread: radians,
  max_spread: radians,
  recoil: radians,
  aim_speed: speed,
  bullet: z.strictObject({ speed, size: side, damage: points }),
  explosion: explosion.nullable(),
});

/** The names and their order are the original's, as config files and bots know them. */
const propertiesShape = z.strictObject({
  max_tick_count: z.int().min(1).max(MAX_TICKS),
  team_size: z.int().min(1).max(MAX_TEAM_SIZE),
  ticks_per_second: z.number().min(1).max(1_000_000),
  updates_per_tick: z.int().min(1).max(1000),
  loot_box_size: size,
  unit_size: size,
  unit_max_horizontal_speed: speed,
  unit_fall_speed: speed,
  unit_jump_time: seconds,
  unit_jump_speed: speed,
  jump_pad_jump_time: seconds,
  jump_pad_jump_speed: speed,
  unit_max_health: points.min(1),
  health_pack_health: points,
  weapon_params: z.strictObject({ Pistol: weapon, AssaultRifle: weapon, RocketLauncher: weapon }),
  mine_size: size,
  mine_explosion_params: explosion,
  mine_prepare_time: seconds,
  mine_trigger_time: seconds,
  mine_trigger_radius: reach,
  kill_score: points,
});

export type Properties = Readonly<z.infer<typeof propertiesShape>>;
export type WeaponParams = Readonly<z.infer<typeof weapon>>;
export type ExplosionParams = Readonly<z.infer<typeof explosion>>;

export const DEFAULT_PROPERTIES: Properties = {
  max_tick_count: 3600,
  team_size: 1,
  ticks_per_second: 60,
  updates_per_tick: 100,
  loot_box_size: { x: 0.5, y: 0.5 },
  unit_size: { x: 0.9, y: 1.8 },
  unit_max_horizontal_speed: 10,
  unit_fall_speed: 10,
  unit_jump_time: 0.55,
  unit_jump_speed: 10,
  jump_pad_jump_time: 0.525,
  jump_pad_jump_speed: 20,
  unit_max_health: 100,
  health_pack_health: 50,
  weapon_params: {
    Pistol: {
      magazine_size: 8,
      fire_rate: 0.4,
      reload_time: 1,
      min_spread: 0.05,
      max_spread: 0.5,
      recoil: 0.5,
      aim_speed: 1,
      bullet: { speed: 50, size: 0.2, damage: 20 },
      explosion: null,
    },
    AssaultRifle: {
      magazine_size: 20,
      fire_rate: 0.1,
      reload_time: 1,
      min_spread: 0.1,
      max_spread: 0.5,
      recoil: 0.2,
      aim_speed: 1.9,
      bullet: { speed: 50, size: 0.2, damage: 5 },
      explosion: null,
    },
    RocketLauncher: {
      magazine_size: 1,
      fire_rate: 1,
      reload_time: 1,
      min_spread: 0.1,
      max_spread: 0.5,
      recoil: 1,
      aim_speed: 1,
      bullet: { speed: 20, size: 0.4, damage: 30 },
      explosion: { radius: 3, damage: 50 },
    },
  },
  mine_size: { x: 0.5, y: 0.5 },
  mine_explosion_params: { radius: 3, damage: 50 },
  mine_prepare_time: 1,
  mine_trigger_time: 0.5,
  mine_trigger_radius: 1,
  kill_score: 1000,
};

/** The defaults with each of `changes` laid over them in turn. A change may name any fields, at any depth. */
export function propertiesWith(...changes: unknown[]): Properties {
  const properties = checkShape(propertiesShape, changes.reduce(overlay, DEFAULT_PROPERTIES));
  if (properties.max_tick_count * properties.updates_per_tick > MAX_UPDATES_IN_GAME) {
    const limit = MAX_UPDATES_IN_GAME.toLocaleString('en');
    throw new InputError(`max_tick_count times updates_per_tick is over ${limit}: lower one of them`);
  }
  return properties;
}

function overlay(base: unknown, change: unknown): unknown {
  if (!isRecord(base) || !isRecord(change)) return change;
  const changed = Object.entries(change).map(([name, value]) => [name, overlay(base[name], value)]);
  return { ...base, ...Object.fromEntries(changed) };
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}
