import type { Game, Outcome } from '../../../shared/game/contract.ts';
import { isOwnGame } from '../../../shared/game/rules.ts';
import { keyOf } from '../../../shared/game/setup.ts';
import { download } from '../../base/api.ts';
import BotWorker from './worker/bot-worker.ts?worker';
import type { Printed, Report, Trial } from './worker/messages.ts';

/** A turn that takes longer than this ends the run. It is generous, as the rival thinks within it too. */
const TURN_LIMIT_MS = 5000;
const PROGRESS_MS = 200;

export interface TrialRecord {
  readonly trial: Trial;
  /** Those of the complete turns. */
  readonly moves: readonly (string | null)[];
  /** For each complete turn, the longest that the bot thought in it. */
  readonly times: readonly number[];
  readonly printed: readonly Printed[];
  readonly outcome?: Outcome;
  /** Why the match did not reach its end. */
  readonly failure?: Printed;
}

/** Plays a match in a worker of its own, and ends that worker however the match goes. */
export async function runTrial(
  game: Game,
  trial: Trial,
  signal: AbortSignal,
  onProgress: (turn: number) => void,
): Promise<TrialRecord> {
  const script = isOwnGame(game) ? await download('GET /games/:game/rules.js', { game: keyOf(game) }) : undefined;
  const rules = await script?.text();
  const record = { trial, moves: [] as (string | null)[], times: [] as number[], printed: [] as Printed[] };
  const worker = new BotWorker();
  const progress = setInterval(() => onProgress(record.times.length), PROGRESS_MS);
  let watchdog: ReturnType<typeof setTimeout> | undefined;

  const ending = await new Promise<Pick<TrialRecord, 'outcome' | 'failure'>>((end) => {
    const fail = (text: string, at?: Printed['at']): void => end({ failure: { turn: record.times.length, text, at } });
    const watch = (): void => {
      clearTimeout(watchdog);
      watchdog = setTimeout(
        () => fail(`No answer in ${TURN_LIMIT_MS / 1000} seconds. Is a loop endless?`),
        TURN_LIMIT_MS,
      );
    };
    worker.onerror = ({ message }) => fail(message || 'The script that runs bots could not be loaded');
    worker.onmessage = ({ data: report }: MessageEvent<Report>) => {
      if (report.kind === 'started' || report.kind === 'turn') watch();
      if (report.kind === 'printed') record.printed.push(report);
      if (report.kind === 'failed') fail(report.text, report.at);
      if (report.kind === 'over') end({ outcome: report.outcome });
      if (report.kind === 'turn') {
        record.moves.push(...report.moves);
        record.times.push(report.ms);
      }
    };
    signal.addEventListener('abort', () => fail('You stopped the bot'));
    if (signal.aborted) fail('You stopped the bot');
    worker.postMessage({ ...trial, rules });
  });

  worker.terminate();
  clearTimeout(watchdog);
  clearInterval(progress);
  return { ...record, ...ending };
}
