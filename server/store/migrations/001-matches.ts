import { bytesType, type Migration, required, table } from './migration.ts';

export const matches: Migration = {
  tables: ['matches', 'replays'],
  async up(db, engine) {
    await table(db, 'matches')
      .addColumn('id', 'text', (column) => column.primaryKey())
      .addColumn('finished_at', 'text', required)
      .addColumn('summary', 'text', required)
      .execute();
    await db.schema.createIndex('matches_by_time').ifNotExists().on('matches').column('finished_at').execute();
    await table(db, 'replays')
      .addColumn('match_id', 'text', (column) => column.primaryKey().references('matches.id'))
      .addColumn('bytes', bytesType(engine), required)
      .execute();
  },
};
