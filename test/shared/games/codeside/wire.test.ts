import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { InputError } from '../../../../shared/base/errors.ts';
import { Random } from '../../../../shared/game/random.ts';
import { startGame } from '../../../../shared/game/setup.ts';
import { codeside } from '../../../../shared/games/codeside/index.ts';
import { actionFor } from '../../../../shared/games/codeside/move.ts';
import { readOriginalReplay, writeOriginalTick } from '../../../../shared/games/codeside/original-replay.ts';
import { MessageReader } from '../../../../shared/games/codeside/wire/messages.ts';
import { readLog } from '../../../../shared/replay/notes.ts';
import { playOut } from '../../../support/games.ts';
import { spellGame } from './original.ts';
import { actionBytes, floats, ints, string } from './support.ts';

const { notation, wire } = codeside;
const real = fc.double({ noNaN: true, noDefaultInfinity: true });
const flags = ['jump', 'jumpDown', 'shoot', 'reload', 'swapWeapon', 'plantMine'].map((flag) => [flag, fc.boolean()]);
const action = fc.record({ unit: fc.integer(), velocity: real, aimX: real, aimY: real, ...Object.fromEntries(flags) });
const moves = fc.array(
  action.map((given) => actionFor(given.unit, given)),
  { maxLength: 4 },
);
const check = (...parts) => fc.assert(fc.property(...parts), { seed: 7, numRuns: 200 });

const RED = floats(1, 0, 0, 0.5);
const DEBUG = Buffer.concat([
  ...[ints(0, 0), string('привет')],
  ...[ints(0, 1), floats(1, 2, 3, 0.1), RED],
  ...[ints(0, 2), floats(1, 2, 3, 4, 0.1), RED],
  ...[ints(0, 3, 3), floats(0, 0), RED, floats(1, 0), RED, floats(0, 1), RED],
  ...[ints(0, 4), string('two\nlines'), floats(5, 6), ints(2), floats(20), RED],
]);

function damaged(bytes, random) {
  const copy = Buffer.from(bytes);
  for (let times = random.between(1, 4); times > 0; times--) copy[random.below(copy.length)] = random.below(256);
  return copy;
}

/** Counts how many of the attempts are refused. Any other error is a failure. */
function refusals(times, attempt) {
  const random = new Random(3n);
  let refused = 0;
  for (let left = times; left > 0; left--) {
    try {
      attempt(random);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      refused++;
    }
  }
  return refused;
}

test('the notation is exact', () => {
  check(moves, (move) => void expect(notation.read(notation.write(move))).toEqual(move));
  expect(notation.write([actionFor(3, { aimX: -1, aimY: -0, jump: true, shoot: true })])).toBe('3 0 -1 -0 js');
  for (const text of ['3 1 1', '3 NaN 0 0', '3.5 0 0 0', '3 0 0 0 x', '3 0 0 0;']) {
    expect(() => notation.read(text)).toThrow(/is no action/);
  }
});

describe("a bot's messages", () => {
  test('both action formats are read, among debug messages and split anywhere', () => {
    check(moves, fc.integer({ min: 1, max: 90 }), (move, size) => {
      const bytes = Buffer.concat([DEBUG, actionBytes(move), actionBytes(move, 'old')]);
      const decoder = wire.decoder(0);
      const read = [];
      for (let at = 0; at < bytes.length; at += size) read.push(...decoder.decode(bytes.subarray(at, at + size)));
      expect(read).toEqual([move, move.map((given) => ({ ...given, reload: false }))]);
    });
  });

  test('the five debug messages become lines that the viewer draws', () => {
    const lines = [...new MessageReader().read(DEBUG)].map(({ line }) => line);
    expect(lines).toEqual([
      'привет',
      '@rect 1 2 4 2.1 #ff000080',
      '@line 1 2 3 4 #ff000080 0.1',
      '@polygon 0 0 #ff000080 1 0 #ff000080 0 1 #ff000080',
      '@text 5 6 #ff000080 right 20px two lines',
    ]);
    expect(readLog(lines.join('\n')).drawings).toHaveLength(4);
  });

  test.each([
    [/tag of its message is 2/, ints(2)],
    [/tag of a debug message is 5/, ints(0, 5)],
    [/number of actions is -1/, ints(1, -1)],
    [/number of actions is 2147483647/, ints(1, 0xabcd, 2 ** 31 - 1)],
    [/bytes in a debug text is 65537/, ints(0, 0, 65537)],
    [/corners is 1025/, ints(0, 3, 1025)],
    [/a velocity is NaN/, actionBytes([actionFor(3, { velocity: Number.NaN })])],
    [/an aim is Infinity/, actionBytes([actionFor(3, { aimY: Number.POSITIVE_INFINITY })])],
  ])('refused at once: %s', (reason, bytes) => {
    expect(() => wire.decoder(0).decode(bytes)).toThrow(reason);
  });

  test('damaged messages are read or refused, and what is read can be recorded', () => {
    const bytes = Buffer.concat([DEBUG, actionBytes([actionFor(3), actionFor(5)]), actionBytes([actionFor(3)], 'old')]);
    const refused = refusals(5000, (random) => {
      const [input, cut, decoder] = [damaged(bytes, random), random.below(bytes.length), wire.decoder(0)];
      const read = [...decoder.decode(input.subarray(0, cut)), ...decoder.decode(input.subarray(cut))];
      for (const move of read) expect(() => notation.read(notation.write(move))).not.toThrow();
    });
    expect(refused).toBeGreaterThan(500);
  });
});

describe('states', () => {
  const terms = {
    map: { name: 'box', text: 'generator EmptyBox 60 8' },
    seed: 2n,
    options: { teamSize: 2, ticks: 900 },
  };
  const sights = [codeside.sight(startGame(codeside, terms), 0)];
  playOut(codeside, terms, ['random', 'quickstart'], (world) => sights.push(codeside.sight(world, 0)));
  const file = Buffer.concat(sights.map(writeOriginalTick));

  test('every message holds the whole game, though its setting is encoded once', () => {
    const encoder = wire.encoder(1);
    const messages = sights.map((sight) => Buffer.from(encoder.encode(sight)));
    for (let turn = 0; turn < sights.length; turn += 20) {
      expect([...messages[turn].subarray(0, 5)]).toEqual([1, 2, 0, 0, 0]);
      expect(spellGame(readOriginalReplay(messages[turn].subarray(5))[0])).toEqual(spellGame(sights[turn]));
    }
  });

  test("an original replay's bullets and events are worked out from its states", () => {
    const read = readOriginalReplay(file);
    const kinds = ['shot', 'pickup', 'explosion', 'death'];
    const told = (all) =>
      all
        .flatMap(({ turn, events }) =>
          events
            .filter(({ kind }) => kinds.includes(kind))
            .map(({ kind, unit, item }) => `${turn} ${kind} ${unit} ${item}`),
        )
        .sort();
    const bullets = (all) => new Set(all.flatMap((sight) => sight.bullets.map(({ id }) => id))).size;
    expect(told(read)).toEqual(told(sights));
    expect(bullets(read)).toBe(bullets(sights));
    expect(bullets(read)).toBeGreaterThan(3);
  });

  test('an original replay that is cut short keeps its whole ticks, and a damaged one is read or refused', () => {
    expect(readOriginalReplay(file.subarray(0, -1))).toHaveLength(sights.length - 1);
    expect(() => readOriginalReplay(file.subarray(0, 99))).toThrow(/ends before its first state/);
    expect(refusals(300, (random) => readOriginalReplay(damaged(file.subarray(0, 8000), random)))).toBeGreaterThan(50);
  });
});
