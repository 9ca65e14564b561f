import { once } from 'node:events';
import { copyFileSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { dirname, join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { sql } from 'kysely';
import { describe, expect, test } from 'vitest';
import { restoreBackup, writeBackup } from '../../../server/store/backup.ts';
import { openDatabase, sqliteFile } from '../../../server/store/database.ts';
import { LATEST_MIGRATION, tablesAt } from '../../../server/store/migrations/index.ts';
import { StoredArchive } from '../../../server/store/stored-archive.ts';
import { ringside, scratch } from '../../support/cli.ts';
import { query } from '../../support/daemons.ts';
import { serve } from '../../support/server.ts';
import { ENGINES, newStore } from '../../support/site.ts';

const HEADING = { format: 'ringside-backup', version: 1, migration: '002-contests', ownTablesOnly: true };
const backupOf = (...lines) =>
  join(
    scratch({
      backup: gzipSync(lines.map((line) => `${typeof line === 'string' ? line : JSON.stringify(line)}\n`).join(''), {
        level: 1,
      }),
    }),
    'backup',
  );

const OLD_MATCH = {
  id: 'old',
  game: 'paintball',
  status: 'finished',
  names: ['é', 'b'],
  turn: 0,
  createdAt: '2026-01-01T00:00:00.000Z',
  result: null,
};
const MATCH = { table: 'matches', row: { id: 'm', finished_at: 'then', summary: '{}' } };
const matchesIn = async (store) => (await store.db()).selectFrom('matches').selectAll().execute();

describe.each(ENGINES)('on %s', (engine) => {
  test('a database from before contests opens with its matches and replays whole', async () => {
    const store = await newStore(engine);
    const old = await openDatabase(store.place, '001-matches');
    await new StoredArchive(old).save({ summary: OLD_MATCH, replay: Uint8Array.of(0, 255, 7) });
    await old.destroy();
    const archive = new StoredArchive(await store.db());
    expect([await archive.recent(5), await archive.replay('old')]).toEqual([[OLD_MATCH], Uint8Array.of(0, 255, 7)]);
  });

  test('a database from a newer release is left alone', async () => {
    const store = await newStore(engine);
    await sql`insert into kysely_migration values ('999-future', '2100-01-01')`.execute(await store.db());
    await expect(openDatabase(store.place)).rejects.toThrow(/written by a newer Ringside/);
  });

  test('a damaged backup restores nothing, and says why', async () => {
    const store = await newStore(engine);
    const row = MATCH;
    for (const [lines, cause] of [
      [[{ ...HEADING, migration: 'constructor' }], /written by a newer Ringside/],
      [[HEADING, row, row, { rows: 2 }], /a row of matches cannot be stored/],
      [[HEADING, row, { rows: 2 }], /it is damaged/],
      [[HEADING, row], /its end is missing/],
      [[HEADING, row, { rows: 1 }, row], /it is damaged/],
      [[HEADING, row, { table: 'other', row: {} }, { rows: 2 }], /it is damaged/],
      [[HEADING, row, 'x'.repeat(33 * 2 ** 20)], /a line is longer than any row/],
    ])
      await expect(restoreBackup(store.place, backupOf(...lines))).rejects.toMatchObject({
        name: 'InputError',
        message: expect.stringMatching(cause),
      });
    expect(await (await store.db()).selectFrom('matches').selectAll().execute()).toEqual([]);
  });

  test('a backup with a wrong checksum restores nothing', async () => {
    const [store, file] = [await newStore(engine), backupOf(HEADING, MATCH, { rows: 1 })];
    const bytes = readFileSync(file);
    bytes[bytes.length - 8] ^= 1;
    writeFileSync(file, bytes);
    await expect(restoreBackup(store.place, file)).rejects.toThrow(/damaged/);
    expect(await matchesIn(store)).toEqual([]);
  });

  test("a backup that took other programs' tables, and one of Ringside's twice, restores Ringside's once", async () => {
    const store = await newStore(engine);
    const foreign = { table: 'pg_stat_statements', row: { toplevel: true, calls: 1 } };
    const file = backupOf({ ...HEADING, ownTablesOnly: undefined }, MATCH, MATCH, foreign, foreign, {
      rows: 4,
    });
    expect(await ringside(['restore', file, ...store.words])).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('Restored 1 row '),
      stderr: expect.stringMatching(/^The table .pg_stat_statements. is not Ringside's, and is left out.\n$/),
    });
    expect(await matchesIn(store)).toEqual([MATCH.row]);
  });

  test('an older backup outlasts one of the wrong database, one that is interrupted and one that cannot be read back', async () => {
    const [store, file] = [await newStore(engine), backupOf(HEADING, MATCH, { rows: 1 })];
    const good = readFileSync(file);
    await expect(writeBackup(store.place, file)).rejects.toThrow(/holds no (database|Ringside site)/);
    const db = await store.db();
    await expect(writeBackup(store.place, file, AbortSignal.abort())).rejects.toThrow(/aborted/);
    await db.insertInto('matches').values(MATCH.row).execute();
    await db
      .insertInto('replays')
      .values({ match_id: MATCH.row.id, bytes: Buffer.alloc(25 * 2 ** 20) })
      .execute();
    await expect(writeBackup(store.place, file)).rejects.toThrow(/could not be read back, so it was not kept/);
    expect([readdirSync(dirname(file)), readFileSync(file)]).toEqual([['backup'], good]);
  });

  test('a backup does not migrate the database, and restores', async () => {
    const [store, other, file] = [await newStore(engine), await newStore(engine), join(scratch(), 'backup')];
    const old = await openDatabase(store.place, '001-matches');
    await new StoredArchive(old).save({ summary: OLD_MATCH, replay: Uint8Array.of(7) });
    expect(await writeBackup(store.place, file)).toBe(2);
    expect((await old.introspection.getTables()).map(({ name }) => name)).toEqual(['matches', 'replays']);
    await old.destroy();
    await restoreBackup(other.place, file);
    expect(await new StoredArchive(await other.db()).replay('old')).toEqual(Uint8Array.of(7));
  });

  test('every table that the migrations make is one that a backup takes', async () => {
    const tables = await (await (await newStore(engine)).db()).introspection.getTables();
    expect(tables.map(({ name }) => name).sort()).toEqual(tablesAt(LATEST_MIGRATION).sort());
  });
});

describe('the SQLite file, copied alone,', () => {
  async function copyOf({ place }) {
    const copy = await newStore();
    copyFileSync(sqliteFile(place), sqliteFile(copy.place));
    return copy;
  }
  const contestsIn = async (store) => (await store.db()).selectFrom('contests').select('id').execute();

  test.each(['SIGINT', 'SIGTERM', 'SIGHUP'])('is whole after %s', async (signal) => {
    const store = await newStore();
    const { command } = await serve(['--demo', '--jobs', 0, ...store.words]);
    expect((await command.stop(signal)).status).toBe(0);
    expect(await contestsIn(await copyOf(store))).toEqual([{ id: 'demo' }]);
  });

  test('is whole after a crash, once any command has opened it, even one that fails', async () => {
    const taken = createServer().listen(0, '127.0.0.1').unref();
    await once(taken, 'listening');
    for (const [words, status] of [
      [['backup', 'site.backup'], 0],
      [['serve', '--jobs', 0, '--port', taken.address().port], 2],
    ]) {
      const store = await newStore();
      await (await serve(['--demo', '--jobs', 0, ...store.words])).command.stop('SIGKILL');
      expect((await ringside([...words, ...store.words])).status).toBe(status);
      expect(await contestsIn(await copyOf(store))).toEqual([{ id: 'demo' }]);
    }
  });

  test('is whole after a restore, and no backup takes its place', async () => {
    const store = await newStore();
    await ringside(['restore', backupOf(HEADING, MATCH, { rows: 1 }), ...store.words]);
    await expect(writeBackup(store.place, sqliteFile(store.place))).rejects.toThrow(/is the database itself/);
    expect(await matchesIn(await copyOf(store))).toEqual([MATCH.row]);
  });
});

describe('a PostgreSQL database that other programs use too', () => {
  async function sharedStore() {
    const store = await newStore('postgres');
    await query(
      store.place.database,
      `create extension pg_stat_statements;
      create table invoices as select true as paid;
      create schema shop;
      create table shop.orders as select 1 as id;
      create table shop.matches as select 'not ours' as summary;
      create table shop.kysely_migration as select '001-shop' as name`,
    );
    return store;
  }

  test("is backed up and restored into, with Ringside's tables alone", async () => {
    const [from, into, file] = [await sharedStore(), await sharedStore(), join(scratch(), 'backup')];
    await (await from.db()).insertInto('matches').values(MATCH.row).execute();
    await writeBackup(from.place, file);
    const lines = String(gunzipSync(readFileSync(file)))
      .trim()
      .split('\n');
    expect(lines.map((line) => JSON.parse(line))).toEqual([
      { ...HEADING, migration: LATEST_MIGRATION },
      MATCH,
      { rows: 1 },
    ]);
    await restoreBackup(into.place, file);
    expect(await matchesIn(into)).toEqual([MATCH.row]);
    expect(await query(into.place.database, 'select * from invoices, shop.matches')).toEqual([
      { paid: true, summary: 'not ours' },
    ]);
  });

  test("keeps a table that has the name of one of Ringside's, which can have a schema of its own", async () => {
    const { place } = await newStore('postgres');
    const file = backupOf(HEADING, MATCH, { rows: 1 });
    await query(place.database, `create table settings as select 'a' as name, 'b' as value; create schema arena`);
    await expect(restoreBackup(place, file)).rejects.toThrow(/its table "settings" is not Ringside's/);
    await restoreBackup({ database: `${place.database}?options=-csearch_path=arena` }, file);
    expect(await query(place.database, 'select * from settings, arena.matches')).toEqual([
      { name: 'a', value: 'b', ...MATCH.row },
    ]);
  });
});
