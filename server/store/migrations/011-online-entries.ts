import type { ColumnDefinitionBuilder } from 'kysely';
import { index, type Migration } from './migration.ts';

const unset = (column: ColumnDefinitionBuilder): ColumnDefinitionBuilder => column.notNull().defaultTo(0);

/** A team's submission may be an online bot, whose games a server plays under its lease. */
export const onlineEntries: Migration = {
  tables: [],

  async up(db) {
    await db.schema.alterTable('submissions').addColumn('online_bot', 'text').execute();
    await index(db, 'submissions', ['online_bot']).execute();
    await db.schema.alterTable('jobs').addColumn('lease', 'text').execute();
    await db.schema.alterTable('bot_seats').addColumn('in_contest', 'integer', unset).execute();
    await db.schema.alterTable('bot_seats').addColumn('recalled', 'integer', unset).execute();
  },

  async down(db) {
    await db.schema.alterTable('bot_seats').dropColumn('recalled').execute();
    await db.schema.alterTable('bot_seats').dropColumn('in_contest').execute();
    await db.schema.alterTable('jobs').dropColumn('lease').execute();
    await db.schema.dropIndex('submissions_by_online_bot').execute();
    await db.schema.alterTable('submissions').dropColumn('online_bot').execute();
  },
};
