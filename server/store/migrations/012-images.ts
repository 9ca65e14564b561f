import { bytesType, type Migration, required, table } from './migration.ts';

export const images: Migration = {
  tables: ['images'],

  async up(db, engine) {
    await table(db, 'images')
      .addColumn('contest', 'text', (column) => column.notNull().references('contests.id').onDelete('cascade'))
      .addColumn('id', 'text', required)
      .addColumn('bytes', bytesType(engine), required)
      .addColumn('created_at', 'text', required)
      .addPrimaryKeyConstraint('images_key', ['contest', 'id'])
      .execute();
  },
};
