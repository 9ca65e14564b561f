import { randomUUID } from 'node:crypto';
import { chmodSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { onPath } from '../../../server/base/platform.ts';
import { remedyFor } from '../../../server/bots/checks/remedies.ts';
import { usageInListing } from '../../../server/bots/system/usage.ts';
import { playScript, processesNamed, pythonBot } from '../../support/bots.ts';
import { ringside, scratch, start } from '../../support/cli.ts';

test.skipIf(process.getuid() !== 0)(
  "where bubblewrap's children may not change user, the probe fails and no bot is blamed (needs root)",
  async () => {
    const cwd = scratch({ 'bot.py': pythonBot(), bwrap: `#!/bin/sh\nexec ${onPath('bwrap')} --cap-drop ALL "$@"\n` });
    for (const path of [cwd, join(cwd, 'bwrap')]) chmodSync(path, 0o755);
    const words = ['play', 'paintball', 'bot.py', 'builtin:idle', '--tournament', '--set', 'turns=2', '--json'];
    const { stdout, stderr } = await ringside(words, { cwd, env: { PATH: cwd + delimiter + process.env.PATH } });
    expect(stderr).toMatch(/without a sandbox, because .*setpriv: /);
    expect(JSON.parse(stdout).seats[0].verdict).toBe('ok');
  },
);

test.each([
  ['setpriv: setresuid failed: Operation not permitted', { isRoot: true }, {}, /as an ordinary user/],
  [
    'bwrap: setting up uid map: Permission denied',
    {},
    { 'kernel.apparmor_restrict_unprivileged_userns': '1' },
    /deploy\/bwrap\.apparmor.*\n.*apparmor_parser/,
  ],
  [
    'bwrap: No permissions to create a new namespace',
    {},
    { 'kernel.unprivileged_userns_clone': '0' },
    /userns_clone=1/,
  ],
  ['bwrap: Creating new namespace failed', {}, { 'user.max_user_namespaces': '0' }, /max_user_namespaces=\d/],
  ["bwrap: Can't mount proc on /newroot/proc", { inContainer: true }, {}, /systempaths=unconfined/],
])('the doctor has a remedy for "%s"', (complaint, machine, settings, remedy) => {
  expect(remedyFor(complaint, { ...machine, setting: (name) => settings[name] ?? '' })).toMatch(remedy);
  expect(
    remedyFor('RINGSIDE_SANDBOX is set to off', { ...machine, setting: (name) => settings[name] }),
  ).toBeUndefined();
});

test.each([
  ['macOS', '    1     0  9000  12:01.00\n   70    50  1024   1:00.25\n   50     1  2048   0:00.50\n'],
  ['Windows', '0 0 8 9000\r\n70 50 1024 60,25\r\n50 4 2048 0.5\r\n'],
])('usage is added up from a list of processes as %s prints it', (_system, listing) => {
  expect(usageInListing(listing, 50)).toEqual({ cpuMs: 60_750, peakMemoryMb: 3 });
  expect(usageInListing(listing, 51)).toBeUndefined();
});

describe('when Node says that this is macOS, and ps stands in for /proc,', () => {
  const env = {
    NODE_OPTIONS: `--import="data:text/javascript,Object.defineProperty(process,'platform',{value:'darwin'})"`,
  };
  const clinger = (mark, each) =>
    pythonBot({
      before: `import subprocess\nheld = b"x" * 60 * 2**20\nsubprocess.Popen(["${mark}", "200"], executable="/bin/sleep", start_new_session=True)\nprint("spawned", file=sys.stderr)`,
      each,
    });

  test('a bot is measured, and its detached child goes with the match', async () => {
    const mark = randomUUID();
    const seat = await playScript(clinger(mark, 'reply()'), { env });
    expect(seat.verdict).toBe('ok');
    expect(seat.peakMemoryMb).toBeGreaterThan(60);
    await expect.poll(() => processesNamed(mark)).toEqual([]);
  });

  test('nothing is left when the runner is killed', async () => {
    const mark = randomUUID();
    const cwd = scratch({ 'bot.py': clinger(mark, 'time.sleep(200)') });
    const play = start(['play', 'paintball', 'bot.py', 'builtin:idle', '--tournament', '--hang-ms', 100_000], {
      cwd,
      env,
    });
    await play.printed(/the sandbox needs Linux[\s\S]*spawned/);
    expect(processesNamed(mark)).toHaveLength(1);
    await play.stop('SIGKILL');
    await expect.poll(() => processesNamed(mark)).toEqual([]);
  });

  test('a missing tool is to be had from Homebrew', async () => {
    const cwd = scratch({ 'Bot.java': 'class Bot { public static void main(String[] words) {} }' });
    const { stderr } = await ringside(['play', 'paintball', 'Bot.java', 'builtin:idle'], {
      cwd,
      env: { ...env, PATH: cwd, JAVA_HOME: '' },
    });
    expect(stderr).toContain('brew install');
  });
});
