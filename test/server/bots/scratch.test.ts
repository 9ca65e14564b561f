import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { playScript, pythonBot } from '../../support/bots.ts';
import { ringside, scratch } from '../../support/cli.ts';
import { root } from '../../support/games.ts';

const WRITER = pythonBot({
  before: `
for path in ["bot.log", "/tmp/note", os.path.expanduser("~/.note"), "/dev/shm/note"]:
    try:
        with open(path, "a+") as file:
            file.write("x"); file.seek(0); print(path, file.read(), file=sys.stderr)
    except OSError: print("refused", file=sys.stderr)`,
});

test('a sandboxed bot writes in its own folder, its home and shared memory, and the next match finds none of it', async () => {
  const cwd = scratch({ 'bot/main.py': WRITER, 'bot/bot.log': 'old' });
  const words = ['play', 'paintball', 'bot', 'bot', '--set', 'turns=2', '--tournament'];
  for (const { stderr } of [await ringside(words, { cwd }), await ringside(words, { cwd })]) {
    const lines = ['bot.log oldx', '/tmp/note x', '/tmp/.note x', '/dev/shm/note x'];
    const expected = ['Red', 'Blue'].flatMap((side) => lines.map((line) => `[${side}] ${line}`));
    expect(stderr.trim().split('\n').sort()).toEqual(expected.sort());
  }
  expect(readdirSync(join(cwd, 'bot'))).toEqual(['bot.log', 'main.py']);
});

test("Paintball's own command line lets a bot write nowhere", async () => {
  const map = join(root, 'maps/paintball/Field1.txt');
  const sides = ['-red', 'python', 'bot.py', '-blue', 'java', 'SampleJavaPlayer.BasicSamplePlayer'];
  const { stderr } = await ringside(['paintball', '-map', map, ...sides, '-tournament'], {
    cwd: scratch({ 'bot.py': WRITER }),
  });
  expect(stderr.match(/^\[Red\].*/gm)).toEqual(Array(4).fill('[Red] refused'));
});

test.each([
  ['with cgroups where the host has them', {}],
  ['without cgroups', { RINGSIDE_CGROUPS: 'off' }],
])('what a bot writes counts against its memory, %s', async (_name, env) => {
  const before = `
for path in ["big", "/tmp/big", "/dev/shm/big"]:
    with open(path, "wb") as file:
        for _ in range(100): file.write(bytes(2**20))`;
  const seat = await playScript(pythonBot({ before, each: 'time.sleep(0.4); reply()' }), {
    env,
    turns: 30,
    words: ['--tournament'],
  });
  expect(seat).toMatchObject({ verdict: 'memory', why: 'it used more than 256 MB of memory' });
});
