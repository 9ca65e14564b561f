import { fork } from 'node:child_process';
import { setMaxListeners } from 'node:events';
import { setImmediate as nextPass } from 'node:timers/promises';
import { builtScript } from '../../base/paths.ts';
import type { JobNews, JobRequest } from './job.ts';
import { type DuelGame, type DuelPlan, playDuelGame } from './schedule.ts';

export interface DuelRun {
  readonly games: number;
  readonly jobs: number;
  /** Stops the duel, and gives up the games in hand. */
  readonly signal: AbortSignal;
  /** Gets the games in order, whichever finished first, so that the number of jobs changes no figure. Return false to stop. */
  onGame(game: DuelGame): boolean;
  onStall(name: string): void;
}

interface Job {
  play(number: number): Promise<DuelGame>;
  close?(): void;
}

export async function runDuel(plan: DuelPlan, { games, jobs, signal, onGame, onStall }: DuelRun): Promise<void> {
  const stopper = new AbortController();
  setMaxListeners(0, stopper.signal);
  signal.addEventListener('abort', () => stopper.abort());
  const finished = new Map<number, DuelGame>();
  let [started, reported] = [0, 0];
  let failure: { error: unknown } | undefined;

  function report(game: DuelGame): void {
    finished.set(game.number, game);
    for (let next = finished.get(reported); next && !stopper.signal.aborted; next = finished.get(reported)) {
      finished.delete(reported++);
      if (!onGame(next)) stopper.abort();
    }
  }

  async function work(job: Job): Promise<void> {
    try {
      while (started < games && !stopper.signal.aborted) report(await job.play(started++));
    } catch (error) {
      if (!stopper.signal.aborted) failure = { error };
      stopper.abort();
    } finally {
      job.close?.();
    }
  }

  const here: Job = { play: (number) => nextPass().then(() => playDuelGame(plan, number, stopper.signal, onStall)) };
  const count = Math.min(jobs, games);
  await Promise.all(
    Array.from({ length: count }, () => work(count === 1 ? here : inOwnProcess(plan, stopper.signal, onStall))),
  );
  if (failure) throw failure.error;
}

/** Not a thread: threads share one address space, and each one's spawning would stall the others. */
function inOwnProcess(plan: DuelPlan, signal: AbortSignal, onStall: (name: string) => void): Job {
  const worker = fork(builtScript('practice/duel/job.js'), {
    serialization: 'advanced',
    stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
  });
  const ask = (request: JobRequest): void => void (worker.connected && worker.send(request));
  ask({ plan });
  let waiter = { resolve: (_game: DuelGame): void => {}, reject: (_error: Error): void => {} };
  signal.addEventListener('abort', () => ask('abort'));
  worker.on('error', (error) => waiter.reject(error));
  worker.on('exit', () => waiter.reject(new Error("one of the duel's jobs died")));
  worker.on('message', (news: JobNews) => {
    if ('game' in news) waiter.resolve(news.game);
    else if ('error' in news) waiter.reject(new Error(news.error));
    else onStall(news.stalled);
  });
  return {
    play: (number) =>
      new Promise((resolve, reject) => {
        waiter = { resolve, reject };
        ask(number);
      }),
    close: () => worker.connected && worker.disconnect(),
  };
}
