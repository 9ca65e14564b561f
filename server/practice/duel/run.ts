import { poolFor } from '../../match/pool/pool.ts';
import { type DuelGame, type DuelPlan, playDuelGame } from './schedule.ts';

export interface DuelRun {
  readonly games: number;
  readonly jobs: number;
  /** Stops the duel, and gives up the games that are being played. */
  readonly signal: AbortSignal;
  /** Gets the games in order, whichever finished first, so that the number of jobs changes no figure. Return false to stop. */
  onGame(game: DuelGame): boolean;
  onStall(name: string): void;
}

export async function runDuel(plan: DuelPlan, { games, jobs, signal, onGame, onStall }: DuelRun): Promise<void> {
  const atOnce = Math.min(jobs, games);
  const pool = poolFor(atOnce);
  const finished = new Map<number, DuelGame>();
  let [started, reported] = [0, 0];
  let stopped = false;

  function stop(): Promise<void> {
    stopped = true;
    return pool.close();
  }

  function report(game: DuelGame): void {
    finished.set(game.number, game);
    for (let next = finished.get(reported); next && !stopped; next = finished.get(reported)) {
      finished.delete(reported++);
      if (!onGame(next)) void stop();
    }
  }

  async function playGames(): Promise<void> {
    while (started < games && !stopped) report(await playDuelGame(pool, plan, started++, onStall));
  }

  signal.addEventListener('abort', stop);
  try {
    await Promise.all(Array.from({ length: atOnce }, playGames));
  } catch (error) {
    if (!stopped) throw error;
  } finally {
    await stop();
  }
}
