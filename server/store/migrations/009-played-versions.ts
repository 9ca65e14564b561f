import type { Migration } from './migration.ts';

/** A contest may move to edited rules, so each of its games keeps the version that it was played by. */
export const playedVersions: Migration = {
  tables: [],

  async up(db) {
    await db.schema.alterTable('games').addColumn('game_version', 'text').execute();
    await db
      .updateTable('games')
      .set(({ selectFrom }) => ({
        game_version: selectFrom('series')
          .innerJoin('contests', 'contests.id', 'series.contest')
          .select('contests.game_version')
          .whereRef('series.id', '=', 'games.series'),
      }))
      .execute();
  },

  async down(db) {
    await db.schema.alterTable('games').dropColumn('game_version').execute();
  },
};
