import { type Migration, required, table } from './migration.ts';

/** Keeps every version of an operator's own games, and which of them each contest is played by. */
export const gameVersions: Migration = {
  tables: ['game_versions'],

  async up(db) {
    await table(db, 'game_versions')
      .addColumn('key', 'text', (column) => column.primaryKey())
      .addColumn('bundle', 'text', required)
      .execute();
    await db.schema.alterTable('contests').addColumn('game_version', 'text').execute();
  },

  async down(db) {
    await db.schema.alterTable('contests').dropColumn('game_version').execute();
  },
};
