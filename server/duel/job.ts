import { parentPort, workerData } from 'node:worker_threads';
import { messageOf } from '../../shared/errors.ts';
import { type DuelGame, type DuelPlan, playDuelGame } from './schedule.ts';

/** A game's number, or word to give up the game in hand. */
export type JobRequest = number | 'abort';
export type JobNews = { readonly game: DuelGame } | { readonly error: string } | { readonly stalled: string };

const aborter = new AbortController();
const tell = (news: JobNews): void => parentPort?.postMessage(news);

parentPort?.on('message', (request: JobRequest) => {
  if (request === 'abort') return aborter.abort();
  playDuelGame(workerData as DuelPlan, request, aborter.signal, (stalled) => tell({ stalled })).then(
    (game) => tell({ game }),
    (error: unknown) => tell({ error: messageOf(error) }),
  );
});
