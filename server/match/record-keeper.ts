import { gzipSync } from 'node:zlib';
import type { Pair } from '../../shared/game/seats.ts';
import { writeReplay } from '../../shared/replay/file.ts';
import type { MatchResult } from '../../shared/replay/result.ts';
import { BotLog } from '../bots/bot-log.ts';
import type { MatchReport } from './loop.ts';

/** A match as it is stored. The logs are by seat, and gzipped. */
export interface MatchRecord {
  readonly result: MatchResult;
  readonly memories?: Pair<string>;
  readonly replay: Uint8Array;
  readonly logs: Uint8Array[];
}

/** Gathers a match's record. Logs are kept whole, because filing them turn by turn slows a match. */
export class RecordKeeper {
  private readonly botLogs: BotLog[] = [];

  logOf(seat: number): (chunk: Buffer) => void {
    const botLog = new BotLog();
    this.botLogs[seat] = botLog;
    return (chunk) => botLog.write(chunk);
  }

  finish({ result, memories, replay }: MatchReport): MatchRecord {
    if (!replay) throw new Error('the match was not recorded');
    const logs = result.seats.map((_, seat) => gzipSync(this.botLogs[seat]?.text() ?? ''));
    return { result, memories, logs, replay: writeReplay(replay) };
  }
}
