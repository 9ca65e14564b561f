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
export function readAnyReplay(file: Uint8Array): OwnReplay | ForeignReplay {
  const bytes = unpack(file);
  const original = allGames.find(({ originalReplays }) => originalReplays?.recognises(bytes));
  if (original?.originalReplays) return { game: original, sights: original.originalReplays.read(bytes) };
  const replay = readUnpacked(bytes);
  const game = findGame(replay.game);
  Playback.open(game, replay);
  return { game, replay };
}
