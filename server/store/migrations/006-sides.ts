import { sql } from 'kysely';
import { bytesType, index, type Migration, required } from './migration.ts';

const SIDES = [0, 1];

/** The columns that a series had for each of its two sides, with the table that each refers to and its index. */
const SERIES_COLUMNS = SIDES.flatMap((side) => [
  { name: `team${side}`, to: 'teams', indexed: [`team${side}`, 'revision'] },
  { name: `submission${side}`, to: 'submissions', indexed: [`submission${side}`] },
]);

/** Gives each team of a series, and each of a game's logs, a row of its own, so that there can be any number. */
export const sides: Migration = {
  tables: ['sides', 'logs'],

  async up(db, engine) {
    await db.schema
      .createTable('sides')
      .addColumn('series', 'text', (column) => column.notNull().references('series.id').onDelete('cascade'))
      .addColumn('side', 'integer', required)
      .addColumn('team', 'text', (column) => column.notNull().references('teams.id').onDelete('cascade'))
      .addColumn('submission', 'text', (column) => column.notNull().references('submissions.id').onDelete('cascade'))
      .addColumn('revision', 'integer', required)
      .addPrimaryKeyConstraint('sides_key', ['series', 'side'])
      .execute();
    await db.schema
      .createTable('logs')
      .addColumn('game', 'text', (column) => column.notNull().references('games.id').onDelete('cascade'))
      .addColumn('side', 'integer', required)
      .addColumn('bytes', bytesType(engine), required)
      .addPrimaryKeyConstraint('logs_key', ['game', 'side'])
      .execute();
    for (const side of SIDES) {
      const [team, submission, log] = ['team', 'submission', 'log'].map((name) => sql.id(`${name}${side}`));
      await sql`insert into sides select id, ${sql.lit(side)}, ${team}, ${submission}, revision from series`.execute(
        db,
      );
      await sql`insert into logs select game, ${sql.lit(side)}, ${log} from recordings`.execute(db);
      await db.schema.alterTable('recordings').dropColumn(`log${side}`).execute();
    }
    for (const { name, indexed } of SERIES_COLUMNS) {
      await db.schema.dropIndex(`series_by_${indexed.join('_')}`).execute();
      await db.schema.alterTable('series').dropColumn(name).execute();
    }
    await index(db, 'sides', ['team', 'revision']).execute();
    await index(db, 'sides', ['submission']).execute();
  },

  async down(db, engine) {
    for (const table of ['logs', 'sides']) await db.schema.dropTable(table).execute();
    for (const side of SIDES)
      await db.schema.alterTable('recordings').addColumn(`log${side}`, bytesType(engine), required).execute();
    for (const { name, to, indexed } of SERIES_COLUMNS) {
      await sql`alter table series add column ${sql.id(name)} text not null
        constraint ${sql.id(`series_${name}_reference`)} references ${sql.id(to)} (id) on delete cascade`.execute(db);
      await index(db, 'series', indexed).execute();
    }
  },
};
