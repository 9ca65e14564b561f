import type { Migration } from './migration.ts';

/** Teams that are the organisers' own bots, and how each upload did in its trial. */
export const houseBots: Migration = {
  tables: [],

  async up(db) {
    await db.schema.alterTable('teams').addColumn('house', 'text').execute();
    await db.schema.alterTable('submissions').addColumn('trial', 'text').execute();
  },

  async down(db) {
    await db.schema.alterTable('submissions').dropColumn('trial').execute();
    await db.schema.alterTable('teams').dropColumn('house').execute();
  },
};
