import { chmodSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { strToU8, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { detect } from '../../../server/bots/build/detect.ts';
import { findSource } from '../../../server/bots/build/source.ts';
import { findTool, TOOLS } from '../../../server/bots/system/toolchain.ts';
import { allGames } from '../../../shared/games/index.ts';
import { playScript, pythonBot } from '../../support/bots.ts';
import { ringside, ringsideJson, scratch } from '../../support/cli.ts';
import { root } from '../../support/games.ts';

const REPLIES = JSON.stringify('idle idle idle idle\n'.repeat(6));
const CPP = `#include <cstdio>\nint main() { std::fputs(${REPLIES}, stdout); }\n`;
const JAVA = `// é\npublic class Entry { public static void main(String[] words) { System.out.print(${REPLIES}); } }\n`;

const play = (bot, cwd, ...words) =>
  ringside(['play', 'paintball', bot, 'builtin:idle', '--set', 'turns=6', '--json', ...words], { cwd });
const seatOf = ({ stdout, stderr }) => (stdout === '' ? stderr : JSON.parse(stdout).seats[0]);

const kits = allGames.flatMap((game) =>
  readdirSync(join(root, 'kits', game.id)).map((language) => [game.id, language]),
);

test.each(kits)('the %s kit in %s plays at once, in the sandbox', async (game, language) => {
  const cwd = scratch();
  expect((await ringside(['new', game, language, 'my bot'], { cwd })).status).toBe(0);
  const { seats, turns } = await ringsideJson(['play', game, 'my bot', 'builtin:idle', '--seed', 1, '--tournament'], {
    cwd,
  });
  expect(seats[0]).toMatchObject({ name: 'my bot', verdict: 'ok' });
  expect(seats[0].skipped).toBeLessThan(turns);
});

test('a kit overwrites nothing', async () => {
  const { status, stderr } = await ringside(['new', 'paintball', 'python', '.'], {
    cwd: scratch({ 'main.py': 'mine' }),
  });
  expect([status, stderr]).toEqual([2, expect.stringContaining('is not empty')]);
});

test.each([
  [{ 'a.py': 'print("x")' }, 'python', 'a.py'],
  [{ 'a.py': 'print "x"' }, 'python2', 'a.py'],
  [{ 'a.py': '"""\nprint the move\n"""' }, 'python', 'a.py'],
  [{ 'util.py': '', 'brain.py': 'if __name__ == "__main__": pass' }, 'python', 'brain.py'],
  [{ 'util.cpp': '', 'x.cpp': 'int main() {}', 'plot.py': '' }, 'cpp', 'x.cpp'],
  [{ 'src/A.java': 'void main(', 'src/B.java': '', 'out/A.class': '([Ljava/lang/String;)V' }, 'java', 'src/A.java'],
  [{ 'main.ts': '', 'main.js': '', 'state.ts': '' }, 'typescript', 'main.ts'],
])('%j is %s, starting from %s', (texts, id, entry) => {
  const files = new Map(Object.entries(texts).map(([path, text]) => [path, () => Buffer.from(text)]));
  expect(detect('bot', files, {})).toMatchObject({ language: { id }, entry });
});

test('an unclear entry point is asked for, and language and entry can be given', async () => {
  const cwd = scratch({ 'two/a.py': 'raise SystemExit', 'two/b.py': pythonBot(), plain: pythonBot() });
  expect(seatOf(await play('two', cwd))).toContain('could start from a.py or b.py: name one, as in two#a.py');
  expect(seatOf(await play('two#b.py', cwd))).toMatchObject({ name: 'two', verdict: 'ok' });
  expect(seatOf(await play('python:plain', cwd))).toMatchObject({ verdict: 'ok' });
});

test.each(['bot/src/b.py', 'src/b.py', 'b.py'])("the entry point %s is found inside a zip's folders", async (entry) => {
  const zip = zipSync({ 'bot/src/a.py': strToU8(''), 'bot/src/b.py': strToU8('') });
  const { files, overrides } = await findSource(`${join(scratch({ 'bot.zip': zip }), 'bot.zip')}#${entry}`);
  expect(detect('bot.zip', files, overrides).entry).toBe('b.py');
});

test('a script in UTF-16 is refused with the cause', async () => {
  const cwd = scratch({ 'bot/main.py': 'import brain', 'bot/brain.py': Buffer.from('\ufeffpass', 'utf16le') });
  expect(seatOf(await play('bot', cwd))).toContain('bot: brain.py is saved as UTF-16');
});

test('a #! line that ends in CRLF is refused with the cause', async () => {
  const cwd = scratch({ run: '#!/bin/sh\r\n' });
  chmodSync(join(cwd, 'run'), 0o755);
  expect(seatOf(await play('run', cwd))).toContain('run has Windows line ends');
});

test('an extension in capitals builds', async () => {
  const cwd = scratch({ 'BOT.TS': `console.log(${REPLIES} as string)` });
  expect(seatOf(await play('BOT.TS', cwd))).toMatchObject({ verdict: 'ok' });
});

test('Python 2 plays where it is installed, and is named where it is not', async () => {
  const outcome = seatOf(await play('old.py', scratch({ 'old.py': `print ${REPLIES}` }), '--tournament'));
  expect(outcome).toEqual(
    findTool(TOOLS.python2)
      ? expect.objectContaining({ verdict: 'ok', skipped: 0 })
      : expect.stringContaining('needs python2'),
  );
});

test('a missing toolchain is named, with how to install it', async () => {
  const { status, stderr } = await ringside(['play', 'paintball', 'a.cs', 'builtin:idle'], {
    cwd: scratch({ 'a.cs': '' }),
    env: { PATH: '' },
  });
  expect([status, stderr]).toEqual([2, expect.stringMatching(/C#, and that needs mono.*apt-get install mono-mcs/)]);
});

test("a failed build shows the compiler's message, and its side idles", async () => {
  const seat = await playScript('int main() { nonsense; }', { file: 'bot.cpp' });
  expect(seat).toMatchObject({
    verdict: 'build-failed',
    score: 100,
    log: expect.stringMatching(/bot\.cpp:1:14: error: .*nonsense/),
  });
});

test('builds are cached by content, whatever the bot writes in its folder', async () => {
  const [cwd, cache] = [scratch({ 'a/main.cpp': CPP, 'b/main.cpp': CPP }), scratch()];
  const buildsAfter = async (bot) => {
    await ringsideJson(['play', 'paintball', bot, 'builtin:idle'], { cwd, env: { RINGSIDE_CACHE: cache } });
    return readdirSync(join(cache, 'builds')).length;
  };
  writeFileSync(join(cwd, 'b/debug.log'), 'x');
  expect([await buildsAfter('a'), await buildsAfter('b')]).toEqual([1, 1]);
  writeFileSync(join(cwd, 'b/main.cpp'), `${CPP}// changed`);
  expect(await buildsAfter('b')).toBe(2);
});

describe.each([
  ['practice', []],
  ['tournament', ['--tournament']],
])('in %s mode', (_mode, words) => {
  test.each([
    ['py', pythonBot()],
    ['cpp', CPP],
    ['java', JAVA],
  ])('a .%s file with accents, spaces, a byte-order mark and CRLF plays', async (extension, text) => {
    const path = `Mes bots/joueur é.${extension}`;
    const cwd = scratch({ [path]: `\ufeff${text.replaceAll('\n', '\r\n')}` });
    expect(seatOf(await play(path, cwd, ...words))).toMatchObject({
      name: `joueur é.${extension}`,
      verdict: 'ok',
      alerts: 0,
    });
  });

  test('an executable and a command line play', async () => {
    const cwd = scratch({ run: `#!/bin/sh\nprintf ${REPLIES}\n`, 'my bot.py': pythonBot() });
    chmodSync(join(cwd, 'run'), 0o755);
    chmodSync(join(cwd, 'my bot.py'), 0o644);
    expect(seatOf(await play('run', cwd, ...words))).toMatchObject({ name: 'run', verdict: 'ok' });
    expect(seatOf(await play('cmd:python3 "my bot.py"', cwd, ...words))).toMatchObject({
      name: 'my bot.py',
      verdict: 'ok',
    });
  });

  test('a zip with a top folder and __MACOSX plays', async () => {
    const zip = zipSync({
      'Bot/main.py': strToU8('import brain'),
      'Bot/brain.py': strToU8(pythonBot()),
      '__MACOSX/Bot/._main.py': strToU8('\0'),
    });
    expect(seatOf(await play('bot.zip', scratch({ 'bot.zip': zip }), ...words))).toMatchObject({ verdict: 'ok' });
  });
});

test.each([
  ['is not a zip', () => strToU8('print("hello")'), /not a zip file/],
  [
    'unpacks past the limit',
    () => zipSync({ 'main.py': new Uint8Array(65 * 2 ** 20) }, { level: 1 }),
    /more than the limit of 64 MB/,
  ],
  ['climbs out of its folder', () => zipSync({ '../main.py': strToU8('') }), /"..\/main.py" leads out/],
  ['has an absolute path', () => zipSync({ '/main.py': strToU8('') }), /"\/main.py" leads out/],
  ['has a link', () => zipSync({ 'main.py': [strToU8('../other'), { os: 3, attrs: 0o120777 << 16 }] }), /is a link/],
  ['has a name of too many bytes', () => zipSync({ [`${'説'.repeat(90)}.py`]: strToU8('') }), /is too long/],
  ['has no source', () => zipSync({ 'notes.txt': strToU8('') }), /no source file/],
])('an archive that %s is refused with the reason', async (_name, make, reason) => {
  const { status, stderr } = await play('bot.zip', scratch({ 'bot.zip': make() }));
  expect([status, stderr]).toEqual([2, expect.stringMatching(reason)]);
});
