import { existsSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { z } from 'zod';
import { InputError, reading } from '../../../../shared/base/errors.ts';
import { alternatives, decodeUnicode } from '../../../../shared/base/text.ts';
import { checkShape, parseSettings } from '../../../../shared/base/validate.ts';
import { type Pair, perSeat } from '../../../../shared/game/seats.ts';
import type { MapFile, Terms } from '../../../../shared/game/setup.ts';
import { codeside } from '../../../../shared/games/codeside/index.ts';
import { MAX_LEVEL_SIDE, type Tile } from '../../../../shared/games/codeside/level.ts';
import { writeArena } from '../../../../shared/games/codeside/levels/text.ts';
import { PRESETS, type Preset } from '../../../../shared/games/codeside/options.ts';
import { DEFAULT_PROPERTIES, isRecord, propertiesWith } from '../../../../shared/games/codeside/properties.ts';
import { readUserFile } from '../../../base/files.ts';
import { findMap, settleTerms, shippedMap } from '../../../games/maps.ts';

const MAX_CONFIG_BYTES = 2 ** 21;
/** The longest that a timer can wait. */
const MAX_SECONDS = 2_000_000;
const TILE_NAMES = ['Empty', 'Wall', 'Platform', 'Ladder', 'JumpPad'] as const;

const seconds = z
  .number()
  .min(0)
  .transform((given) => Math.min(given, MAX_SECONDS))
  .nullish();
const tcpShape = z.object({
  port: z.int().min(0).max(65535),
  host: z.string().min(1).nullish(),
  accept_timeout: seconds,
  timeout: seconds,
  token: z.string().nullish(),
});
const configShape = z.object({
  seed: z.union([z.string(), z.number()]).nullish(),
  options_preset: z.unknown().optional(),
  players: z.array(z.unknown()).length(2, 'a game needs exactly two'),
});
const readyShape = z.object({
  level: z.object({
    tiles: z
      .array(
        z
          .array(z.preprocess((tile) => TILE_NAMES.find((name) => isSameName(name, tile)) ?? tile, z.enum(TILE_NAMES)))
          .min(1)
          .max(MAX_LEVEL_SIDE),
      )
      .min(1)
      .max(MAX_LEVEL_SIDE),
  }),
  spawn_points: z.array(z.object({ x: z.number(), y: z.number() })),
});

export type TcpConfig = z.infer<typeof tcpShape>;
export type PlayerConfig =
  | ({ readonly kind: 'Tcp' } & TcpConfig)
  | { readonly kind: 'Random'; readonly think_ticks: number }
  | { readonly kind: 'Quickstart' | 'Empty' | 'Keyboard' };

export interface Config {
  readonly terms: Terms;
  readonly players: Pair<PlayerConfig>;
}

/** Reads a config file of the original runner. Like the original, it ignores keys that it does not know. */
export function loadConfig(path: string): Config {
  const bytes = readUserFile(path, MAX_CONFIG_BYTES);
  return reading(path, () => {
    // A seed has more digits than a double.
    const text = decodeUnicode(bytes).replace(/("seed"\s*:\s*)(-?\d+)(?=\s*[,}])/g, '$1"$2"');
    const { seed, options_preset, players } = checkShape(configShape, parseSettings(text));
    const game = reading('options_preset', () => readPreset(options_preset, dirname(path)));
    return {
      terms: settleTerms(codeside, { ...game, seed: seed ?? undefined }),
      players: perSeat((seat) => reading(`player ${seat + 1}`, () => readPlayer(players[seat]))),
    };
  });
}

/** People write `quickstart` and `load_from` as well as `Quickstart` and `LoadFrom`. */
function isSameName(known: string, written: unknown): boolean {
  return typeof written === 'string' && known.toLowerCase() === written.toLowerCase().replace(/[\s_-]/g, '');
}

/** A choice is written as `"Name"` or as `{"Name": fields}`. */
function variantOf<Name extends string>(value: unknown, names: readonly Name[]): [Name, unknown] {
  const entries = isRecord(value) ? Object.entries(value) : [[value, undefined]];
  const name = names.find((known) => entries.length === 1 && isSameName(known, entries[0][0]));
  if (name === undefined) throw new InputError(`it must be ${alternatives(names.map((known) => `"${known}"`))}`);
  return [name, entries[0][1]];
}

function readPlayer(value: unknown): PlayerConfig {
  const [kind, fields] = variantOf(value, ['Tcp', 'Quickstart', 'Empty', 'Random', 'Keyboard']);
  if (kind === 'Tcp') return { kind, ...checkShape(tcpShape, fields ?? {}) };
  if (kind !== 'Random') return { kind };
  return { kind, ...checkShape(z.object({ think_ticks: z.int().min(1).default(60) }), fields ?? {}) };
}

function readPreset(value: unknown, folder: string): Pick<Terms, 'map' | 'options'> {
  const [preset, fields] = variantOf(value, [...(Object.keys(PRESETS) as Preset[]), 'Custom']);
  if (preset !== 'Custom') return { map: shippedMap(codeside, PRESETS[preset].map), options: { preset } };
  const { level, properties } = checkShape(z.record(z.string(), z.unknown()), fields);
  const known = reading('properties', () => propertiesWith(knownPart(properties ?? {}, DEFAULT_PROPERTIES)));
  return {
    map: reading('level', () => readLevel(level, folder)),
    options: properties ? { properties: JSON.stringify(known) } : {},
  };
}

function knownPart(value: unknown, model: unknown): unknown {
  if (!isRecord(value) || !isRecord(model)) return value;
  const known = Object.keys(model).filter((name) => name in value);
  return Object.fromEntries(known.map((name) => [name, knownPart(value[name], model[name])]));
}

function readLevel(value: unknown, folder: string): MapFile {
  const [name, fields] = variantOf(value, ['Simple', 'Complex', 'LoadFrom', 'EmptyBox', 'Ready']);
  if (name === 'LoadFrom') {
    const written = checkShape(z.object({ path: z.string().min(1) }), fields).path;
    const path = written.replaceAll('\\', '/');
    return findMap(codeside, existsSync(path) ? path : resolve(folder, path));
  }
  if (name === 'EmptyBox') {
    const { width, height } = checkShape(z.object({ width: z.int(), height: z.int() }), fields);
    return { name, text: `generator EmptyBox ${width} ${height}\n` };
  }
  return name === 'Ready' ? { name, text: readyText(checkShape(readyShape, fields)) } : shippedMap(codeside, name);
}

function readyText({ level: { tiles: columns }, spawn_points: spawns }: z.infer<typeof readyShape>): string {
  const height = columns[0].length;
  if (columns.some((column) => column.length !== height)) throw new InputError('its columns must be of one height');
  const tiles = columns.flat().map((name) => TILE_NAMES.indexOf(name) as Tile);
  return writeArena({ level: { width: columns.length, height, tiles }, spawns });
}
