import { cpSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Database from 'libsql';
import { expect, test } from 'vitest';
import { scratch } from '../../support/cli.ts';
import { serve } from '../../support/server.ts';
import { caller, PASSWORD, signUp } from '../../support/site.ts';

test('a full disk gives a clear error, damages nothing, and the contest goes on once there is room', async () => {
  const data = scratch();
  // The server gets a small disk that only it can see.
  const mount = `mount -t tmpfs -o size=24m tmpfs "${data}" && exec "$@"`;
  const prefix = [
    'unshare',
    ...(process.getuid() === 0 ? [] : ['--map-root-user']),
    '--mount',
    'sh',
    '-c',
    mount,
    'sh',
  ];
  const { url, command } = await serve(['--demo', '--data', data], { prefix });
  const disk = `/proc/${command.child.pid}/root${data}`;
  const early = await signUp(url, 'early');
  expect(() => writeFileSync(join(disk, 'filler'), Buffer.alloc(24 * 2 ** 20))).toThrow(/ENOSPC/);

  let answer = { status: 201 };
  while (answer.status === 201) answer = await early.call('POST', '/me/tokens', { label: 'a token' });
  const full = { status: 507, body: { error: expect.stringMatching(/disk is full, so nothing was stored/) } };
  expect(answer).toMatchObject(full);
  expect(await caller(url).call('POST', '/accounts', { name: 'late', password: PASSWORD })).toMatchObject(full);
  const { played = 0 } = (await early.get('/contests/demo')).stages[0];

  rmSync(join(disk, 'filler'));
  await signUp(url, 'late');
  await early.sees('/contests/demo', ({ stages }) => expect(stages[0].played).toBeGreaterThan(played + 1));
  command.child.kill('SIGSTOP');
  const copy = scratch();
  cpSync(disk, copy, { recursive: true });
  await command.stop('SIGKILL');
  const database = new Database(join(copy, 'ringside.sqlite'));
  expect(database.prepare('pragma integrity_check').all()).toEqual([{ integrity_check: 'ok' }]);
  expect(database.prepare('select id from games except select game from recordings').all()).toEqual([]);
});
