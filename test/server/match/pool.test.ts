import { randomUUID } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { shippedMaps } from '../../../server/games/maps.ts';
import { enter } from '../../../server/match/enter.ts';
import { poolFor, WorkerPool } from '../../../server/match/pool/pool.ts';
import { InputError } from '../../../shared/base/errors.ts';
import { paintball } from '../../../shared/games/paintball/index.ts';
import { processesNamed, pythonBot } from '../../support/bots.ts';
import { scratch, start, until } from '../../support/cli.ts';

const builtin = (bot) => ({ kind: 'builtin', name: bot, bot });
const terms = { map: shippedMaps(paintball)[0], seed: 1n, options: { turns: 20 } };
const task = { game: 'paintball', terms, entrants: [builtin('strong'), builtin('random')], replay: 'always' };
const SLEEPER = pythonBot({ each: 'time.sleep(200)' });

function workersOf(pid) {
  const children = readFileSync(`/proc/${pid}/task/${pid}/children`, 'utf8').split(' ');
  return processesNamed('pool/worker.js').filter((worker) => children.includes(worker));
}

function newPool() {
  const pool = new WorkerPool();
  onTestFinished(() => pool.close());
  return pool;
}

test('a worker plays as this process does, is used again, and passes on bad input as such', async () => {
  const pool = newPool();
  const mapless = { ...task, terms: { ...terms, map: { name: 'blank', text: '' } } };
  await expect(pool.run('play', mapless)).rejects.toBeInstanceOf(InputError);
  const [there, here] = [await pool.run('play', task), await poolFor(1).run('play', task)];
  expect(there.result).toEqual(here.result);
  expect([...there.replay]).toEqual([...here.replay]);
  expect(workersOf(process.pid)).toHaveLength(1);
});

test('a worker that dies while starting fails its task, and the next task gets a new one', async () => {
  const pool = newPool();
  const doomed = pool.run('play', task);
  process.kill(Number(workersOf(process.pid)[0]), 'SIGKILL');
  await expect(doomed).rejects.toThrow();
  expect((await pool.run('play', task)).result.turns).toBe(20);
});

test('a pool that is closed while its worker starts gives the task up, and takes no more', async () => {
  const pool = newPool();
  const givenUp = expect(pool.run('play', task)).rejects.toThrow();
  await pool.close();
  await givenUp;
  expect(workersOf(process.pid)).toEqual([]);
  await expect(pool.run('play', task)).rejects.toThrow('closed');
});

test('a worker reports a stalled bot, and has stopped it by the time the pool has closed', async () => {
  const name = `${randomUUID()}.py`;
  const sleeper = await enter(paintball, join(scratch({ [name]: SLEEPER }), name));
  const pool = newPool();
  const stalled = [];
  const playing = pool.run('play', { ...task, entrants: [builtin('idle'), sleeper] }, (seat) => stalled.push(seat));
  const givenUp = expect(playing).rejects.toThrow();
  await until(() => expect(stalled).toEqual([1]));
  await pool.close();
  expect(processesNamed(name)).toEqual([]);
  await givenUp;
});

test.each([
  ['duel', 'SIGKILL', null],
  ['tournament', 'SIGINT', 130],
])('no bot or worker outlives a %s that gets %s', async (command, signal, status) => {
  const name = `${randomUUID()}.py`;
  const bots = command === 'duel' ? ['builtin:idle', name] : [name, name, name, name];
  const parent = start([command, 'paintball', ...bots, '--jobs', 2], { cwd: scratch({ [name]: SLEEPER }) });
  await parent.printed(/Still waiting/);
  const workers = workersOf(parent.child.pid);
  expect(workers).toHaveLength(2);
  expect((await parent.stop(signal)).status).toBe(status);
  await until(() => expect(processesNamed(name)).toEqual([]));
  await until(() => expect(processesNamed('pool/worker.js').filter((pid) => workers.includes(pid))).toEqual([]));
});
