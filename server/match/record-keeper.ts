import { gzipSync } from 'node:zlib';
import { type Pair, perSeat, type Seat } from '../../shared/game/seats.ts';
import { writeReplay } from '../../shared/replay/file.ts';
import type { MatchResult } from '../../shared/replay/result.ts';
import { BotLog } from '../bots/bot-log.ts';
import type { MatchReport } from './loop.ts';

/** A match as it is stored. The pairs are by seat, and the logs are gzipped. */
export interface MatchRecord {
  readonly result: MatchResult;
  readonly memories?: Pair<string>;
  readonly replay: Uint8Array;
  readonly logs: Pair<Uint8Array>;
}

/** Gathers a match's record. Logs are kept whole, because filing them turn by turn slows a match. */
export class RecordKeeper {
  private readonly botLogs = perSeat(() => new BotLog());

  logOf(seat: Seat): (chunk: Buffer) => void {
    return (chunk) => this.botLogs[seat].write(chunk);
  }

  finish({ result, memories, replay }: MatchReport): MatchRecord {
    if (!replay) throw new Error('the match was not recorded');
    const logs = perSeat((seat) => gzipSync(this.botLogs[seat].text()));
    return { result, memories, logs, replay: writeReplay(replay) };
  }
}
