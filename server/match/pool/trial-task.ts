import { strayNoticeIn } from '../../../shared/base/stray-output.ts';
import { RulesError } from '../../../shared/game/rules.ts';
import { findGame } from '../../../shared/games/index.ts';
import { seatEntrant } from '../enter.ts';
import { runMatch } from '../loop.ts';
import type { MatchTask, TaskContext } from './match-tasks.ts';

const ANSWERS_WANTED = 5;
const LOG_LINES = 30;

export interface TrialReport {
  /** Why the bot is not fit to play, if it is not. */
  readonly problem?: string;
  /** Whether a busy machine could be the cause. */
  readonly wasSlow: boolean;
  /** For the bot's owner alone. */
  readonly log: string;
}

/** Plays only until the bot in seat 0 has answered a few times, or is at fault. One that starts slowly is waited for. */
export async function trial({ game: key, terms, entrants }: MatchTask, context: TaskContext): Promise<TrialReport> {
  const game = findGame(key);
  const players = entrants.map((entrant, seat) =>
    seatEntrant(entrant, { game, seat, seed: terms.seed, notes: seat === 0 }),
  );
  const { botLog } = players[0];
  const answers = (): number => botLog?.notes().filter(({ ms }) => ms !== undefined).length ?? 0;
  const enough = new AbortController();
  const stop = (): void => enough.abort();
  let failure: TrialReport | undefined;

  const report = await runMatch({
    game,
    terms,
    players,
    signal: AbortSignal.any([enough.signal, ...(context.signal ? [context.signal] : [])]),
    onTurn: () => answers() >= ANSWERS_WANTED && stop(),
    onFault(seat, { verdict, why, evidence }) {
      if (seat !== 0) return;
      failure = { problem: why, wasSlow: verdict === 'timeout', log: evidence ?? botLog?.lastLines(LOG_LINES) ?? '' };
      stop();
    },
  }).catch((error: unknown) => {
    // A mistake in an operator's rules is not the bot's, and must not keep it waiting.
    if (error !== enough.signal.reason && !(error instanceof RulesError)) throw error;
  });

  if (failure) return failure;
  if (report && report.result.seats[0].skipped > 0 && answers() === 0)
    return { problem: 'it never answered in time', wasSlow: true, log: botLog?.lastLines(LOG_LINES) ?? '' };
  return { wasSlow: false, log: strayNoticeIn(botLog?.text() ?? '') ?? '' };
}
