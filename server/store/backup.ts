import { createWriteStream, existsSync, realpathSync, renameSync, rmSync } from 'node:fs';
import { pipeline } from 'node:stream/promises';
import { createGzip } from 'node:zlib';
import { sql } from 'kysely';
import { InputError, messageOf } from '../../shared/base/errors.ts';
import { checkWritable, isDiskFull } from '../base/files.ts';
import { Outage } from '../base/outage.ts';
import { backupLines, readBackup, type TableRow } from './backup-file.ts';
import { engineOf, openAsItIs, openDatabase, type StorePlace, sqliteFile, untyped } from './database.ts';
import { changeSchema } from './migrate.ts';
import { tablesAt } from './migrations/index.ts';
import type { AnyDatabase } from './migrations/migration.ts';
import type { Row } from './row-json.ts';

/** Few, as a row may hold megabytes. */
const ROWS_AT_ONCE = 20;

/** A transaction that sees one moment, and keeps no writer waiting. */
const SNAPSHOT = { sqlite: 'begin deferred', postgres: 'begin isolation level repeatable read' } as const;

/**
 * Writes Ringside's tables as they are at one moment, while the server runs, and gives the row count. The file takes
 * its name, in place of any older one, only after it has been read back whole.
 */
export async function writeBackup(place: StorePlace, path: string, signal?: AbortSignal): Promise<number> {
  if (engineOf(place) === 'sqlite') checkSqliteFiles(place, path);
  checkWritable(path);
  const { db, migration } = await openAsItIs(place);
  const draft = `${path}.${process.pid}.part`;
  try {
    await untyped(db)
      .connection()
      .execute(async (from) => {
        await sql.raw(SNAPSHOT[engineOf(place)]).execute(from);
        const lines = backupLines(migration, rowsOf(from, tablesAt(migration) ?? [], place));
        await pipeline(lines, createGzip(), createWriteStream(draft, { mode: 0o600, flush: true }), { signal });
        await sql`rollback`.execute(from);
      });
    const rows = await readBack(draft, signal);
    renameSync(draft, path);
    return rows;
  } finally {
    rmSync(draft, { force: true });
    await db.destroy();
  }
}

/** Fills an empty database of either kind, wholly or not at all. `onForeign` hears of each table that is left out. */
export async function restoreBackup(
  place: StorePlace,
  path: string,
  onForeign?: (table: string) => void,
): Promise<number> {
  const { migration, rows } = await readBackup(path, onForeign);
  const db = untyped(await openDatabase(place, migration));
  try {
    return await changeSchema(db, engineOf(place), async ({ db: into, reached, migrateTo }) => {
      await clearUnused(into, tablesAt(reached) ?? []);
      // The database may be further on than the backup, whose rows must then pass through the later migrations.
      await migrateTo(migration);
      let count = 0;
      for await (const { table, row } of rows) {
        count++;
        await into
          .insertInto(table)
          .values(row)
          .execute()
          .catch((error: unknown) => {
            throw isDiskFull(error) || error instanceof Outage
              ? error
              : new InputError(`${path}: a row of ${table} cannot be stored (${messageOf(error)})`);
          });
      }
      await migrateTo(reached);
      return count;
    });
  } finally {
    await db.destroy();
  }
}

function checkSqliteFiles(place: StorePlace, backup: string): void {
  const file = sqliteFile(place);
  if (!existsSync(file)) throw new InputError(`${place.data} holds no database: name the server's folder with --data`);
  const own = ['', '-wal', '-shm'].map((ending) => realpathSync(file) + ending);
  if (existsSync(backup) && own.includes(realpathSync(backup)))
    throw new InputError(`${backup} is the database itself: give the backup another name`);
}

async function readBack(path: string, signal?: AbortSignal): Promise<number> {
  let count = 0;
  try {
    for await (const _ of (await readBackup(path)).rows) {
      signal?.throwIfAborted();
      count++;
    }
    return count;
  } catch (cause) {
    throw new Error(`the backup could not be read back, so it was not kept: ${messageOf(cause)}`, { cause });
  }
}

/** A server that has only been started has made a secret and a link, which nobody will miss. */
async function clearUnused(db: AnyDatabase, tables: readonly string[]): Promise<void> {
  for (const table of tables) {
    if (['settings', 'passes'].includes(table)) await db.deleteFrom(table).execute();
    else if (await db.selectFrom(table).selectAll().limit(1).executeTakeFirst())
      throw new InputError('the database is in use, and a backup is restored only into an empty one');
  }
}

async function* rowsOf(db: AnyDatabase, tables: readonly string[], place: StorePlace): AsyncGenerator<TableRow> {
  for (const table of tables) {
    const rows = engineOf(place) === 'sqlite' ? db.selectFrom(table).selectAll().stream() : throughCursor(db, table);
    for await (const row of rows) yield { table, row };
  }
}

async function* throughCursor(db: AnyDatabase, table: string): AsyncGenerator<Row> {
  await sql`declare backup cursor for select * from ${sql.table(table)}`.execute(db);
  for (let more = true; more; ) {
    const { rows } = await sql<Row>`fetch ${sql.lit(ROWS_AT_ONCE)} from backup`.execute(db);
    yield* rows;
    more = rows.length > 0;
  }
  await sql`close backup`.execute(db);
}
