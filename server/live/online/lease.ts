import type { SelectQueryBuilder } from 'kysely';
import { PeriodicTask } from '../../base/periodic-task.ts';
import { newId } from '../../base/secret.ts';
import { type Database, timestamp } from '../../store/database.ts';
import type { Tables } from '../../store/tables.ts';

export const LEASE_MS = 15_000;
const RENEW_MS = 3000;

/** Says that this process is alive, for as long as it has bots' connections or seats. An idle one writes nothing. */
export class Lease {
  readonly id = newId();
  private users = 0;
  private renewedAt = Number.NEGATIVE_INFINITY;
  private unbrokenSince = 0;
  private readonly renewals = new PeriodicTask("the online bots' lease", RENEW_MS, async () => {
    if (this.users > 0) await this.renew();
  });

  constructor(private readonly db: Database) {}

  /** After an outage every lease has lapsed. Only once this one has held for a whole term does that say anything of the others. */
  get isSteady(): boolean {
    return this.ageMs < 2 * RENEW_MS && this.renewedAt - this.unbrokenSince > LEASE_MS;
  }

  /** Gives the function that lets go of it, to be called once. */
  async hold(): Promise<() => void> {
    if (this.ageMs > 2 * RENEW_MS) await this.renew();
    this.users++;
    return () => void this.users--;
  }

  async close(): Promise<void> {
    await this.renewals.stop();
    if (this.ageMs < LEASE_MS) await this.db.deleteFrom('bot_leases').where('id', '=', this.id).execute();
  }

  private get ageMs(): number {
    return performance.now() - this.renewedAt;
  }

  private async renew(): Promise<void> {
    const until = timestamp(LEASE_MS);
    await this.db
      .insertInto('bot_leases')
      .values({ id: this.id, until })
      .onConflict((conflict) => conflict.column('id').doUpdateSet({ until }))
      .execute();
    if (this.ageMs > LEASE_MS) this.unbrokenSince = performance.now();
    this.renewedAt = performance.now();
  }
}

export function liveLeases(db: Database): SelectQueryBuilder<Tables, 'bot_leases', { id: string }> {
  return db.selectFrom('bot_leases').select('bot_leases.id').where('until', '>', timestamp());
}
