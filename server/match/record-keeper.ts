import { gzipSync } from 'node:zlib';
import { strayNoticeIn } from '../../shared/base/stray-output.ts';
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
  /** By seat: what its author must be told of its output, if anything. */
  readonly notices?: readonly (string | undefined)[];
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
    const texts = result.seats.map((_, seat) => this.botLogs[seat]?.text() ?? '');
    const logs = texts.map((text) => gzipSync(text));
    return { result, memories, logs, notices: texts.map(strayNoticeIn), replay: writeReplay(replay) };
  }
}
