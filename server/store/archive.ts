import type { MatchSummary } from '../../shared/api.ts';
import type { Archive, ArchivedMatch } from '../rooms/archive.ts';
import type { Database } from './database.ts';

/** Keeps finished matches and their replays across restarts. */
export class StoredArchive implements Archive {
  constructor(private readonly db: Database) {}

  async save({ summary, replay }: ArchivedMatch): Promise<void> {
    const { id } = summary;
    await this.db.transaction().execute(async (db) => {
      await db
        .insertInto('matches')
        .values({ id, finished_at: new Date().toISOString(), summary: JSON.stringify(summary) })
        .execute();
      if (replay)
        await db
          .insertInto('replays')
          .values({ match_id: id, bytes: Buffer.from(replay) })
          .execute();
    });
  }

  async summary(id: string): Promise<MatchSummary | undefined> {
    const row = await this.db.selectFrom('matches').select('summary').where('id', '=', id).executeTakeFirst();
    return row && JSON.parse(row.summary);
  }

  async replay(id: string): Promise<Uint8Array | undefined> {
    const row = await this.db.selectFrom('replays').select('bytes').where('match_id', '=', id).executeTakeFirst();
    return row && new Uint8Array(row.bytes);
  }

  async recent(count: number): Promise<MatchSummary[]> {
    const rows = await this.db
      .selectFrom('matches')
      .select('summary')
      .orderBy('finished_at', 'desc')
      .limit(count)
      .execute();
    return rows.map((row) => JSON.parse(row.summary));
  }
}
