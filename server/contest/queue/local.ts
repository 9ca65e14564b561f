import { setTimeout as sleep } from 'node:timers/promises';
import { log } from '../../base/log.ts';
import { PeriodicTask } from '../../base/periodic-task.ts';
import type { Database } from '../../store/database.ts';
import { type Queue, readyJobs } from './queue.ts';

const POLL_MS = 500;

/** For one process that does everything. What was running when it died is still in the table. */
export class LocalQueue implements Queue {
  private readonly inProgress = new Map<string, Promise<void>>();
  private poller: PeriodicTask | undefined;

  constructor(private readonly db: Database) {}

  nudge(): void {
    this.poller?.nudge();
  }

  work(slots: number, run: (id: string) => Promise<void>): void {
    this.poller = new PeriodicTask('the queue', POLL_MS, async () => {
      if (this.inProgress.size >= slots) return;
      for (const { id } of await readyJobs(this.db, slots)) {
        if (this.inProgress.size >= slots || this.inProgress.has(id)) continue;
        const done = run(id).catch((err: unknown) => {
          log.error({ err, job: id }, 'a job could not be put back');
          return sleep(4 * POLL_MS);
        });
        this.inProgress.set(
          id,
          done.then(() => this.release(id)),
        );
      }
    });
  }

  async running(): Promise<string[]> {
    return [...this.inProgress.keys()];
  }

  async close(): Promise<void> {
    await this.poller?.stop();
    await Promise.all(this.inProgress.values());
  }

  private release(id: string): void {
    this.inProgress.delete(id);
    this.nudge();
  }
}
