import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { Kysely, type Migration, Migrator } from 'kysely';
import { InputError, messageOf } from '../../shared/errors.ts';
import { withPath } from '../files.ts';
import { sqliteDialect } from './sqlite.ts';

export interface Tables {
  matches: {
    id: string;
    /** In ISO form, which sorts as text. */
    finished_at: string;
    /** A MatchSummary as JSON. */
    summary: string;
  };
  /** Apart from `matches`, so that listing those reads no replay. */
  replays: { match_id: string; bytes: Uint8Array };
}

export type Database = Kysely<Tables>;

/** Applied in the order of their names. One that has been released never changes. */
const MIGRATIONS: Record<string, Migration> = {
  '001-matches': {
    async up({ schema }: Kysely<unknown>): Promise<void> {
      await schema
        .createTable('matches')
        .ifNotExists()
        .addColumn('id', 'text', (column) => column.primaryKey())
        .addColumn('finished_at', 'text', (column) => column.notNull())
        .addColumn('summary', 'text', (column) => column.notNull())
        .execute();
      await schema.createIndex('matches_by_time').ifNotExists().on('matches').column('finished_at').execute();
      await schema
        .createTable('replays')
        .ifNotExists()
        .addColumn('match_id', 'text', (column) => column.primaryKey().references('matches.id'))
        .addColumn('bytes', 'blob', (column) => column.notNull())
        .execute();
    },
  },
};

/** Opens the database in a data folder, making both if need be, and brings it up to date. */
export async function openDatabase(folder: string): Promise<Database> {
  withPath(folder, () => mkdirSync(folder, { recursive: true }));
  const path = join(folder, 'ringside.sqlite');
  try {
    const db = new Kysely<Tables>({ dialect: sqliteDialect(path) });
    const { error } = await new Migrator({ db, provider: { getMigrations: async () => MIGRATIONS } }).migrateToLatest();
    if (error) throw error;
    return db;
  } catch (error) {
    const newer = /previously executed migration/.test(messageOf(error));
    throw new InputError(
      `${path} cannot be opened: ${newer ? 'it was written by a newer Ringside' : messageOf(error)}`,
    );
  }
}
