import { InputError, reading } from '../base/errors.ts';
import { cleanText, plural } from '../base/text.ts';
import type { Brain, Game, Parts, SeatRange } from './contract.ts';
import { type Options, readOptions } from './options.ts';
import { Random } from './random.ts';
import type { Pair } from './seats.ts';

export interface MapFile {
  readonly name: string;
  readonly text: string;
}

/** Everything that settles a game, apart from the moves. */
export interface Terms {
  readonly map: MapFile;
  readonly seed: bigint;
  /** How many seats there are. Without it, as near to two as the game allows. */
  readonly seats?: number;
  /** Those left out take their defaults. */
  readonly options?: Options;
  /** The latest, unless a replay asks for an earlier one. */
  readonly rulesVersion?: number;
  readonly memories?: Pair<string>;
}

const mapsRead = new WeakMap<MapFile, { game: object; map: unknown }>();

/** Reads a map once, however many games are played on it. */
export function readMap<P extends Parts>(game: Game<P>, file: MapFile): P['map'] {
  const known = mapsRead.get(file);
  if (known?.game === game) return known.map;
  const map = reading(file.name, () => game.maps.read(cleanText(file.text)));
  mapsRead.set(file, { game, map });
  return map;
}

/** What finds this very game again: `tanks`, or `nim@VERSION`. */
export function keyOf({ id, version }: Pick<Game, 'id' | 'version'>): string {
  return version === undefined ? id : `${id}@${version}`;
}

/** The key of the game that a replay or a match was played by. */
export function gameKey({ game, gameVersion }: { readonly game: string; readonly gameVersion?: string }): string {
  return keyOf({ id: game, version: gameVersion });
}

export function seatRange({ seats }: Pick<Game, 'seats'>): SeatRange {
  return seats ?? { min: 2, max: 2 };
}

/** Checks how many seats are wanted, or chooses. */
export function seatCount(game: Pick<Game, 'title' | 'seats'>, wanted?: number): number {
  const { min, max } = seatRange(game);
  if (wanted === undefined) return Math.min(Math.max(2, min), max);
  if (Number.isInteger(wanted) && wanted >= min && wanted <= max) return wanted;
  throw new InputError(`${game.title} has ${min === max ? '' : `${min} to `}${plural(max, 'seat')}, not ${wanted}`);
}

export function startGame<P extends Parts>(game: Game<P>, terms: Terms): P['state'] {
  return game.start({
    map: readMap(game, terms.map),
    options: readOptions<P['options']>(game.options, terms.options),
    seed: terms.seed,
    seats: seatCount(game, terms.seats),
    rulesVersion: terms.rulesVersion ?? game.rulesVersion,
    memories: terms.memories,
  });
}

/** Negative streams of a seed are kept for the host: -3 picks the map, and the rest are the built-in bots'. */
export function createBrain<P extends Parts>(game: Game<P>, bot: string, seat: number, seed: bigint): Brain<P> {
  return game.bots[bot].create(seat, new Random(seed, seat < 2 ? -1 - seat : -100 - seat));
}
