import { log } from '../../base/log.ts';
import type { Database } from '../../store/database.ts';
import { BotHub } from './hub.ts';
import { Lease } from './lease.ts';
import { OnlineMatches, type OnlineParts } from './matches.ts';
import { sweep } from './seats.ts';
import { Seeking } from './seeking.ts';

export interface OnlineSettings extends Pick<OnlineParts, 'db' | 'registry' | 'catalog'> {
  readonly guests: boolean;
  /** Whether no other server shares the database. */
  readonly alone: boolean;
}

export interface OnlineBots {
  readonly hub: BotHub;
  readonly lease: Lease;
  readonly matches: OnlineMatches;
  /** Finds no more matches for the bots. */
  stop(): Promise<void>;
  /** Call it once the matches have ended. */
  close(): Promise<void>;
}

export async function openOnlineBots({ guests, alone, ...parts }: OnlineSettings): Promise<OnlineBots> {
  const { db } = parts;
  if (alone) await forgetLastRun(db);
  const lease = new Lease(db);
  const hub = new BotHub(db, lease, guests);
  const matches = new OnlineMatches({ ...parts, lease, onNews: () => hub.nudge() });
  const seeking = new Seeking(db, hub, matches);
  return {
    hub,
    lease,
    matches,
    stop: () => seeking.stop(),
    async close(): Promise<void> {
      const warn = (err: unknown): void => log.warn({ err }, 'the online bots could not be unlisted');
      await matches.close();
      await hub.close().catch(warn);
      await lease.close().catch(warn);
    },
  };
}

/** After a crash, the bots that come back need not wait for their old connections to lapse. */
async function forgetLastRun(db: Database): Promise<void> {
  if (!(await db.selectFrom('bot_leases').select('id').limit(1).executeTakeFirst())) return;
  await db.deleteFrom('bot_leases').execute();
  await sweep(db);
}
