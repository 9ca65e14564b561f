import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { type Dialect, Kysely } from 'kysely';
import { InputError, messageOf } from '../../shared/base/errors.ts';
import { codeOf, withPath } from '../base/files.ts';
import { Outage } from '../base/outage.ts';
import { changeSchema, lastMigration } from './migrate.ts';
import { LATEST_MIGRATION, tablesAt } from './migrations/index.ts';
import type { AnyDatabase, Engine } from './migrations/migration.ts';
import type { Tables } from './tables.ts';

export type Database = Kysely<Tables>;

/** A PostgreSQL URL if there is one, or else the folder of a SQLite file. */
export interface StorePlace {
  readonly data: string;
  readonly database?: string;
}

const ROWS_IN_A_STATEMENT = 200;
const NEWER = 'it was written by a newer Ringside';

export function engineOf({ database }: StorePlace): Engine {
  return database === undefined ? 'sqlite' : 'postgres';
}

export function sqliteFile({ data }: StorePlace): string {
  return join(data, 'ringside.sqlite');
}

/** Opens the database, making it if need be, and brings it up to date, or at least to the migration that is named. */
export async function openDatabase(place: StorePlace, migration = LATEST_MIGRATION): Promise<Database> {
  const { data } = place;
  const engine = engineOf(place);
  if (engine === 'sqlite') withPath(data, () => mkdirSync(data, { recursive: true, mode: 0o700 }));
  return connect(place, async (db) => {
    await changeSchema(untyped(db), engine, ({ reached, migrateTo }) => migrateTo([migration, reached].sort()[1]));
    return db;
  });
}

export function untyped(db: Database): AnyDatabase {
  return db as unknown as AnyDatabase;
}

/** Opens a site's database without changing it, and says how far it has been migrated. */
export function openAsItIs(place: StorePlace): Promise<{ db: Database; migration: string }> {
  return connect(place, async (db) => {
    const migration = await lastMigration(untyped(db)).catch((error: unknown) => {
      if (codeOf(error) === '42P01' || /no such table/.test(messageOf(error))) return '';
      throw error;
    });
    if (migration === '') throw new InputError('it holds no Ringside site');
    if (!tablesAt(migration)) throw new InputError(NEWER);
    return { db, migration };
  });
}

async function connect<T>(place: StorePlace, prepare: (db: Database) => Promise<T>): Promise<T> {
  const { database } = place;
  if (database !== undefined && !/^postgres(ql)?:\/\//.test(database))
    throw new InputError('--database takes a URL like postgres://USER:PASSWORD@HOST/NAME');
  let db: Database | undefined;
  try {
    db = new Kysely<Tables>({ dialect: await dialectOf(place) });
    return await prepare(db);
  } catch (thrown) {
    await db?.destroy();
    const error = thrown instanceof Outage ? thrown.cause : thrown;
    const why = /previously executed migration/.test(messageOf(error)) ? NEWER : messageOf(error) || codeOf(error);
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
