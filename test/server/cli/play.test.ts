import { existsSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { beforeAll, describe, expect, test } from 'vitest';
import { readReplay, writeReplay } from '../../../shared/replay/file.ts';
import { pythonBot } from '../../support/bots.ts';
import { ringside, ringsideJson, scratch, start } from '../../support/cli.ts';
import { root } from '../../support/games.ts';

const FIELD = readFileSync(join(root, 'maps/paintball/Field1.txt'), 'utf8');
const RANDOM = ['play', 'paintball', 'builtin:random', 'builtin:random', '--seed', 7];

test('two idle teams draw 190 to 190', async () => {
  const seat = { name: 'builtin:idle', score: 190, verdict: 'ok', skipped: 0, alerts: 0 };
  const result = await ringsideJson([
    'play',
    'paintball',
    'builtin:idle',
    'builtin:idle',
    '--map',
    'field2',
    '--seed',
    0,
  ]);
  expect(result).toMatchObject({
    game: 'paintball',
    map: 'Field2',
    seed: '0',
    turns: 150,
    winner: null,
    seats: [seat, seat],
  });
});

test('a map plays the same however it was saved', async () => {
  const untidy = `\ufeff# saved by hand\n\n${FIELD.toLowerCase().replaceAll(' ', '\t')}\n`.replaceAll('\n', '\r\n');
  const cwd = scratch({
    'utf8.txt': untidy,
    'utf16.txt': Buffer.from(untidy, 'utf16le'),
    'big-endian.txt': Buffer.from(untidy, 'utf16le').swap16(),
  });
  const scoresOn = async (map) =>
    (await ringsideJson([...RANDOM, '--map', map], { cwd })).seats.map(({ score }) => score);
  const clean = await scoresOn('Field1');
  for (const map of ['utf8.txt', 'utf16.txt', 'big-endian.txt']) expect(await scoresOn(map)).toEqual(clean);
});

test.each([
  [['play', 'chess', 'a', 'b'], /no game "chess"/],
  [['play', 'paintball'], /missing required argument/],
  [['play', 'paintball', 'builtin:idle'], /has 2 seats, not 1/],
  [['play', 'paintball', 'nobody.py', 'builtin:idle'], /no bot "nobody.py"/],
  [[...RANDOM, '--map', 'short.txt'], /short\.txt, line 2: 2 cells, but a row needs 31/],
  [[...RANDOM, '--map', '/dev/zero'], /larger than the limit of 256 kB/],
  [[...RANDOM, '--seed', '18446744073709551616'], /up to 64 bits/],
  [[...RANDOM, '--set', 'turns'], /KEY=VALUE/],
  [[...RANDOM, '--replay', '.'], /it is a folder/],
  [['duel', 'paintball', 'builtin:idle', 'builtin:idle', '--sprt', '5'], /two Elo differences/],
  [['verify', 'short.txt'], /not a Ringside replay/],
  [['view', 'missing'], /no such file/],
  [['map', 'check', 'paintball', 'short.txt'], /line 2/],
  [['connect', 'nonsense', 'builtin:idle'], /not a seat's botUrl/],
  [['paintball', '-map', 'Field1'], /-red is required/],
])('%j is bad input, named without a stack trace', async (words, cause) => {
  const { status, stdout, stderr } = await ringside(words, { cwd: scratch({ 'short.txt': '\n. .\n' }) });
  expect({ status, stdout, stderr }).toEqual({ status: 2, stdout: '', stderr: expect.stringMatching(cause) });
  expect(stderr).not.toMatch(/^\s+at /m);
});

test('a generated map is fit for a contest, and a lopsided one plays with a warning', async () => {
  const cwd = scratch({ 'lopsided.txt': FIELD.replace(/^\./m, 'S') });
  await ringside(['map', 'generate', 'paintball', 'new.txt', '--seed', 3], { cwd });
  expect(await ringside(['map', 'check', 'paintball', 'new.txt', '--contest'], { cwd })).toMatchObject({ status: 0 });
  expect(await ringside(['map', 'check', 'paintball', 'lopsided.txt', '--contest'], { cwd })).toMatchObject({
    status: 1,
  });
  expect(await ringside([...RANDOM, '--map', 'lopsided.txt'], { cwd })).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('not symmetric'),
  });
});

/** The paths of what a command loads: packages, and the sources that went into its bundles. */
async function loadedBy(words) {
  const { stderr } = await ringside(words, { env: { NODE_DEBUG: 'esm,module' } });
  const bundles = [...new Set(stderr.match(/dist\/server\/[\w/-]+\.js/g))];
  const sources = bundles.flatMap((path) => readFileSync(join(root, path), 'utf8').match(/^\/\/ \S+\.ts$/gm) ?? []);
  return [stderr, ...sources].join('\n');
}

test('play loads nothing of the web server', async () => {
  const loaded = await loadedBy(RANDOM);
  expect(loaded).toContain('server/match/loop.');
  expect(/node_modules\/(express|@colyseus|ws|kysely)\/|server\/(http|live)\//.exec(loaded)?.[0]).toBeUndefined();
});

test('help loads no game, and no package but the parser of its flags', async () => {
  const loaded = await loadedBy(['--help']);
  expect(loaded).toContain('server/cli/program.');
  expect(/node_modules\/(?!commander)[\w@-]+\/|shared\/games\//.exec(loaded)?.[0]).toBeUndefined();
});

describe('a replay', () => {
  const cwd = scratch({ 'bot.py': pythonBot({ each: 'print("my plan", file=sys.stderr); reply()' }) });
  const path = join(cwd, 'game.replay');
  beforeAll(() =>
    ringsideJson(['play', 'paintball', 'builtin:strong', 'builtin:strong', '--seed', 1, '--replay', path]),
  );

  test('is under 16 kB and verifies', async () => {
    expect(statSync(path).size).toBeLessThan(16_000);
    expect((await ringside(['verify', path])).status).toBe(0);
  });

  test.each([
    ['a changed move', (replay) => replay.moves.splice(0, 1, null), 1, /after turn \d+/],
    ['a changed score', (replay) => replay.result.seats[0].score++, 1, /recorded result/],
    ['a missing end', (replay) => replay.moves.pop(), 1, /moves run out/],
    ['a missing field', (replay) => delete replay.seed, 2, /damaged: seed/],
    ['a later format', (replay) => replay.version++, 2, /newer Ringside/],
    ['later rules', (replay) => replay.rulesVersion++, 2, /newer Ringside/],
  ])('with %s does not verify', async (_name, tamper, status, cause) => {
    const replay = readReplay(readFileSync(path));
    tamper(replay);
    writeFileSync(join(cwd, 'tampered'), writeReplay(replay));
    expect(await ringside(['verify', 'tampered'], { cwd })).toMatchObject({
      status,
      stderr: expect.stringMatching(cause),
    });
  });

  test('that is cut short or explodes is refused', () => {
    expect(() => readReplay(readFileSync(path).subarray(0, 500))).toThrow(/damaged/);
    expect(() => readReplay(gzipSync(Buffer.alloc(80 * 2 ** 20), { level: 1 }))).toThrow(/limit of 64 MB/);
  });

  test('keeps the logs beside it, not in it', async () => {
    await ringsideJson(['play', 'paintball', 'bot.py', 'builtin:idle', '--replay', 'logged'], { cwd });
    expect(JSON.stringify(readReplay(readFileSync(join(cwd, 'logged'))))).not.toContain('my plan');
    expect(readFileSync(join(cwd, 'logged.notes.json'), 'utf8')).toContain('my plan');
  });

  test("opens with the original viewer's flags", async () => {
    const view = start(['view', '-trace', path, '-scale', 80]);
    const [url] = await view.printed(/http\S+(?=\s)/);
    expect(url).toMatch(/\/replays\/\w+\?scale=80$/);
    expect((await fetch(url)).status).toBe(200);
    expect((await view.stop('SIGINT')).status).toBe(0);
  });
});

describe("the original Paintball engine's command line", () => {
  const SAMPLE = ['java', 'SampleJavaPlayer.BasicSamplePlayer'];
  const JAVA = `public class MyPlayer { public static void main(String[] words) throws Exception {
    new java.io.File("ran-here").createNewFile();
    java.util.Scanner in = new java.util.Scanner(System.in);
    while (!in.nextLine().equals("-1")) { for (int line = 0; line < 40; line++) in.nextLine(); System.out.println("idle idle idle idle"); } } }`;

  test('finds a Java class in the working folder, and writes the trace and the turns', async () => {
    const cwd = scratch({ 'MyPlayer.java': JAVA });
    const words = ['-map', 'maps/Field1.txt', '-detail', 'trace', 'game.out', '-detail', 'turns', 'turns.txt'];
    const { status, stderr } = await ringside(['paintball', ...words, '-red', 'java', 'MyPlayer', '-blue', ...SAMPLE], {
      cwd,
    });
    expect([status, existsSync(join(cwd, 'ran-here'))], stderr).toEqual([0, true]);

    const { seats } = readReplay(readFileSync(join(cwd, 'game.out'))).result;
    expect(seats.map(({ name }) => name)).toEqual(['MyPlayer', 'builtin:random']);
    const lines = readFileSync(join(cwd, 'turns.txt'), 'utf8').trimEnd().split('\n');
    expect(lines).toHaveLength(151 * 41);
    expect(lines.slice(-41, -39)).toEqual(['150', `${seats[0].score} ${seats[1].score}`]);
    expect(lines.join()).not.toContain('*');
  });

  test('runs a Python file in tournament mode, and prints its alerts', async () => {
    const cwd = scratch({ 'MyPlayer.py': pythonBot({ each: 'reply(f"{sys.argv[1]}\\nidle idle idle\\n")' }) });
    const { stderr } = await ringside(
      ['paintball', '-map', 'Field1.txt', '-tournament', '-red', 'python', 'MyPlayer.py', '-blue', ...SAMPLE],
      { cwd },
    );
    expect(stderr).toContain('Red 1: "tournament" is not a command');
  });
});
