import { availableParallelism } from 'node:os';
import type { Redis } from 'ioredis';
import { InputError } from '../../shared/base/errors.ts';
import { log } from '../base/log.ts';
import { serveMetrics, watchGauge } from '../base/metrics.ts';
import { cgroupWarning, whyNoSandbox } from '../bots/checks/availability.ts';
import { type Database, openDatabase, type StorePlace } from '../store/database.ts';
import { LocalQueue } from './queue/local.ts';
import type { Queue } from './queue/queue.ts';
import { SubmissionRunner } from './submission-runner.ts';
import { Worker } from './worker.ts';

/** The flags that `serve` and `worker` share. */
export interface BackendSettings extends StorePlace {
  readonly redis?: string;
  readonly jobs?: number;
  readonly runUploadsWithoutSandbox?: boolean;
  readonly logLevel: string;
  readonly metricsPort?: number;
  readonly metricsHost: string;
  readonly drainSeconds: number;
}

/** The database, the queue, and what works on it. */
export interface Backend {
  readonly db: Database;
  readonly redis: Redis | undefined;
  readonly queue: Queue;
  readonly runner: SubmissionRunner;
  readonly worker: Worker;
  /** How many jobs this process runs at once. */
  readonly slots: number;
}

export async function openBackend(settings: BackendSettings): Promise<Backend> {
  if (settings.redis !== undefined && settings.database === undefined)
    throw new InputError('machines that share Redis must also share a PostgreSQL database: give --database too');
  log.level = settings.logLevel;
  // Libraries leave some of their calls to outside services unwatched. One that fails must not end every running game.
  process.on('unhandledRejection', (err) => log.error({ err }, 'a failure was not handled'));
  const db = await openDatabase(settings);
  const redis =
    settings.redis === undefined ? undefined : await (await import('../store/redis.ts')).connectRedis(settings.redis);
  const queue = redis ? new (await import('./queue/bull.ts')).BullQueue(db, redis) : new LocalQueue(db);
  const runner = new SubmissionRunner(db, settings.runUploadsWithoutSandbox ?? false);
  const objection = await runner.objection();
  if (objection !== undefined) log.warn(objection);
  const warning = (await whyNoSandbox()) === undefined && cgroupWarning();
  if (warning) log.warn(warning);

  watchGauge('ringside_jobs_waiting', 'Builds and series in the queue', async () => {
    const { count } = await db
      .selectFrom('jobs')
      .select(({ fn }) => fn.countAll<number>().as('count'))
      .executeTakeFirstOrThrow();
    return count;
  });
  if (settings.metricsPort !== undefined) await serveMetrics(settings.metricsPort, settings.metricsHost);
  // A match has two bots, and each should have a core.
  const slots = settings.jobs ?? Math.max(1, Math.floor(availableParallelism() / 2));
  return { db, redis, queue, runner, slots, worker: new Worker(db, queue, runner, slots) };
}
