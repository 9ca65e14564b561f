import type { SelectQueryBuilder } from 'kysely';
import type { MatchSummary } from '../../shared/api/matches.ts';
import { outlastOutage } from '../base/outage.ts';
import type { GameBundle } from '../games/bundle.ts';
import type { Archive, ArchivedMatch } from './archive.ts';
import type { Database } from './database.ts';
import { storedBundle } from './game-versions.ts';
import { readColumn } from './json-columns.ts';
import type { Tables } from './tables.ts';

/** Keeps finished matches and their replays across restarts. A contest's games are found here too, once they have been shown. */
export class StoredArchive implements Archive {
  /** Nothing waits for the database after `stopping`. */
  constructor(
    private readonly db: Database,
    private readonly stopping?: AbortSignal,
  ) {}

  save(match: ArchivedMatch): Promise<void> {
    return outlastOutage(() => this.insert(match), this.stopping);
  }

  async summary(id: string): Promise<MatchSummary | undefined> {
    const row = await this.db.selectFrom('matches').select('summary').where('id', '=', id).executeTakeFirst();
    if (row) return readColumn('matches.summary', row.summary);
    const game = await this.shownGame(id).select(['result', 'finished_at', 'game_version']).executeTakeFirst();
    if (!game) return undefined;
    const result = readColumn('games.result', game.result);
    const names = result.seats.map(({ name }) => name);
    return {
      id,
      game: result.game,
      gameVersion: game.game_version ?? undefined,
      status: 'finished',
      names,
      turn: result.turns,
      createdAt: game.finished_at,
      result,
    };
  }

  async replay(id: string): Promise<Uint8Array | undefined> {
    const row =
      (await this.db.selectFrom('replays').select('bytes').where('match_id', '=', id).executeTakeFirst()) ??
      (await this.shownGame(id).innerJoin('recordings', 'game', 'id').select('replay as bytes').executeTakeFirst());
    return row && new Uint8Array(row.bytes);
  }

  async recent(count: number): Promise<MatchSummary[]> {
    const rows = await this.db
      .selectFrom('matches')
      .select('summary')
      .orderBy('finished_at', 'desc')
      .limit(count)
      .execute();
    return rows.map((row) => readColumn('matches.summary', row.summary));
  }

  gameBundle(key: string): Promise<GameBundle | undefined> {
    return storedBundle(this.db, key);
  }

  /** A commit whose answer was lost may have been stored all the same. */
  private async insert({ summary, replay }: ArchivedMatch): Promise<void> {
    const { id } = summary;
    await this.db.transaction().execute(async (db) => {
      const added = await db
        .insertInto('matches')
        .values({ id, finished_at: new Date().toISOString(), summary: JSON.stringify(summary) })
        .onConflict((conflict) => conflict.doNothing())
        .returning('id')
        .executeTakeFirst();
      if (added && replay)
        await db
          .insertInto('replays')
          .values({ match_id: id, bytes: Buffer.from(replay) })
          .execute();
    });
  }

  private shownGame(id: string): SelectQueryBuilder<Tables, 'games', object> {
    return this.db.selectFrom('games').where('id', '=', id).where('shown', '=', 1);
  }
}
