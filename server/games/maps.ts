import { randomBytes } from 'node:crypto';
import { readdirSync } from 'node:fs';
import { join, parse } from 'node:path';
import { InputError, reading } from '../../shared/base/errors.ts';
import { alternatives, decodeText, quote } from '../../shared/base/text.ts';
import type { Game } from '../../shared/game/contract.ts';
import { type Options, readOptions } from '../../shared/game/options.ts';
import { Random, readSeed } from '../../shared/game/random.ts';
import { type MapFile, readMap, startGame, type Terms } from '../../shared/game/setup.ts';
import { readUserFile, statOf } from '../base/files.ts';
import { mapsFolder } from '../base/paths.ts';

export const MAX_MAP_BYTES = 256 * 1024;

/** The stream of a seed that picks a map. */
const MAP_STREAM = -3;

const shipped = new Map<Game, MapFile[]>();

export function shippedMaps(game: Game): MapFile[] {
  if (game.maps.listed) return game.maps.listed;
  const folder = join(mapsFolder, game.id);
  const maps =
    shipped.get(game) ??
    readdirSync(folder)
      .sort()
      .map((file) => loadMapFile(game, join(folder, file)));
  shipped.set(game, maps);
  return maps;
}

function findShipped(game: Game, name: string): MapFile | undefined {
  return shippedMaps(game).find((map) => map.name.toLowerCase() === name.toLowerCase());
}

/** Never touches a path, so it is safe for a name from a request. */
export function shippedMap(game: Game, name: string): MapFile {
  const map = findShipped(game, name);
  if (map) return map;
  const names = shippedMaps(game).map((known) => known.name);
  throw new InputError(`there is no map ${quote(name)}: ${game.title} has ${alternatives(names)}`);
}

/** A file, or else a shipped map. `Name.txt` and `maps/Name.txt` find it too, as in the original contests' folders. */
export function findMap(game: Game, nameOrPath: string): MapFile {
  if (statOf(nameOrPath)?.isDirectory() === false) return loadMapFile(game, nameOrPath);
  const { dir, name } = parse(nameOrPath);
  if (!['', 'maps', './maps'].includes(dir)) return loadMapFile(game, nameOrPath);
  return findShipped(game, name) ?? shippedMap(game, nameOrPath);
}

function loadMapFile(game: Game, path: string): MapFile {
  const bytes = readUserFile(path, MAX_MAP_BYTES);
  const text = reading(path, () => decodeText(bytes));
  readMap(game, { name: path, text });
  return { name: parse(path).name, text };
}

/** The maps to choose among when a match names none. */
export function defaultMaps(game: Game, options?: Options): MapFile[] {
  const name = game.maps.defaultFor?.(readOptions(game.options, options));
  return name === undefined ? shippedMaps(game) : [shippedMap(game, name)];
}

/** Fills in what was not given: the seed picks a map, a map may bring its own seed, and otherwise it is random. */
export function settleTerms(
  game: Game,
  given: { map?: MapFile; seed?: string | number; options?: Options; seats?: number },
): Terms {
  const drawn = given.seed === undefined ? freshSeed() : readSeed(given.seed);
  const map = given.map ?? new Random(drawn, MAP_STREAM).pick(defaultMaps(game, given.options));
  const seed = given.seed === undefined ? (game.maps.seedOf?.(readMap(game, map)) ?? drawn) : drawn;
  const terms = { map, seed, options: given.options, seats: given.seats };
  startGame(game, terms);
  return terms;
}

export function freshSeed(): bigint {
  return randomBytes(8).readBigUInt64LE();
}
