import { Queue as Bull, Worker } from 'bullmq';
import type { Redis } from 'ioredis';
import { log } from '../../base/log.ts';
import { unlessSilent } from '../../base/outage.ts';
import { PeriodicTask } from '../../base/periodic-task.ts';
import type { Database } from '../../store/database.ts';
import { type Queue, readyJobs } from './queue.ts';

const NAME = 'ringside';
const FEED_MS = 500;
const REST_MS = 1000;
/** Redis holds only the head of the queue. */
const JOBS_AHEAD = 500;

/** A dead worker's job is handed on within about ten seconds, however often that happens. */
const STALL_SETTINGS = { lockDuration: 6000, stalledInterval: 2000, maxStalledCount: Number.MAX_SAFE_INTEGER };

/** For many machines. Redis is topped up from the table all the time, so it may lose everything. */
export class BullQueue implements Queue {
  private readonly bull: Bull;
  private readonly feeder: PeriodicTask;
  private readonly inProgress = new Set<Promise<void>>();
  private worker: Worker | undefined;

  constructor(
    private readonly db: Database,
    private readonly connection: Redis,
  ) {
    this.bull = new Bull(NAME, { connection, defaultJobOptions: { removeOnComplete: true, removeOnFail: true } });
    this.bull.on('error', (err) => log.debug({ err }, 'the queue lost Redis'));
    this.feeder = new PeriodicTask('feeding the queue', FEED_MS, () => this.feed());
  }

  nudge(): void {
    this.feeder.nudge();
  }

  work(concurrency: number, run: (id: string) => Promise<void>): void {
    const take = ({ name }: { name: string }): Promise<void> => {
      const done = run(name).finally(() => this.inProgress.delete(done));
      this.inProgress.add(done);
      return done;
    };
    const worker = new Worker(NAME, take, { connection: this.connection, concurrency, ...STALL_SETTINGS });
    this.worker = worker.on('error', (err) => {
      if (err.name !== 'ReplyError') return log.debug({ err }, 'the worker lost Redis');
      if (worker.isPaused()) return;
      // BullMQ would ask again at once, for as long as Redis refuses.
      log.warn({ err }, 'Redis refused the worker, which will try again');
      void worker.pause(true);
      setTimeout(() => worker.closing ?? worker.resume(), REST_MS).unref();
    });
  }

  async running(): Promise<string[]> {
    if (this.connection.status !== 'ready') return [];
    try {
      return (await unlessSilent('Redis', this.bull.getActive())).map(({ name }) => name);
    } catch (err) {
      log.warn({ err }, 'Redis did not say which jobs are running');
      return [];
    }
  }

  async close(): Promise<void> {
    const reachable = this.connection.status === 'ready';
    const closed = Promise.allSettled([this.feeder.stop(), this.worker?.close(!reachable)]);
    await Promise.allSettled(this.inProgress);
    if (reachable)
      await unlessSilent('Redis', closed).catch((err: unknown) => log.warn({ err }, 'the queue was left open'));
  }

  /** A job that Redis already has is not added again. */
  private async feed(): Promise<void> {
    if (this.connection.status !== 'ready') return;
    const jobs = await readyJobs(this.db, JOBS_AHEAD);
    await this.bull.addBulk(
      jobs.map(({ id, priority }) => ({ name: id, data: {}, opts: { jobId: `job-${id}`, priority } })),
    );
  }
}
