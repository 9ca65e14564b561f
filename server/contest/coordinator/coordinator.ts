import { log } from '../../base/log.ts';
import { PeriodicTask } from '../../base/periodic-task.ts';
import { type Database, timestamp } from '../../store/database.ts';
import { changeContest, findContest } from '../contest.ts';
import { ContestCache } from './cache.ts';
import { Pass } from './pass.ts';

const POLL_MS = 150;
const LONGEST_REST_MS = 3000;
/** It rests this many times as long as it worked, so that a large contest leaves the site its time. */
const REST = 10;

/** Keeps every contest moving. Any number of servers may each run one, as each pass is made under the contest's lock. */
export class Coordinator {
  private readonly caches = new Map<string, ContestCache>();

  constructor(private readonly db: Database) {}

  /** `onJobs` is called when there may be new jobs. */
  start(onJobs: () => void): PeriodicTask {
    return new PeriodicTask('the coordinator', POLL_MS, async () => {
      const start = performance.now();
      const due = await this.db
        .selectFrom('contests')
        .select('id')
        .where((is) => is.or([is('revision', '>', is.ref('settled')), is('due_at', '<=', timestamp())]))
        .execute();
      let failed = false;
      for (const { id } of due) {
        await this.advance(id).catch((err: unknown) => {
          log.error({ err, contest: id }, 'a contest could not be advanced, and will be tried again');
          failed = true;
        });
      }
      if (due.length > 0) onJobs();
      return failed
        ? LONGEST_REST_MS
        : Math.min(LONGEST_REST_MS, Math.max(POLL_MS, REST * (performance.now() - start)));
    });
  }

  async advance(id: string): Promise<void> {
    const contest = await findContest(this.db, id);
    const known = this.caches.get(id);
    // A contest may have been deleted, and another made at its address.
    const cache = known?.createdAt === contest.created_at ? known : new ContestCache(contest.created_at);
    // A cache is kept only if the pass succeeds, as it remembers what it has stored.
    this.caches.delete(id);
    // The long read, after a start, is done without the lock.
    await cache.catchUp(this.db, contest);
    await changeContest(this.db, id, async (transaction) => {
      await cache.catchUp(transaction.db, transaction.contest);
      await new Pass(transaction, cache).advance();
    });
    this.caches.set(id, cache);
  }
}
