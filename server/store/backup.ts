import { createReadStream, createWriteStream, existsSync, openSync, renameSync, rmSync } from 'node:fs';

import { pipeline } from 'node:stream/promises';
import { createGunzip, createGzip } from 'node:zlib';
import { type Kysely, sql } from 'kysely';
import { z } from 'zod';
import { InputError, messageOf } from '../../shared/errors.ts';
import { checkShape, parseJson } from '../../shared/shape.ts';
import { checkWritable, codeOf, isDiskFull, withPath } from '../files.ts';
import { engineOf, openDatabase, type StorePlace, sqliteFile } from './database.ts';
import { migrationsFor } from './migrations.ts';

type Row = Record<string, unknown>;
type AnyDatabase = Kysely<Record<string, Row>>;

/** Few, as a row may hold megabytes. */
const ROWS_AT_ONCE = 20;
/** Room for the largest replay and two logs, in base 64. */
const MAX_LINE_LENGTH = 32 * 2 ** 20;

/** A transaction that sees one moment, and keeps no writer waiting. */
const SNAPSHOT = { sqlite: 'begin deferred', postgres: 'begin isolation level repeatable read' } as const;

const heading = z.object({ format: z.literal('ringside-backup'), version: z.literal(1), migration: z.string() });
const cell = z.union([z.string(), z.number(), z.null(), z.object({ base64: z.string() })]);
const line = z.union([z.object({ table: z.string(), row: z.record(z.string(), cell) }), z.object({ rows: z.int() })]);

/** Writes the whole database as it is at one moment, while the server runs: gzipped JSON, a row to a line. Gives the row count. */
export async function writeBackup(place: StorePlace, path: string): Promise<number> {
  if (engineOf(place) === 'sqlite' && !existsSync(sqliteFile(place)))
    throw new InputError(`${place.data} holds no database: name the server's folder with --data`);
  checkWritable(path);
  const db = (await openDatabase(place)) as unknown as AnyDatabase;
  const draft = `${path}.${process.pid}.part`;
  let rows = 0;
  async function* lines(from: AnyDatabase, tables: readonly string[]): AsyncGenerator<string> {
    const migration = Object.keys(migrationsFor(engineOf(place))).at(-1);
    yield `${JSON.stringify({ format: 'ringside-backup', version: 1, migration })}\n`;
    for (const table of tables) {
      for await (const row of rowsOf(from, table, place)) {
        rows++;
        yield `${JSON.stringify({ table, row: mapValues(row, toText) })}\n`;
      }
    }
    yield `${JSON.stringify({ rows })}\n`;
  }
  try {
    const tables = await tablesOf(db);
    await db.connection().execute(async (from) => {
      await sql.raw(SNAPSHOT[engineOf(place)]).execute(from);
      await pipeline(lines(from, tables), createGzip(), createWriteStream(draft, { mode: 0o600, flush: true }));
      await sql`rollback`.execute(from);
    });
    renameSync(draft, path);
    return rows;
  } finally {
    rmSync(draft, { force: true });
    await db.destroy();
  }
}

/** Fills an empty database of either kind, wholly or not at all. */
export async function restoreBackup(place: StorePlace, path: string): Promise<number> {
  const lines = linesOf(path);
  const next = async <T>(shape: z.ZodType<T>): Promise<T> => {
    try {
      return checkShape(shape, parseJson((await lines.next()).value || ''));
    } catch (error) {
      throw new InputError(
        `${path}: it is not a Ringside backup, or it is damaged (${codeOf(error) || messageOf(error)})`,
      );
    }
  };

  const { migration } = await next(heading);
  if (!Object.hasOwn(migrationsFor(engineOf(place)), migration))
    throw new InputError(`${path}: it was written by a newer Ringside`);
  const db = (await openDatabase(place, migration)) as unknown as AnyDatabase;
  try {
    const tables = await tablesOf(db);
    return await db.transaction().execute(async (into) => {
      await clearUnused(into, tables);
      for (let rows = 0; ; rows++) {
        const read = await next(line);
        if ('rows' in read && read.rows === rows) return rows;
        if ('rows' in read || !tables.includes(read.table)) throw new InputError(`${path}: it is damaged`);
        await into
          .insertInto(read.table)
          .values(mapValues(read.row, fromText))
          .execute()
          .catch((error: unknown) => {
            throw isDiskFull(error)
              ? error
              : new InputError(`${path}: a row of ${read.table} cannot be stored (${messageOf(error)})`);
          });
      }
    });
  } finally {
    await db.destroy();
  }
}

function linesOf(path: string): AsyncGenerator<string, void> {
  const file = createReadStream(path, { fd: withPath(path, () => openSync(path, 'r')) });
  const text = createGunzip();
  file.on('error', (error) => text.destroy(error));
  return (async function* () {
    let unfinished = '';
    for await (const chunk of file.pipe(text).setEncoding('utf8')) {
      const [rest, ...lines] = String(chunk).split('\n');
      unfinished += rest;
      if (unfinished.length > MAX_LINE_LENGTH) throw new InputError('a line is longer than any row');
      for (const line of lines) {
        yield unfinished;
        unfinished = line;
      }
    }
  })();
}

/** A server that has only been started has made a secret and a link, which nobody will miss. */
async function clearUnused(db: AnyDatabase, tables: readonly string[]): Promise<void> {
  for (const table of tables) {
    if (['settings', 'passes'].includes(table)) await db.deleteFrom(table).execute();
    else if (await db.selectFrom(table).selectAll().limit(1).executeTakeFirst())
      throw new InputError('the database is in use, and a backup is restored only into an empty one');
  }
}

/** In the order of their names, which puts `matches` before the `replays` that refer to them. */
async function tablesOf(db: AnyDatabase): Promise<string[]> {
  return (await db.introspection.getTables()).map(({ name }) => name).sort();
}

async function* rowsOf(db: AnyDatabase, table: string, place: StorePlace): AsyncGenerator<Row> {
  if (engineOf(place) === 'sqlite') return yield* db.selectFrom(table).selectAll().stream();
  await sql`declare backup cursor for select * from ${sql.table(table)}`.execute(db);
  for (let more = true; more; ) {
    const { rows } = await sql<Row>`fetch ${sql.lit(ROWS_AT_ONCE)} from backup`.execute(db);
    yield* rows;
    more = rows.length > 0;
  }
  await sql`close backup`.execute(db);
}

function mapValues<T>(row: Readonly<Record<string, T>>, change: (value: T) => unknown): Row {
  return Object.fromEntries(Object.entries(row).map(([name, value]) => [name, change(value)]));
}

function toText(value: unknown): unknown {
  return typeof value === 'object' && value !== null
    ? { base64: Buffer.from(value as Uint8Array).toString('base64') }
    : value;
}

function fromText(value: z.infer<typeof cell>): unknown {
  return typeof value === 'object' && value !== null ? Buffer.from(value.base64, 'base64') : value;
}
