import type { Game, Sight } from '../game/contract.ts';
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
export function readAnyReplay(
  file: Uint8Array,
  gameOf = (replay: Replay): Game => findGame(replay.game),
): OwnReplay | ForeignReplay {
  const read = parseAnyReplay(file);
  if ('sights' in read) return read;
  const game = gameOf(read);
  Playback.open(game, read);
  return { game, replay: read };
}

/** For a caller that must fetch the game before it can check a replay of our own. */
export function parseAnyReplay(file: Uint8Array): Replay | ForeignReplay {
  const bytes = unpack(file);
  const original = allGames.find(({ originalReplays }) => originalReplays?.recognises(bytes));
  if (original?.originalReplays) return { game: original, sights: original.originalReplays.read(bytes) };
  return readUnpacked(bytes);
}
