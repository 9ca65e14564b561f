import { messageOf } from '../../../shared/base/errors.ts';
import { type DuelGame, type DuelPlan, playDuelGame } from './schedule.ts';

/** First the plan; then games by their numbers, or word to give up the game in hand. */
export type JobRequest = { readonly plan: DuelPlan } | number | 'abort';
export type JobNews = { readonly game: DuelGame } | { readonly error: string } | { readonly stalled: string };

const aborter = new AbortController();
const tell = (news: JobNews): void => void process.send?.(news, () => {});
let plan: DuelPlan;

// Ctrl-C reaches every process of the duel, and the first one decides what becomes of it.
process.on('SIGINT', () => {});
process.on('disconnect', () => process.exit());
process.on('message', (request: JobRequest) => {
  if (request === 'abort') {
    aborter.abort();
  } else if (typeof request === 'number') {
    playDuelGame(plan, request, aborter.signal, (stalled) => tell({ stalled })).then(
      (game) => tell({ game }),
      (error: unknown) => tell({ error: messageOf(error) }),
    );
  } else {
    plan = request.plan;
  }
});
