import type { Game, Sight } from '../game.ts';
import { allGames, findGame } from '../games/index.ts';
import { type Replay, readUnpacked, unpack } from './file.ts';
import { Playback } from './playback.ts';

/** A replay in an original contest's own format holds the full view of each turn, and no moves. */
export interface ForeignReplay {
  readonly game: Game;
  readonly sights: Sight[];
}

export interface OwnReplay {
  readonly game: Game;
  readonly replay: Replay;
}

/** Reads a replay of either kind. One of our own is checked as far as its map, seed and options. */
export function readAnyReplay(file: Uint8Array): OwnReplay | ForeignReplay {
  const bytes = unpack(file);
  const foreign = readSights(bytes);
  if (foreign) return foreign;
  const replay = readUnpacked(bytes);
  const game = findGame(replay.game);
  Playback.open(game, replay);
  return { game, replay };
}

export function readForeignReplay(file: Uint8Array): ForeignReplay | undefined {
  return readSights(unpack(file));
}

function readSights(bytes: Uint8Array): ForeignReplay | undefined {
  const game = allGames.find(({ originalReplays }) => originalReplays?.recognises(bytes));
  return game?.originalReplays && { game, sights: game.originalReplays.read(bytes) };
}
