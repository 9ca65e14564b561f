import { randomUUID } from 'node:crypto';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { processesNamed, pythonBot } from '../support/bots.ts';
import { scratch } from '../support/cli.ts';
import { asWindowsPath, freshCopy, openWindows, windowsCopy } from './wine.ts';

const JAVASCRIPT_BOT = `let lines = 0;
require('readline').createInterface(process.stdin).on('line', () => ++lines % 41 || console.log('idle idle idle idle'));`;
const JAVA_BOT = `package team; public class Bot { public static void main(String[] words) {
  java.util.Scanner in = new java.util.Scanner(System.in);
  for (int line = 1; in.hasNextLine(); line++) { in.nextLine(); if (line % 41 == 0) System.out.println(Orders.IDLE); } } }`;

let windows;
let arena;
let cwd;

beforeAll(() => {
  windows = openWindows();
  arena = windowsCopy();
  cwd = scratch({
    'my bots/bot.py': pythonBot(),
    'my bots/bot.js': JAVASCRIPT_BOT,
    'my bots/bot.ts': JAVASCRIPT_BOT.replace('lines = 0', 'lines: number = 0'),
    'my bots/bot.cmd': '@echo off\r\nnode "%~dp0bot.js"\r\n',
    'java/src/team/Bot.java': JAVA_BOT,
    'java/src/team/Orders.java': 'package team; class Orders { static final String IDLE = "idle idle idle idle"; }',
  });
});
afterAll(() => windows?.shutDown());

const start = (words) =>
  windows.start([windows.node, asWindowsPath(join(arena, 'dist/server/cli/main.js')), ...words], cwd);
const inArena = (path) => asWindowsPath(join(arena, path));

async function json(...words) {
  const { status, stdout, stderr } = await start([...words, '--json']).finished();
  expect(status, stderr).toBe(0);
  return { ...JSON.parse(stdout), stderr };
}

async function expectToPlay(...words) {
  const { seats, stderr } = await json('play', ...words);
  expect(
    seats.map(({ verdict }) => verdict),
    stderr,
  ).toEqual(['ok', 'ok']);
}

describe('bots play', () => {
  test.each([
    ['my bots\\bot.py', 'my bots/bot.js'],
    ['my bots\\bot.ts', 'java'],
    ['cmd:python "my bots\\bot.py"', 'my bots\\bot.cmd'],
  ])('%s against %s', (...bots) => expectToPlay('paintball', ...bots, '--set', 'turns=5'));

  test('CodeSide, over TCP', () =>
    expectToPlay(
      'codeside',
      inArena('kits/codeside/python'),
      `cmd:node "${inArena('kits/codeside/javascript/main.mjs')}"`,
      '--set',
      'ticks=30',
    ));

  test('Battlecode, with their bytecodes counted', () =>
    expectToPlay('battlecode', inArena('kits/battlecode/java'), 'builtin:idle', '--set', 'rounds=20'));

  test("an operator's own game, named by its folder", () =>
    expectToPlay(inArena('examples/fences'), 'builtin:random', 'builtin:random'));

  test('a duel in worker processes, whose replays verify', async () => {
    await json(
      'duel',
      'paintball',
      'my bots\\bot.js',
      'builtin:idle',
      '--games',
      '2',
      '--jobs',
      '2',
      '--set',
      'turns=5',
    );
    await expectToPlay('paintball', 'builtin:strong', 'builtin:idle', '--replay', 'replays\\one.replay');
    expect((await start(['verify', 'replays\\one.replay']).finished()).status).toBe(0);
  });
});

describe('a bot that hangs is removed under the clock,', () => {
  async function expectTimeout(prefix, mark) {
    const bot = asWindowsPath(join(scratch({ [`${mark}.py`]: 'import time; time.sleep(9999)' }), `${mark}.py`));
    const { seats, stderr } = await json(
      'play',
      'paintball',
      prefix + bot,
      'builtin:idle',
      '--tournament',
      '--hang-ms',
      '1000',
    );
    expect(stderr).toContain('the sandbox needs Linux');
    expect(seats[0].verdict).toBe('timeout');
  }

  test('and its process ends', async () => {
    const mark = randomUUID();
    await expectTimeout('', mark);
    await expect.poll(() => processesNamed(mark)).toEqual([]);
  });

  // The `taskkill` of Wine 8 ignores /t, so the shell's child outlives it here.
  test('even while a child holds its pipes', () => expectTimeout('cmd:python ', 'child'));
});

test('a bot ends when the runner is killed', async () => {
  const mark = randomUUID();
  const folder = scratch({
    [`${mark}.py`]: 'import sys, time; print("running", file=sys.stderr, flush=True); time.sleep(9999)',
  });
  const play = start(['play', 'paintball', asWindowsPath(join(folder, `${mark}.py`)), 'builtin:idle']);
  await expect.poll(() => play.printed().stderr).toContain('running');
  play.child.kill('SIGKILL');
  await expect.poll(() => processesNamed(mark)).toEqual([]);
});

test('the doctor finds the languages that are there, and advises winget for the others', async () => {
  const { sandbox, languages } = await json('doctor');
  const found = Object.fromEntries(languages.map(({ name, ok, detail }) => [name, ok || detail]));
  expect(sandbox).toBe(false);
  expect(found).toMatchObject({ 'Python 3': true, Java: true, JavaScript: true, TypeScript: true });
  expect(found['C++']).toContain('winget install');
  expect(JSON.stringify(found)).not.toContain('apt-get');
});

test('npm start in a fresh clone installs, builds, and serves a site that plays and stores a match', async () => {
  const clone = freshCopy();
  const site = windows.start(['cmd', '/c', 'npm', 'start', '--', '--port', '0'], clone);
  const printed = () => Object.values(site.printed()).join('');
  await expect
    .poll(() => site.child.exitCode !== null || /Ringside is at/.test(printed()), { timeout: 1_500_000 })
    .toBe(true);
  expect(printed()).toContain('Ringside is at');
  const [url] = /http:\/\/127\.0\.0\.1:\d+/.exec(printed());
  for (const path of ['/', '/docs', '/docs/sandbox', '/api/ready'])
    expect((await fetch(url + path)).status, path).toBe(200);

  const body = JSON.stringify({
    game: 'paintball',
    tickMs: 0,
    seats: [{ bot: 'builtin:strong' }, { bot: 'builtin:idle' }],
  });
  const created = await fetch(`${url}/api/matches`, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body,
  });
  const { id } = await created.json();
  await expect.poll(async () => (await fetch(`${url}/api/matches/${id}/replay`)).status).toBe(200);
  expect(existsSync(join(clone, 'ringside-data/ringside.sqlite'))).toBe(true);
});
