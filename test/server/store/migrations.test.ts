import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { sql } from 'kysely';
import { describe, expect, onTestFinished, test } from 'vitest';
import { editContest } from '../../../server/contest/contest.ts';
import { removeContest } from '../../../server/contest/removal.ts';
import { heldSeries } from '../../../server/contest/series/held.ts';
import { restoreBackup, writeBackup } from '../../../server/store/backup.ts';
import { openAsItIs, openDatabase } from '../../../server/store/database.ts';
import { lastMigration } from '../../../server/store/migrate.ts';
import { tablesAt } from '../../../server/store/migrations/index.ts';
import { encodeRow } from '../../../server/store/row-json.ts';
import { scratch } from '../../support/cli.ts';
import { ENGINES, newStore } from '../../support/site.ts';

const RELEASED = join(import.meta.dirname, '../../release/pinned/a673acd/stored');
const BACKUP = join(RELEASED, 'site.backup');
const RELEASED_MIGRATION = '002-contests';

function closedAfterwards(db) {
  onTestFinished(() => db.destroy());
  return db;
}

/** A copy of the released site's own SQLite file, not migrated. */
async function releasedFile() {
  const data = scratch();
  for (const name of readdirSync(join(RELEASED, 'site')))
    writeFileSync(join(data, name.replace('.gz', '')), gunzipSync(readFileSync(join(RELEASED, 'site', name))));
  return closedAfterwards((await openAsItIs({ data })).db);
}

/** The released site in a store of either kind, and a way into it that does not migrate it. */
async function releasedSite(engine) {
  const store = await newStore(engine);
  await restoreBackup(store.place, BACKUP);
  return { store, old: closedAfterwards((await openAsItIs(store.place)).db) };
}

const rowsOf = (db, table) => db.selectFrom(table).selectAll().execute();

/** Every row of the released tables, in the released columns. */
async function contentOf(db) {
  const content = {};
  const [sides, logs] =
    (await lastMigration(db)) > RELEASED_MIGRATION ? [await rowsOf(db, 'sides'), await rowsOf(db, 'logs')] : [[], []];
  const movedFrom = {
    series: ({ id }) =>
      sides
        .filter(({ series }) => series === id)
        .flatMap(({ side, team, submission }) => [
          [`team${side}`, team],
          [`submission${side}`, submission],
        ]),
    recordings: ({ game }) => logs.filter((log) => log.game === game).map(({ side, bytes }) => [`log${side}`, bytes]),
  };
  for (const table of tablesAt(RELEASED_MIGRATION))
    content[table] = (await rowsOf(db, table))
      .map(({ challenge, section, game_version, house, trial, online_bot, lease, ...row }) =>
        encodeRow({ ...row, ...Object.fromEntries(movedFrom[table]?.(row) ?? []) }),
      )
      .map((row) => JSON.stringify(Object.entries(row).sort()))
      .sort();
  return content;
}

/** Copies of one released series, each with its own fields. */
async function addSeries(db, ...allFields) {
  const [model] = await rowsOf(db, 'series');
  await db
    .insertInto('series')
    .values(allFields.map((fields) => ({ ...model, ...fields })))
    .execute();
}

async function addSide(db, fields) {
  const [model] = await rowsOf(db, 'sides');
  await db
    .insertInto('sides')
    .values({ ...model, side: 2, ...fields })
    .execute();
}

describe('the released migrations create the schema of the released site', () => {
  const newDatabase = async (engine) =>
    closedAfterwards(await openDatabase((await newStore(engine)).place, RELEASED_MIGRATION));
  const statementsOf = async (db) => (await sql`select name, sql from sqlite_master order by name`.execute(db)).rows;

  test('on sqlite, to the letter', async () => {
    expect(await statementsOf(await newDatabase('sqlite'))).toEqual(await statementsOf(await releasedFile()));
  });

  test('on postgres, in its own types', async () => {
    const [db, released] = [await newDatabase('postgres'), await releasedFile()];
    const types = { TEXT: 'text', INTEGER: 'int4', BLOB: 'bytea' };
    const columnsOf = async (of) =>
      (await of.introspection.getTables())
        .flatMap(({ name: table, columns }) =>
          columns.map(({ name, dataType, isNullable }, at) => {
            // SQLite lets a primary key be null unless it is told otherwise.
            const isKey = at === 0 && ['matches', 'replays'].includes(table);
            return `${table} ${at} ${name} ${types[dataType.toUpperCase()] ?? dataType} ${isNullable && !isKey}`;
          }),
        )
        .sort();
    expect(await columnsOf(db)).toEqual(await columnsOf(released));

    const indexes =
      await sql`select indexdef as sql from pg_indexes where indexname like '%\\_by\\_%' and schemaname = 'public'`.execute(
        db,
      );
    const plain = (rows) => rows.map((row) => row.sql.replace(/"|public\.|USING btree /g, '').toLowerCase()).sort();
    expect(plain(indexes.rows)).toEqual(
      plain((await statementsOf(released)).filter(({ name }) => name.includes('_by_'))),
    );
  });
});

describe.each(ENGINES)('the released site, on %s,', (engine) => {
  test('migrates with every row, is backed up and restored, and loses a contest by one deletion', async () => {
    const { store, old } = await releasedSite(engine);
    const before = await contentOf(old);
    const db = await store.db();
    expect([await contentOf(db), await rowsOf(db, 'orphans')]).toEqual([before, []]);
    await expect(addSide(db, { submission: 'gone' })).rejects.toThrow(/foreign key/i);

    const [other, file] = [await newStore(ENGINES.find((name) => name !== engine)), join(scratch(), 'backup')];
    await writeBackup(store.place, file);
    await restoreBackup(other.place, file);
    expect(await contentOf(await other.db())).toEqual(before);

    await editContest(db, 'cup', removeContest);
    const siteWide = ['matches', 'replays', 'settings', 'user', 'session', 'account', 'organisers', 'passes'];
    for (const [table, rows] of Object.entries(await contentOf(db)))
      expect(rows, table).toEqual(siteWide.includes(table) ? before[table] : []);
  });

  test('has its orphans set aside, also when it is restored into a database that is further on', async () => {
    const { store, old } = await releasedSite(engine);
    const before = await contentOf(old);
    const [submission] = await rowsOf(old, 'submissions');
    const bytes = Buffer.from([0, 255]);
    const orphans = {
      submissions: { ...submission, id: 'late', team: 'gone' },
      sources: { submission: 'late', bytes },
      jobs: {
        id: 'late',
        kind: 'build',
        contest: 'cup',
        priority: 1,
        round: 0,
        failures: 0,
        problem: null,
        not_before: '',
      },
      tape: { contest: 'gone', seq: 1, take: 1, packet: bytes, fixture: '', moves: '[]' },
    };
    for (const [table, row] of Object.entries(orphans)) await old.insertInto(table).values(row).execute();
    const [other, file] = [await newStore(engine), join(scratch(), 'backup')];
    await writeBackup(store.place, file);
    await other.db();
    await restoreBackup(other.place, file);

    for (const db of [await store.db(), await other.db()]) {
      expect(await contentOf(db)).toEqual(before);
      expect(
        Object.fromEntries((await rowsOf(db, 'orphans')).map(({ source, content }) => [source, JSON.parse(content)])),
      ).toEqual(Object.fromEntries(Object.entries(orphans).map(([table, row]) => [table, encodeRow(row)])));
      await expect(addSide(db, { team: 'gone' })).rejects.toThrow(/foreign key/i);
    }
  });

  test('is left as it was by a migration that fails at its last step', async () => {
    const { store, old } = await releasedSite(engine);
    await old.insertInto('organisers').values({ person: 'gone' }).execute();
    await old.schema.alterTable('series').addColumn('section', 'text').execute();
    const state = async () => [
      await contentOf(old),
      await old.introspection.getTables(),
      await rowsOf(old, 'kysely_migration'),
    ];
    const before = await state();
    await expect(openDatabase(store.place)).rejects.toThrow(/cannot be opened.*section/);
    expect(await state()).toEqual(before);
    await addSeries(old, { id: 'stray', team0: 'gone' });
  });

  test('keeps its challenges, and the order of its held series, whatever their labels come to say', async () => {
    const { store, old } = await releasedSite(engine);
    const held = { held: 1, status: 'pending' };
    await addSeries(
      old,
      { id: 'scrimmage', stage: '', key: 'again 1', label: 'Challenge' },
      { ...held, id: 'final', round: 3, key: 'main 3:0-1', label: 'Final' },
      { ...held, id: 'third', round: 3, key: 'third place 3:2-3', label: 'Third place' },
      { ...held, id: 'lower', round: 2, key: 'lower 2:2-3', label: 'Lower bracket, round 1' },
      { ...held, id: 'upper', round: 2, key: 'upper 2:0-1', label: 'Upper bracket, round 2' },
    );
    const challenges = await old
      .selectFrom('series')
      .select('id')
      .where('label', '=', 'Challenge')
      .orderBy('id')
      .execute();
    const db = await store.db();
    await db.updateTable('series').set({ label: '' }).execute();
    expect(await db.selectFrom('series').select('id').where('challenge', '=', 1).orderBy('id').execute()).toEqual(
      challenges,
    );
    expect((await heldSeries(db, 'cup')).map(({ id }) => id)).toEqual(['upper', 'lower', 'third', 'final']);
  });
});
