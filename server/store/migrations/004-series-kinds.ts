import type { Migration } from './migration.ts';

/** Gives columns of their own to two facts that only a series' label and key had told. */
export const seriesKinds: Migration = {
  tables: [],

  async up(db) {
    await db.schema
      .alterTable('series')
      .addColumn('challenge', 'integer', (column) => column.notNull().defaultTo(0))
      .execute();
    await db.updateTable('series').set({ challenge: 1 }).where('label', '=', 'Challenge').execute();

    await db.schema.alterTable('series').addColumn('section', 'text').execute();
    for (const section of ['main', 'third place', 'upper', 'lower', 'final'])
      await db.updateTable('series').set({ section }).where('key', 'like', `${section} %`).execute();
  },

  async down(db) {
    for (const column of ['challenge', 'section']) await db.schema.alterTable('series').dropColumn(column).execute();
  },
};
