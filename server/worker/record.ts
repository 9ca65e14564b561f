import { gzipSync } from 'node:zlib';
import { type Replay, writeReplay } from '../../shared/replay/file.ts';
import { perSeat, type Seat } from '../../shared/seats.ts';
import type { GameRecord } from '../contest/games.ts';
import type { MatchReport } from '../match/loop.ts';
import { Notebook } from '../match/notebook.ts';

/** Gathers what a contest keeps of a match. Logs are kept whole: filing them turn by turn slows a match. */
export class RecordKeeper {
  private readonly notebooks = perSeat(() => new Notebook());

  logOf(seat: Seat): (chunk: Buffer) => void {
    return (chunk) => this.notebooks[seat].write(chunk);
  }

  finish({ result, memories, replay }: MatchReport): GameRecord {
    const logs = perSeat((seat) => gzipSync(this.notebooks[seat].text()));
    return { result, memories, logs, replay: writeReplay(replay as Replay) };
  }
}
