import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { sql } from 'kysely';
import { describe, expect, test } from 'vitest';
import { StoredArchive } from '../../server/store/archive.ts';
import { restoreBackup } from '../../server/store/backup.ts';
import { openDatabase } from '../../server/store/database.ts';
import { scratch } from '../support/cli.ts';
import { ENGINES, newStore } from '../support/site.ts';

const HEADING = { format: 'ringside-backup', version: 1, migration: '002-contests' };
const backupOf = (...lines) =>
  join(
    scratch({
      backup: gzipSync(lines.map((line) => `${typeof line === 'string' ? line : JSON.stringify(line)}\n`).join(''), {
        level: 1,
      }),
    }),
    'backup',
  );

describe.each(ENGINES)('on %s', (engine) => {
  test('a database from before contests opens with its matches and replays whole', async () => {
    const store = await newStore(engine);
    const old = await openDatabase(store.place, '001-matches');
    await new StoredArchive(old).save({ summary: { id: 'old', names: ['é', 'b'] }, replay: Uint8Array.of(0, 255, 7) });
    await old.destroy();
    const archive = new StoredArchive(await store.db());
    expect([await archive.recent(5), await archive.replay('old')]).toEqual([
      [{ id: 'old', names: ['é', 'b'] }],
      Uint8Array.of(0, 255, 7),
    ]);
  });

  test('a database from a newer release is left alone', async () => {
    const store = await newStore(engine);
    await sql`insert into kysely_migration values ('999-future', '2100-01-01')`.execute(await store.db());
    await expect(openDatabase(store.place)).rejects.toThrow(/written by a newer Ringside/);
  });

  test('a damaged backup restores nothing, and says why', async () => {
    const store = await newStore(engine);
    const row = { table: 'organisers', row: { person: 'a' } };
    for (const [lines, cause] of [
      [[{ ...HEADING, migration: 'constructor' }], /written by a newer Ringside/],
      [[HEADING, row, row, { rows: 2 }], /a row of organisers cannot be stored/],
      [[HEADING, row, { rows: 2 }], /it is damaged/],
      [[HEADING, row, 'x'.repeat(33 * 2 ** 20)], /a line is longer than any row/],
    ])
      await expect(restoreBackup(store.place, backupOf(...lines))).rejects.toMatchObject({
        name: 'InputError',
        message: expect.stringMatching(cause),
      });
    expect(await (await store.db()).selectFrom('organisers').selectAll().execute()).toEqual([]);
  });
});
