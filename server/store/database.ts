import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { type Dialect, Kysely, Migrator } from 'kysely';
import { InputError, messageOf } from '../../shared/errors.ts';
import { codeOf, withPath } from '../files.ts';
import { type Engine, migrationsFor } from './migrations.ts';
import type { Tables } from './tables.ts';

export type Database = Kysely<Tables>;

/** A PostgreSQL URL if there is one, or else the folder of a SQLite file. */
export interface StorePlace {
  readonly data: string;
  readonly database?: string;
}

const ROWS_IN_A_STATEMENT = 200;

export function engineOf({ database }: StorePlace): Engine {
  return database === undefined ? 'sqlite' : 'postgres';
}

export function sqliteFile({ data }: StorePlace): string {
  return join(data, 'ringside.sqlite');
}

/** Opens the database, making it if need be, and brings it up to date or to the migration that is named. */
export async function openDatabase(place: StorePlace, migration?: string): Promise<Database> {
  const { data, database } = place;
  if (database === undefined) withPath(data, () => mkdirSync(data, { recursive: true, mode: 0o700 }));
  else if (!/^postgres(ql)?:\/\//.test(database))
    throw new InputError('--database takes a URL like postgres://USER:PASSWORD@HOST/NAME');
  try {
    const db = new Kysely<Tables>({ dialect: await dialectOf(place) });
    const migrator = new Migrator({ db, provider: { getMigrations: async () => migrationsFor(engineOf(place)) } });
    const { error } = await (migration === undefined ? migrator.migrateToLatest() : migrator.migrateTo(migration));
    if (!error) return db;
    await db.destroy();
    throw error;
  } catch (error) {
    const newer = /previously executed migration/.test(messageOf(error));
    const why = newer ? 'it was written by a newer Ringside' : messageOf(error) || codeOf(error);
    throw new InputError(`${database === undefined ? sqliteFile(place) : 'the database'} cannot be opened: ${why}`);
  }
}

async function dialectOf(place: StorePlace): Promise<Dialect> {
  return place.database === undefined
    ? (await import('./sqlite.ts')).sqliteDialect(sqliteFile(place))
    : (await import('./postgres.ts')).postgresDialect(place.database);
}

/** A statement takes only so many values. */
export function inBatches<T>(items: readonly T[]): T[][] {
  return Array.from({ length: Math.ceil(items.length / ROWS_IN_A_STATEMENT) }, (_, batch) =>
    items.slice(batch * ROWS_IN_A_STATEMENT, (batch + 1) * ROWS_IN_A_STATEMENT),
  );
}

/** The time as it is stored: in ISO form, which sorts as text. */
export function timestamp(afterMs = 0): string {
  return new Date(Date.now() + afterMs).toISOString();
}

export function flag(value: boolean | undefined): 0 | 1 {
  return value ? 1 : 0;
}
