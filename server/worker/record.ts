import { gzipSync } from 'node:zlib';
import { type Replay, writeReplay } from '../../shared/replay/file.ts';
import { type Pair, perSeat } from '../../shared/seats.ts';
import type { GameRecord } from '../contest/games.ts';
import type { MatchReport } from '../match/loop.ts';
import type { Player } from '../match/player.ts';

/** What a contest keeps of a recorded match. */
export function gameRecord({ result, memories, replay }: MatchReport, players: Pair<Player>): GameRecord {
  const logs = perSeat((seat) => gzipSync(players[seat].notebook?.text() ?? ''));
  return { result, memories, logs, replay: writeReplay(replay as Replay) };
}
