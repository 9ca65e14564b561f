import { reading } from '../base/errors.ts';
import { cleanText } from '../base/text.ts';
import type { Brain, Game, Parts } from './contract.ts';
import { type Options, readOptions } from './options.ts';
import { Random } from './random.ts';
import type { Pair, Seat } from './seats.ts';

export interface MapFile {
  readonly name: string;
  readonly text: string;
}

/** Everything that settles a game, apart from the moves. */
export interface Terms {
  readonly map: MapFile;
  readonly seed: bigint;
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

export function startGame<P extends Parts>(game: Game<P>, terms: Terms): P['state'] {
  return game.start({
    map: readMap(game, terms.map),
    options: readOptions<P['options']>(game.options, terms.options),
    seed: terms.seed,
    rulesVersion: terms.rulesVersion ?? game.rulesVersion,
    memories: terms.memories,
  });
}

/** Negative streams of a seed are kept for the built-in bots. */
export function createBrain<P extends Parts>(game: Game<P>, bot: string, seat: Seat, seed: bigint): Brain<P> {
  return game.bots[bot].create(seat, new Random(seed, -1 - seat));
}
