import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { chmodSync, readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { readReplay } from '../../../shared/replay/file.ts';
import { playScript, processesNamed, pythonBot } from '../../support/bots.ts';
import { ringside, ringsideJson, scratch } from '../../support/cli.ts';

/** Runs the same attempt unconfined, where it must succeed, and in the sandbox, where it must not. */
async function expectGuarded(attempt, env = {}) {
  const script = pythonBot({
    before: `try:\n${attempt.replace(/^/gm, '    ')}\n    print("got through", file=sys.stderr)\nexcept Exception: print("stopped", file=sys.stderr)`,
  });
  expect((await playScript(script, { env })).log).toBe('got through\n');
  expect(await playScript(script, { env, words: ['--tournament'] })).toMatchObject({ log: 'stopped\n', verdict: 'ok' });
}

/** Open to every user, so that only the sandbox can be what keeps a bot out. */
function openFolder(files) {
  const folder = scratch(files);
  chmodSync(folder, 0o777);
  return folder;
}

describe('in the sandbox a bot cannot', () => {
  test("read the host's files", () => expectGuarded(`open("${join(openFolder({ secret: 'x' }), 'secret')}").read()`));
  test("write among the host's files", () => expectGuarded(`open("${join(openFolder({}), 'note')}", "w")`));
  test("read the runner's environment", () => expectGuarded('os.environ["PASSWORD"]', { PASSWORD: 'x' }));
  test('see the runner or the other bot', () => expectGuarded(`os.kill(${process.pid}, 0)`));
  test('leave its core', () => expectGuarded('os.sched_setaffinity(0, range(os.cpu_count()))'));

  test('make a user namespace, in which it could mount a file system in memory', () =>
    expectGuarded(
      'import subprocess; subprocess.run(["/usr/bin/unshare", "--user", "/bin/true"], check=True, stderr=-3)',
    ));
  test('hold memory that no sample would count', () =>
    expectGuarded('os.memfd_create("x")', { RINGSIDE_CGROUPS: 'off' }));

  test('connect out', async () => {
    const listener = createServer((socket) => socket.destroy());
    onTestFinished(() => listener.close());
    await once(listener.listen(0, '127.0.0.1'), 'listening');
    await expectGuarded(`import socket; socket.create_connection(("127.0.0.1", ${listener.address().port}))`);
  });

  test('see the files beside it, when it is a single file', async () => {
    const cwd = scratch({
      'bot.py': pythonBot({ before: 'print(sorted(os.listdir(".")), file=sys.stderr)' }),
      'rival.py': '',
    });
    const play = async (...words) =>
      (await ringside(['play', 'paintball', 'bot.py', 'builtin:idle', ...words], { cwd })).stderr;
    expect(await play()).toBe("[Red] ['bot.py', 'rival.py']\n");
    expect(await play('--tournament')).toBe("[Red] ['bot.py']\n");
  });
});

test('a sandboxed bot is not root, has one core for all its threads, and is told it is in a tournament', async () => {
  const script = pythonBot({
    before: 'print(os.getuid() != 0, len(os.sched_getaffinity(0)), sys.argv[1:], file=sys.stderr)',
  });
  expect((await playScript(script, { words: ['--tournament'] })).log).toBe("True 1 ['tournament']\n");
  expect((await playScript(script)).log).toMatch(/ \[\]\n$/);
});

describe.each([
  ['with cgroups where the host has them', {}],
  ['without cgroups', { RINGSIDE_CGROUPS: 'off' }],
])('%s', (_name, env) => {
  test('a bot that grows 50 MB a turn is removed for memory, not time', async () => {
    const script = pythonBot({
      before: 'held = []',
      each: 'held.append(b"x" * 50 * 2**20 if turn < 8 else time.sleep(0.1)); reply()',
    });
    const control = await playScript(script, { turns: 14 });
    expect(control.verdict).toBe('ok');
    expect(control.peakMemoryMb).toBeGreaterThan(400);
    expect(await playScript(script, { env, turns: 14, words: ['--tournament'] })).toMatchObject({
      verdict: 'memory',
      why: 'it used more than 256 MB of memory',
    });
  });

  test('a bot that forks past its limit is removed, even if it answers, and its children go with it', async () => {
    const mark = randomUUID();
    const script = pythonBot({
      before: `import subprocess
try:
  for _ in range(100): subprocess.Popen(["${mark}", "200"], executable="/bin/sleep")
except OSError: pass`,
    });
    expect((await playScript(script)).verdict).toBe('ok');
    expect(await playScript(script, { env, words: ['--tournament'] })).toMatchObject({
      verdict: 'memory',
      why: 'it reached the limit of 64 processes and threads',
    });
    await expect.poll(() => processesNamed(mark)).toEqual([]);
  });

  test('CPU time, peak memory and the slowest move are reported', async () => {
    const script = pythonBot({
      before: 'held = b"x" * 60 * 2**20',
      each: 'while time.process_time() < 0.06 * turn: pass\nreply()',
    });
    const seat = await playScript(script, { env, words: ['--tournament'] });
    expect(seat.cpuMs).toBeGreaterThan(200);
    expect(seat.peakMemoryMb).toBeGreaterThan(60);
    expect(seat.slowestMoveMs).toBeGreaterThan(50);
  });
});

test("Java's limit is its heap, with the JVM's needs on top", async () => {
  const hoarder = (megabytes) => `public class Hoarder { static byte[][] held = new byte[${megabytes}][];
    public static void main(String[] words) { for (int at = 0; at < held.length; at++) held[at] = new byte[1 << 20];
    for (int turn = 0; turn < 20; turn++) System.out.println("idle idle idle idle"); } }`;
  const settings = { words: ['--tournament'], file: 'Hoarder.java', turns: 20 };
  expect((await playScript(hoarder(220), settings)).verdict).toBe('ok');
  expect((await playScript(hoarder(300), settings)).verdict).toBe('memory');
});

test("a build cannot include the host's files", async () => {
  const header = join(openFolder({ 'secret.h': '#define SECRET 1\n' }), 'secret.h');
  const source = `#include "${header}"\nint main() { return SECRET; }\n`;
  expect((await playScript(source, { file: 'bot.cpp' })).why).toBe('it exited with status 1');
  expect(await playScript(source, { file: 'bot.cpp', words: ['--tournament'] })).toMatchObject({
    verdict: 'build-failed',
    log: expect.stringContaining('No such file'),
  });
});

test('a build that never finishes is stopped', async () => {
  const seat = await playScript('#include "/dev/ptmx"\nint main() {}\n', {
    file: 'bot.cpp',
    words: ['--tournament'],
    env: { RINGSIDE_BUILD_SECONDS: '1' },
  });
  expect(seat).toMatchObject({ verdict: 'build-failed', why: 'its build was stopped: it took more than 1 s' });
});

test('without a sandbox, tournament mode warns and keeps the clock', async () => {
  const cwd = scratch({ 'bot.py': pythonBot({ each: 'pass' }) });
  const words = ['play', 'paintball', 'bot.py', 'builtin:idle', '--tournament', '--set', 'turns=1', '--json'];
  const { stdout, stderr } = await ringside(words, { cwd, env: { RINGSIDE_SANDBOX: 'off' } });
  expect(stderr).toMatch(/Warning: .*without a sandbox/);
  expect(JSON.parse(stdout).seats[0].skipped).toBe(1);
});

test('the doctor finds every protection and the toolchains that the tests need', async () => {
  const { sandbox, languages, protections } = await ringsideJson(['doctor']);
  expect(sandbox).toBe(true);
  expect(protections).toHaveLength(11);
  expect([...protections, ...languages].filter(({ name, ok }) => !ok && name !== 'Python 2')).toEqual([]);
});

test('the games of a parallel duel get different cores', async () => {
  // It crashes only after both have had time to start, and with its core as its exit status.
  const cwd = scratch({ 'bot.py': 'import os, time\ntime.sleep(1)\nos._exit(min(os.sched_getaffinity(0)))' });
  await ringside(
    ['duel', 'paintball', 'bot.py', 'builtin:strong', '--tournament', '--games', 2, '--jobs', 2, '--losses', '.'],
    { cwd, env: { RINGSIDE_CORE_GROUP: randomUUID() } },
  );
  const replays = readdirSync(cwd).filter((file) => file.endsWith('.replay'));
  const reasons = replays.flatMap((file) =>
    readReplay(readFileSync(join(cwd, file))).result.seats.flatMap(({ why }) => why ?? []),
  );
  expect(new Set(reasons).size).toBe(Math.min(2, availableParallelism()));
});
