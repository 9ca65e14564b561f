import type { Game, Sight } from '../game.ts';
import { allGames } from '../games/index.ts';
import { unpack } from './file.ts';

/** The full view of each turn of a replay in an original contest's own format, if these bytes are one. */
export function readForeignReplay(file: Uint8Array): { game: Game; sights: Sight[] } | undefined {
  const bytes = unpack(file);
  const game = allGames.find(({ originalReplays }) => originalReplays?.recognises(bytes));
  return game?.originalReplays && { game, sights: game.originalReplays.read(bytes) };
}
