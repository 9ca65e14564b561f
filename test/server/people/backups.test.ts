import { mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { restoreBackup } from '../../../server/store/backup.ts';
import { readBackupStatus, ScheduledBackups } from '../../../server/store/upkeep/scheduled-backups.ts';
import { scratch } from '../../support/cli.ts';
import { freePort } from '../../support/daemons.ts';
import { ENGINES, newStore, openSite } from '../../support/site.ts';

test('a server backs up at its start, keeps the last few, and shows a failure', async () => {
  const [folder, port] = [join(scratch(), 'backups'), await freePort()];
  const old = (year) => `ringside-${year}-01-01T00-00-00-000Z.backup`;
  mkdirSync(folder);
  for (const name of [old(2001), old(2002), `${old(2003)}.7.part`, 'mine.backup'])
    writeFileSync(join(folder, name), '');
  const words = ['--backups', folder, '--backups-kept', 2, '--metrics-port', port, '--log-level', 'silent'];
  const { organiser } = await openSite(await newStore(), words);
  const settled = async () =>
    (
      await organiser.sees('/upkeep', ({ backups }) =>
        expect(backups).toMatchObject({ running: false, last: { file: expect.any(String) } }),
      )
    ).backups;
  const metrics = async () => (await fetch(`http://127.0.0.1:${port}/metrics`)).text();

  const { last } = await settled();
  expect(readdirSync(folder).sort()).toEqual(['mine.backup', old(2002), last.file]);
  expect(await metrics()).toMatch(/^ringside_backup_age_seconds \d[\s\S]*^ringside_backup_failed 0/m);

  rmSync(folder, { recursive: true });
  writeFileSync(folder, '');
  await organiser.post('/upkeep/backups');
  expect(await settled()).toMatchObject({ last, failure: { error: expect.stringContaining('is a file') } });
  expect(await metrics()).toMatch(/^ringside_backup_failed 1/m);

  rmSync(folder);
  await organiser.post('/upkeep/backups');
  const mended = await settled();
  expect(mended.failure).toBeNull();
  const copy = await newStore();
  await restoreBackup(copy.place, join(folder, mended.last.file));
  expect(await (await copy.db()).selectFrom('audit').select('action').execute()).toContainEqual({
    action: 'Start a backup',
  });
});

test.each(ENGINES)('of several servers on %s, one writes the backup that is due', async (engine) => {
  const [db, folder] = [await (await newStore(engine)).db(), scratch()];
  let writes = 0;
  const write = async (path) => writeFileSync(path, String(++writes));
  const servers = [1, 2, 3].map(() => new ScheduledBackups(db, { folder, hours: 1, kept: 5, write }));
  await expect.poll(async () => (await readBackupStatus(db)).last).not.toBeNull();
  await Promise.all(servers.map((server) => server.stop()));
  expect(writes).toBe(1);
});
