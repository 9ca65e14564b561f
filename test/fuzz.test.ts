import { readFileSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { constants, deflateRawSync, gunzipSync, gzipSync } from 'node:zlib';
import { strToU8, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { unpack } from '../server/bots/build/archive.ts';
import { detect } from '../server/bots/build/detect.ts';
import { addDemo } from '../server/cli/demo.ts';
import { loadConfig } from '../server/cli/originals/codeside/config.ts';
import { asOriginalReplay } from '../server/cli/originals/codeside/records.ts';
import { loadNotes, saveReplay } from '../server/cli/replays.ts';
import { games, playMatch } from '../server/index.ts';
import { Journal } from '../server/practice/tournament/journal.ts';
import { restoreBackup, writeBackup } from '../server/store/backup.ts';
import { InputError } from '../shared/base/errors.ts';
import { decodeText, decodeUnicode } from '../shared/base/text.ts';
import { parseJson } from '../shared/base/validate.ts';
import { readDefinition } from '../shared/contest/definition.ts';
import { PRESETS, stagesFor } from '../shared/contest/presets.ts';
import { Random } from '../shared/game/random.ts';
import { createBrain, readMap, startGame } from '../shared/game/setup.ts';
import { writeReplay } from '../shared/replay/file.ts';
import { readAnyReplay } from '../shared/replay/foreign.ts';
import { readLog } from '../shared/replay/notes.ts';
import { findDiscrepancy } from '../shared/replay/playback.ts';
import { ringside, scratch } from './support/cli.ts';
import { shippedMaps } from './support/games.ts';
import { newStore } from './support/site.ts';

/** `RINGSIDE_FUZZ=50` tries fifty times as many inputs. */
const EFFORT = Number(process.env.RINGSIDE_FUZZ ?? 1);

const WORDS = ['', '0', '-1', '1.5', '1e999', '4294967296', 'NaN', '__proto__', 'constructor', 'é', '\ud83d', '\0'];
const MARKS = ['\n', '\r', ' ', '\t', ';', ',', '"', '<', '>', '&', '#', '-', '\\', '{', '['];
const VALUES = [null, true, 0, -1, 0.5, 1e9, 1e308, [], {}, [[]], [null], ...WORDS];

/** Changes a word, or adds a mark, or cuts, repeats or drops a stretch. */
function damageText(text, random) {
  const at = random.below(text.length + 1);
  const [before, after] = [text.slice(0, at), text.slice(at)];
  const stretch = after.slice(0, 1 + random.below(60));
  const damaged = random.pick([
    () => before.replace(/[\w.]{0,30}$/, '') + random.pick(WORDS) + after.replace(/^[\w.]*/, ''),
    () => before + after.replace(/\d+/, random.pick(WORDS)),
    () => before + random.pick(MARKS) + after,
    () => before,
    () => before + stretch.repeat(1 + random.below(40)) + after,
    () => before + after.slice(stretch.length),
  ])();
  return random.chance(0.3) ? damageText(damaged, random) : damaged;
}

function damageBytes(bytes, random) {
  const copy = Buffer.from(bytes);
  for (let changes = 1 + random.below(3); changes > 0; changes--)
    copy[random.below(copy.length)] = random.pick([0, 1, 127, 128, 255, random.below(256)]);
  return random.chance(0.1) ? copy.subarray(0, random.below(copy.length)) : copy;
}

/** Keeps JSON well-formed, so that the damage gets past the parser to the code behind it. */
function damageValue(value, random) {
  if (typeof value === 'string' && random.chance(0.6)) return damageText(value, random);
  const keys = typeof value === 'object' && value !== null ? Object.keys(value) : [];
  if (keys.length === 0 || random.chance(0.05)) return random.pick(VALUES);
  const key = random.pick(keys);
  const entries = Object.entries(value).flatMap(([name, part]) => {
    if (name !== key) return [[name, part]];
    if (random.chance(0.1)) return random.pick([[], [[random.pick(WORDS), part]]]);
    return [[name, damageValue(part, random)]];
  });
  return Array.isArray(value) ? entries.map(([, part]) => part) : Object.fromEntries(entries);
}

function damageJson(value, random) {
  return random.chance(0.2) ? damageText(JSON.stringify(value), random) : JSON.stringify(damageValue(value, random));
}

/** The samples must be read. Damaged, each must give a value or an InputError, and some must be refused. */
async function fuzz(runs, samples, damage, read) {
  for (const sample of samples) await read(damage === damageJson ? JSON.stringify(sample) : sample);
  const random = new Random(9n);
  let refusals = 0;
  for (let run = 0; run < runs * EFFORT; run++) {
    const input = damage(random.pick(samples), random);
    try {
      await read(input);
    } catch (error) {
      if (!(error instanceof InputError)) expect.fail(`${error.stack}\nfrom ${JSON.stringify(input).slice(0, 2000)}`);
      refusals++;
    }
  }
  expect(refusals).toBeGreaterThan(0);
}

const folder = scratch();
function saved(name, content) {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

const SHORT = { paintball: { turns: 3 }, pacghost: { turns: 3 }, codeside: { ticks: 8 }, battlecode: { rounds: 3 } };
const shortReplay = async (game) =>
  (await playMatch(game, ['builtin:random', 'builtin:random'], { seed: 1, options: SHORT[game.id] })).replay;

const ORDERS = {
  tanks: ['drive up', 'fire left', 'hold'],
  pacghost: ['1 go 20 7\n3 hunt 2', '4 bomb now', '2 graze'],
  codeside: ['0 3 -10 4.5 0 js'],
  battlecode: ['go 12 7 for 106 113\nrally 9 9', 'research FUSION', 'spawn', 'mine 3 4 for 106'],
};

function playStep(game, state, moveOf) {
  const seats = game.toMove(state);
  game.step(
    state,
    [0, 1].map((seat) => (seats.includes(seat) ? moveOf(seat) : null)),
  );
}

describe.each(Object.entries(games))('%s', (id, game) => {
  const maps = shippedMaps(game);
  const opening = startGame(game, { map: maps[0], seed: 1n });
  const [mover] = game.toMove(opening);

  test('maps, as far as their flaws and a first step', () =>
    fuzz(
      100,
      maps.map(({ text }) => text),
      damageText,
      (text) => {
        const map = { name: 'map', text: decodeText(Buffer.from(text)) };
        game.maps.flaws(readMap(game, map));
        const state = startGame(game, { map, seed: 1n });
        playStep(game, state, (seat) => createBrain(game, 'random', seat, 1n).move(game.sight(state, seat)));
      },
    ));

  test('moves, which are written so that they read the same again', async () => {
    const { moves } = await shortReplay(game);
    await fuzz(200, moves.slice(0, 10), damageText, (text) => {
      const move = game.notation.read(text);
      const written = game.notation.write(move);
      expect(() => game.notation.read(written), text).not.toThrow();
      playStep(game, game.clone(opening), () => move);
    });
  });

  test.runIf(game.pilot)("a pilot's orders", () =>
    fuzz(100, ORDERS[id], damageText, (text) => {
      const pilot = game.pilot(mover);
      pilot.order(text);
      const move = pilot.move(game.sight(opening, mover));
      playStep(game, game.clone(opening), () => move);
    }),
  );

  test('replays', async () =>
    fuzz(100, [await shortReplay(game)], damageJson, (text) => {
      const read = readAnyReplay(Buffer.from(text));
      findDiscrepancy(read.game, read.replay);
    }));
});

test('packed replays, and those of the original CodeSide runner', async () => {
  const replay = await shortReplay(games.codeside);
  const original = asOriginalReplay(replay);
  await fuzz(400, [writeReplay(replay), original, gzipSync(original)], damageBytes, (bytes) => {
    const { game, sights = [] } = readAnyReplay(bytes);
    for (const sight of sights) game.narrate(sight);
  });
});

test('the notes beside a replay', async () => {
  const [path, replay] = [join(folder, 'game.replay'), await shortReplay(games.paintball)];
  saveReplay(path, replay, [[{ turn: 0, ms: 1.5, log: 'a plan' }], []]);
  await fuzz(100, [JSON.parse(readFileSync(`${path}.notes.json`))], damageJson, (text) => {
    saved('game.replay.notes.json', text);
    loadNotes(path, replay);
  });
});

test('a line of a log is a drawing at real coordinates, or stays a line', () => {
  const samples = [
    '@line 1 2 3 4 #ff0000 0.5',
    '@polygon 0 0 #112233 1 0 #112233 1 1 #112233',
    '@text 1 2 left 20px a',
  ];
  const random = new Random(9n);
  for (let run = 0; run < 1000 * EFFORT; run++) {
    const log = damageText(random.pick(samples), random);
    const { lines, drawings } = readLog(log);
    expect(lines.length + drawings.length).toBe(log.split('\n').filter((line) => line.trim() !== '').length);
    expect(JSON.stringify(drawings), log).not.toMatch(/"[xy]":null/);
  }
});

test('CodeSide configs', () => {
  const players = [{ Random: { think_ticks: 5 } }, { Tcp: { port: 31001, timeout: 2, token: 'a' } }];
  const ready = {
    level: { tiles: Array(4).fill(['Wall', 'Empty', 'Empty']) },
    spawn_points: [1.5, 2.5].map((x) => ({ x, y: 1 })),
  };
  const properties = { team_size: 1, ticks_per_second: 60, unit_size: { x: 0.9, y: 1.8 } };
  const levels = ['Simple', { EmptyBox: { width: 9, height: 9 } }, { LoadFrom: { path: 'Pit.txt' } }, { Ready: ready }];
  saved('Pit.txt', shippedMaps(games.codeside).find(({ name }) => name === 'Pit').text);
  const presets = ['Round1', ...levels.map((level) => ({ Custom: { level, properties } }))];
  const configs = presets.map((preset) => ({ seed: 7, options_preset: preset, players }));
  return fuzz(500, configs, damageJson, (text) => loadConfig(saved('config.json', text)));
});

test.each([
  ['a null byte', '\0'],
  ['too long a name', 'x'.repeat(300)],
])("a level's path with %s is bad input", (_name, path) => {
  const config = { options_preset: { Custom: { level: { LoadFrom: { path } } } }, players: ['Empty', 'Empty'] };
  expect(() => loadConfig(saved('config.json', JSON.stringify(config)))).toThrow(InputError);
});

test('contest definitions', () => {
  const samples = PRESETS.map((preset) => ({ title: 'Cup', game: 'tanks', stages: stagesFor(preset, 'tanks') }));
  return fuzz(500, samples, damageJson, (text) => readDefinition(parseJson(decodeUnicode(Buffer.from(text)))));
});

test('JSON is read in any Unicode encoding, and no code page is guessed', () => {
  const text = '{\r\n"title": "Soirée"\r\n}';
  const marked = (encoding) => Buffer.from(`\ufeff${text}`, encoding);
  for (const bytes of [marked('utf8'), marked('utf16le'), marked('utf16le').swap16()])
    expect(parseJson(decodeUnicode(bytes))).toEqual({ title: 'Soirée' });
  expect(() => decodeUnicode(Buffer.from(text, 'latin1'))).toThrow(/^line 2: .*Soir.* save the file as UTF-8/);
});

test('tournament journals', () => {
  const journal = '{"version":1,"seed":"7","terms":{"bots":["a"]}}\n{"key":"1","winner":0,"gamesWon":[2,0]}\n';
  return fuzz(100, [journal], damageText, (text) => {
    saved('tournament.jsonl', text);
    new Journal(folder, { bots: ['a'] }, '7');
  });
});

test.each(['utf8', 'utf16le'])('a journal that an editor saved in %s goes on', (encoding) => {
  const lines = [
    '\ufeff{"version":1,"seed":"7","terms":{"bots":["José"]}}',
    ' ',
    '{"key":"1","winner":0,"gamesWon":[2,0]}',
  ];
  saved('tournament.jsonl', Buffer.from(lines.join('\r\n'), encoding));
  const open = () => new Journal(folder, { bots: ['José'] }, '8');
  open().add('2', { winner: 1, gamesWon: [0, 2] });
  expect([open().seed, ...open().results.keys()]).toEqual(['7', '1', '2']);
});

test('zips', () => {
  const files = { 'bot/main.py': strToU8('import brain\n'.repeat(9)), 'bot/lib/brain.py': strToU8('pass') };
  return fuzz(
    400,
    [zipSync(files, { mtime: 1e12 }), zipSync(files, { mtime: 1e12, level: 0 })],
    damageBytes,
    async (bytes) => detect('bot.zip', await unpack('bot.zip', Buffer.from(bytes)), {}),
  );
});

test('backups', async () => {
  const store = await newStore();
  await addDemo(await store.db());
  const path = join(folder, 'site.backup');
  await writeBackup(store.place, path);
  const lines = gunzipSync(readFileSync(path)).toString().trim().split('\n');
  const damage = (bytes, random) => {
    if (random.chance(0.15)) return damageBytes(bytes, random);
    const at = random.pick([0, lines.length - 1, ...Array.from({ length: 4 }, () => random.below(lines.length))]);
    return gzipSync(lines.with(at, damageJson(JSON.parse(lines[at]), random)).join('\n'));
  };
  await fuzz(20, [readFileSync(path)], damage, (bytes) => restoreBackup({ data: scratch() }, saved('damaged', bytes)));
});

describe('with half a gigabyte of memory, input of several gigabytes is refused', () => {
  const GIGABYTE = 2 ** 30;
  const hollow = (name, bytes) => {
    truncateSync(saved(name, ''), bytes);
    return name;
  };
  const megabyte = Buffer.alloc(2 ** 20, 'a');

  /** A gzip file may be many packed parts in a row. */
  const gzipBomb = (name) => saved(name, Buffer.concat(Array(4096).fill(gzipSync(megabyte))));

  /** Deflated blocks that end on a byte can be repeated. The zip declares the given size for them. */
  const zipBomb = (declared) => {
    const block = deflateRawSync(megabyte, { finishFlush: constants.Z_FULL_FLUSH });
    const packed = Buffer.concat([...Array(3072).fill(block), deflateRawSync('')]);
    const zip = Buffer.from(zipSync({ 'main.py': [packed, { level: 0 }] }));
    const entry = zip.lastIndexOf('PK\x01\x02');
    zip.writeUInt16LE(8, entry + 10);
    zip.writeUInt32LE(declared, entry + 24);
    return saved('bomb.zip', zip);
  };
  const play = (bot) => ['play', 'paintball', bot, 'builtin:idle'];

  test.each([
    ['a map', () => ['map', 'check', 'tanks', hollow('huge.txt', 4 * GIGABYTE)], /limit of 256 kB/],
    ['a config', () => ['codeside', '--config', hollow('huge.json', 4 * GIGABYTE)], /limit of 2 MB/],
    ['a replay', () => ['verify', hollow('huge.replay', 4 * GIGABYTE)], /limit of 16 MB/],
    ['a packed replay', () => ['verify', gzipBomb('bomb.replay')], /limit of 64 MB/],
    ['a backup', () => ['restore', gzipBomb('bomb.backup')], /longer than any row/],
    ['a source file', () => play(hollow('huge.py', 4 * GIGABYTE)), /limit of 64 MB/],
    ['a zip', () => play(zipBomb(3 * GIGABYTE)), /limit of 64 MB/],
    ['a zip that lies about its size', () => play(zipBomb(1000)), /damaged/],
  ])('%s', async (_name, words, cause) => {
    const prefix = ['sh', '-c', 'ulimit -d 524288 && exec "$@"', 'capped'];
    const { status, stderr } = await ringside(words(), { cwd: folder, prefix });
    expect([status, stderr]).toEqual([2, expect.stringMatching(cause)]);
  });
});
