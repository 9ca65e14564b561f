import { log } from '../base/log.ts';
import { PeriodicTask } from '../base/periodic-task.ts';
import { type Database, timestamp } from '../store/database.ts';
import { changeContest, findContest } from './contest.ts';
import { Ledger } from './ledger.ts';
import { Season } from './season.ts';

const LOOK_MS = 150;
const LONGEST_REST_MS = 3000;
/** It rests this many times as long as it worked, so that a large contest leaves the site its time. */
const REST = 10;

/** Keeps every contest moving. Any number of servers may each run one, as a look is made under the contest's lock. */
export class Director {
  private readonly ledgers = new Map<string, Ledger>();

  constructor(private readonly db: Database) {}

  /** `onNews` is called when there may be new jobs. */
  start(onNews: () => void): PeriodicTask {
    return new PeriodicTask('the director', LOOK_MS, async () => {
      const start = performance.now();
      const due = await this.db
        .selectFrom('contests')
        .select('id')
        .where((is) => is.or([is('revision', '>', is.ref('settled')), is('due_at', '<=', timestamp())]))
        .execute();
      let failed = false;
      for (const { id } of due) {
        await this.look(id).catch((err: unknown) => {
          log.error({ err, contest: id }, 'a contest could not be advanced, and will be tried again');
          failed = true;
        });
      }
      if (due.length > 0) onNews();
      return failed
        ? LONGEST_REST_MS
        : Math.min(LONGEST_REST_MS, Math.max(LOOK_MS, REST * (performance.now() - start)));
    });
  }

  async look(id: string): Promise<void> {
    const contest = await findContest(this.db, id);
    const known = this.ledgers.get(id);
    // A contest may have been deleted, and another made at its address.
    const ledger = known?.createdAt === contest.created_at ? known : new Ledger(contest.created_at);
    // A ledger is kept only if the look succeeds, as it remembers what it has stored.
    this.ledgers.delete(id);
    // The long read, after a start, is done without the lock.
    await ledger.catchUp(this.db, contest);
    await changeContest(this.db, id, async (change) => {
      await ledger.catchUp(change.db, change.contest);
      await new Season(change, ledger).advance();
    });
    this.ledgers.set(id, ledger);
  }
}
