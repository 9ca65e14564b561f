import { index, type Migration, required, table } from './migration.ts';

export const people: Migration = {
  tables: ['profiles', 'audit'],

  async up(db) {
    await table(db, 'profiles')
      .addColumn('person', 'text', (column) => column.notNull().references('user.id').onDelete('cascade'))
      .addColumn('email', 'text')
      .addColumn('banned', 'integer', (column) => column.notNull().defaultTo(0))
      .addPrimaryKeyConstraint('profiles_key', ['person'])
      .execute();
    await index(db, 'profiles', ['email']).unique().execute();

    // It has no foreign keys, as an entry outlives the accounts and the contest that it names.
    await table(db, 'audit')
      .addColumn('id', 'text', required)
      .addColumn('at', 'text', required)
      .addColumn('person', 'text', required)
      .addColumn('actor', 'text', required)
      .addColumn('action', 'text', required)
      .addColumn('details', 'text', required)
      .addColumn('folded', 'text', required)
      .addColumn('finished', 'integer', required)
      .addPrimaryKeyConstraint('audit_key', ['id'])
      .execute();
    await index(db, 'audit', ['at']).execute();
  },
};
