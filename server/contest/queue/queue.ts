import type { Selectable, SelectQueryBuilder } from 'kysely';
import { type Database, inBatches, timestamp } from '../../store/database.ts';
import type { Tables } from '../../store/tables.ts';

export type Job = Selectable<Tables['jobs']>;

/** Lower goes first. */
export const PRIORITY = { build: 1, round: 2, openEnded: 3 } as const;

const LONGEST_PAUSE_MS = 5 * 60_000;

/**
 * Hands out the jobs of the `jobs` table. That table is the truth: a job is added and removed in the same
 * transaction as its cause and its result. A job may be handed out twice, so each must count only once.
 */
export interface Queue {
  /** Says that the table may have new jobs. */
  nudge(): void;
  /** Runs up to `slots` jobs at once in this process. */
  work(slots: number, run: (id: string) => Promise<void>): void;
  /** The ids of the running jobs, here or elsewhere. */
  running(): Promise<string[]>;
  /** Takes no more jobs, and settles when those running here have ended. */
  close(): Promise<void>;
}

export async function addJobs(
  db: Database,
  jobs: readonly Pick<Job, 'id' | 'kind' | 'contest' | 'priority' | 'round'>[],
): Promise<void> {
  const fresh = { failures: 0, problem: null, not_before: timestamp() };
  for (const batch of inBatches(jobs)) {
    await db
      .insertInto('jobs')
      .values(batch.map((job) => ({ ...job, ...fresh })))
      .onConflict((conflict) => conflict.doNothing())
      .execute();
    const withOnlineBots = db
      .selectFrom('sides')
      .innerJoin('submissions', 'submissions.id', 'sides.submission')
      .select('series')
      .where(
        'series',
        'in',
        batch.map(({ id }) => id),
      )
      .where('online_bot', 'is not', null);
    await db.updateTable('jobs').set({ kind: 'online' }).where('id', 'in', withOnlineBots).execute();
  }
}

export async function removeJobs(db: Database, ids: readonly string[]): Promise<void> {
  for (const batch of inBatches(ids)) await db.deleteFrom('jobs').where('id', 'in', batch).execute();
}

/** The first jobs that a worker may run now, or that one if it may. */
export function readyJobs(db: Database, limit: number, id?: string): Promise<Job[]> {
  return dueJobs(db)
    .where('kind', '!=', 'online')
    .$if(id !== undefined, (query) => query.where('id', '=', id ?? ''))
    .limit(limit)
    .execute();
}

/** The series with an online bot that a server may play now, unless another has claimed them. */
export function readyOnlineJobs(db: Database): Promise<Job[]> {
  return dueJobs(db).where('kind', '=', 'online').execute();
}

/** A paused contest still builds. */
function dueJobs(db: Database): SelectQueryBuilder<Tables, 'jobs', Job> {
  const paused = db.selectFrom('contests').select('id').where('paused', '=', 1);
  return db
    .selectFrom('jobs')
    .selectAll()
    .where('not_before', '<=', timestamp())
    .where((is) => is.or([is('kind', '=', 'build'), is('contest', 'not in', paused)]))
    .orderBy('priority')
    .orderBy('not_before')
    .orderBy('round');
}

/** After the host's fault a job is never given up. It waits twice as long each time. */
export async function postpone(db: Database, { id, failures }: Job, problem: string): Promise<void> {
  const not_before = timestamp(Math.min(LONGEST_PAUSE_MS, 500 * 2 ** failures));
  await db
    .updateTable('jobs')
    .set({ failures: failures + 1, problem, not_before })
    .where('id', '=', id)
    .execute();
}
