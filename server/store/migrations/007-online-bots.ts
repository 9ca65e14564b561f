import type { ColumnDefinitionBuilder } from 'kysely';
import { index, type Migration, required, table } from './migration.ts';

const key = (column: ColumnDefinitionBuilder): ColumnDefinitionBuilder => column.primaryKey();
const counter = (column: ColumnDefinitionBuilder): ColumnDefinitionBuilder => column.notNull().defaultTo(0);
const ofBot = (column: ColumnDefinitionBuilder): ColumnDefinitionBuilder =>
  column.notNull().references('bots.id').onDelete('cascade');
const ofPerson = (column: ColumnDefinitionBuilder): ColumnDefinitionBuilder =>
  column.references('user.id').onDelete('cascade');

export const onlineBots: Migration = {
  tables: ['bots', 'bot_ratings', 'bot_results', 'bot_leases', 'bot_connections', 'bot_seats', 'bot_events'],

  async up(db) {
    await table(db, 'bots')
      .addColumn('id', 'text', key)
      .addColumn('name', 'text', required)
      .addColumn('owner', 'text', (column) => required(ofPerson(column)))
      .addColumn('created_at', 'text', required)
      .execute();
    await index(db, 'bots', ['owner']).execute();

    await table(db, 'bot_ratings')
      .addColumn('bot', 'text', ofBot)
      .addColumn('game', 'text', required)
      .addColumn('rating', 'integer', required)
      .addColumn('variability', 'integer', required)
      .addColumn('rated', 'integer', counter)
      .addColumn('wins', 'integer', counter)
      .addColumn('draws', 'integer', counter)
      .addColumn('losses', 'integer', counter)
      .addPrimaryKeyConstraint('bot_ratings_key', ['bot', 'game'])
      .execute();

    await table(db, 'bot_results')
      .addColumn('match_id', 'text', required)
      .addColumn('seat', 'integer', required)
      .addColumn('bot', 'text', ofBot)
      .addColumn('game', 'text', required)
      .addColumn('change', 'integer')
      .addColumn('unrated', 'text')
      .addColumn('at', 'text', required)
      .addPrimaryKeyConstraint('bot_results_key', ['match_id', 'seat'])
      .execute();
    await index(db, 'bot_results', ['bot', 'at']).execute();

    await table(db, 'bot_leases').addColumn('id', 'text', key).addColumn('until', 'text', required).execute();

    await table(db, 'bot_connections')
      .addColumn('id', 'text', key)
      .addColumn('lease', 'text', required)
      .addColumn('bot', 'text', required)
      .addColumn('name', 'text', required)
      .addColumn('game', 'text', required)
      .addColumn('holder', 'text', required)
      .addColumn('owner', 'text', ofPerson)
      .addColumn('games', 'integer', required)
      .addColumn('seeks_after', 'text')
      .addColumn('sought', 'integer', counter)
      .execute();
    await index(db, 'bot_connections', ['bot', 'game']).unique().execute();

    await table(db, 'bot_seats')
      .addColumn('id', 'text', key)
      .addColumn('lease', 'text', required)
      .addColumn('bot', 'text', required)
      .addColumn('game', 'text', required)
      .addColumn('holder', 'text', required)
      .addColumn('offer', 'text')
      .addColumn('dropped', 'integer', counter)
      .addColumn('ending', 'text')
      .addColumn('changed_at', 'text', required)
      .execute();
    await index(db, 'bot_seats', ['bot', 'game']).execute();

    await table(db, 'bot_events')
      .addColumn('id', 'text', key)
      .addColumn('reader', 'text', required)
      .addColumn('event', 'text', required)
      .execute();
    await index(db, 'bot_events', ['reader', 'id']).execute();
  },
};
