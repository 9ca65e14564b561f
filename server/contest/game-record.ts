import { gzipSync } from 'node:zlib';
import { perSeat, type Seat } from '../../shared/game/seats.ts';
import { type Replay, writeReplay } from '../../shared/replay/file.ts';
import { BotLog } from '../bots/bot-log.ts';
import type { MatchReport } from '../match/loop.ts';
import type { GameRecord } from './series/games.ts';

/** Gathers what a contest keeps of a match. Logs are kept whole: filing them turn by turn slows a match. */
export class RecordKeeper {
  private readonly botLogs = perSeat(() => new BotLog());

  logOf(seat: Seat): (chunk: Buffer) => void {
    return (chunk) => this.botLogs[seat].write(chunk);
  }

  finish({ result, memories, replay }: MatchReport): GameRecord {
    const logs = perSeat((seat) => gzipSync(this.botLogs[seat].text()));
    return { result, memories, logs, replay: writeReplay(replay as Replay) };
  }
}
