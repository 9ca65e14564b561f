import { sql } from 'kysely';
import { log } from '../base/log.ts';
import { Outage, unlessSilent } from '../base/outage.ts';
import type { Database } from './database.ts';

/** A write that touches no row, which a read-only database refuses all the same. */
export async function whyUnwritable(db: Database): Promise<string | undefined> {
  try {
    await unlessSilent('the database', sql`update settings set value = value where 1 = 0`.execute(db));
    return undefined;
  } catch (err) {
    log.warn({ err }, 'the database is not ready');
    return err instanceof Outage ? err.message : 'the database does not answer';
  }
}
