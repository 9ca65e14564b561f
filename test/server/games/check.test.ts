import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { checkGame } from '../../../server/games/check/check-game.ts';
import { findAdvantage } from '../../../server/games/check/fairness.ts';
import { Random } from '../../../shared/game/random.ts';
import { scratch } from '../../support/cli.ts';

const NIM = `let outside = 0; const SHARED = { count: 0 };
export default {
  id: 'nim', title: 'Nim', seats: { min: 2, max: 4 },
  start: ({ seats, random }) => ({ seats, next: 0, stones: random.between(20, 30), last: -1 }),
  toMove: (state) => (state.stones > 0 ? [state.next] : []),
  step(state, moves, random) {
    state.stones -= moves[state.next] ?? 1;
    state.last = state.next;
    state.next = (state.next + 1) % state.seats;
  },
  sight: (state, viewer) => ({ stones: state.stones }),
  scores: (state) => Array.from({ length: state.seats }, (_, seat) => +(state.stones === 0 && seat === state.last)),
  legalMoves: (sight, seat) => [1, 2, 3].filter((take) => take <= sight.stones),
};`;

/** Checks Nim with these changes, and gives each finding as a line. */
async function check(changes, view = undefined) {
  const folder = scratch();
  const text = Object.entries(changes).reduce((game, [before, after]) => {
    expect(game).toContain(before);
    return game.replace(before, after);
  }, NIM);
  writeFileSync(join(folder, 'game.ts'), text);
  if (view) writeFileSync(join(folder, 'view.ts'), view);
  const { findings } = await checkGame(folder, { maxTurns: 500 });
  return findings.map(({ severity, place = '', problem, advice, occasion }) =>
    `${severity} ${place} ${problem} ${advice} turn ${occasion?.turn} seed ${occasion?.seed}`.replace(folder, ''),
  );
}

const inStep = (code) => ({ 'state.last =': `${code}; state.last =` });
const inStart = (fields) => ({ 'last: -1': `last: -1, ${fields}` });
const NO_LEGAL_MOVES = { '  legalMoves:': '  unused:' };

test('Nim has nothing wrong with it, and may print and keep a cache', async () => {
  expect(await check(inStep('console.log(Math.pow(2, 3), new Date(0)); outside ||= 1'))).toEqual([]);
});

test.each([
  [
    'Math.random',
    inStep('if (state.stones < 9) Math.random()'),
    /game.ts:8 step uses Math.random\(\).* turn [1-9]\d* seed 1/,
  ],
  ['chance at load', { 'outside = 0': 'outside = Math.random()' }, /game.ts:1 the file uses Math.random/],
  ['Date.now', inStart('at: Date.now()'), /game.ts:4 start uses Date.now\(\).* turn 0 seed 1/],
  ['new Date', inStep('new Date()'), /step uses new Date/],
  ['performance', inStep('performance.now()'), /step uses performance.now/],
  ['crypto', inStep('crypto.randomUUID()'), /step uses crypto.randomUUID/],
  ['process', inStep('process.hrtime.bigint()'), /step uses process.hrtime/],
  ['chance by a side door', inStep('state.x = globalThis.Math.random()'), /step gave another result/],
  ['a counter in the file', inStep('state.turn = outside++'), /game.ts:6 step gave another result.* turn 0 seed 1/],
  [
    'a secret in the file',
    { ...inStart('x: 0 * (outside = random.below(99))'), ...inStep('state.x = outside') },
    /outside the state/,
  ],
  ['a changed constant', { ...inStart('x: SHARED'), ...inStep('state.x.count++') }, /start gave another result/],
  [
    'one object twice',
    { ...inStart('rows: Array(2).fill([0])'), ...inStep('state.rows[0][0]++') },
    /state.rows\[0\] and state.rows\[1\]/,
  ],
  ['NaN', inStep('if (state.stones < 9) state.x = [0, 0 / 0]'), /state.x\[1\] is NaN.* turn [1-9]/],
  ['undefined', inStart('x: undefined'), /state.x is undefined/],
  ['a Map', inStart('x: new Map()'), /state.x is an instance of Map/],
  ['a class', inStep('state.x = new (class Pile {})()'), /state.x is an instance of Pile/],
  ['a cycle', inStep('state.x = { state }'), /state.x.state refers back/],
  ['a stray index', { ...inStart('x: []'), ...inStep('state.x[-1] = 1') }, /state.x\["-1"\] is set/],
  [
    'a Set in a sight',
    { '{ stones: state.stones }': '{ stones: state.stones, x: new Set() }' },
    /game.ts:11 .*sight\(state, 0\).x/,
  ],
  ['a move that is NaN', { '[1, 2, 3].filter': '[NaN].concat' }, /moves\[0\] is NaN/],
  [
    'a sight that changes the state',
    { '{ stones: state.stones }': '{ stones: state.stones, x: state.last++ }' },
    /sight changed the state/,
  ],
  [
    'scores that change the state',
    { 'length: state.seats': 'length: (state.x = 1, state.seats)' },
    /scores changed the state/,
  ],
  [
    'a step that returns a state',
    { 'state.stones -=': 'return { ...state }; state.stones -=' },
    /step returned a new state/,
  ],
  ['no end', { 'state.stones > 0': 'true' }, /never ends.* turn 500 seed 1/],
  ['no end without moves', { '?? 1': '?? 0' }, /never ends.*every bot has crashed/],
  ['no turns', { 'state.stones > 0': 'false' }, /over before it begins/],
  [
    'a hang',
    inStep('for (const heap = []; ; ) heap.push(new Array(1e5).fill(0))'),
    /game.ts:8: step .*does a loop never end/,
  ],
  [
    'a throw at four seats',
    inStep('if (state.next === 3) throw new Error("oops")'),
    /game.ts:8: step .*oops.* turn 3 seed 1/,
  ],
  ['a throw on null', { '?? 1': '.valueOf()' }, /game.ts:7: step .*The moves were \[null,null\]/],
  ['trust in nonsense', NO_LEGAL_MOVES, /state.stones is NaN/],
  ['a seat that is not there', { '[state.next] :': '[state.next + 1] :' }, /game.ts:5 toMove .*from 0 to 1/],
  ['too few scores', { 'length: state.seats': 'length: 2' }, /game.ts:12 scores .*3 finite numbers/],
  ['a seat that always wins', { 'seat === state.last': 'seat === 1' }, /seat 1 \(Blue\) has an advantage/],
  [
    'an option that is not declared',
    { '({ seats, random })': '({ seats, random, options })', 'between(20, 30)': 'between(20, options.most)' },
    /game.ts:4 start reads options.most/,
  ],
  ['a syntax error', inStep('if ('), /game.ts:8:\d+/],
  ['a missing function', { 'toMove:': 'tomove:' }, /toMove.*is missing/],
])('%s is a fault', async (_name, changes, expected) => {
  const [first] = await check(changes);
  expect(first).toMatch(/^fault/);
  expect(first).toMatch(expected);
});

test('a view that throws is a fault, with its line and its viewer', async () => {
  const view =
    'export default (sight, { viewer, sides }) =>\n  ({ width: 1, height: 1, shapes: [{ rect: 1, fill: sides[viewer].colour }] });';
  expect(await check({}, view)).toEqual([expect.stringMatching(/^fault .*view.ts:2: .*viewer "public"/)]);
});

test.each([
  ['{ circle: 1, x: sight.stone * 2 }', /shapes\[0\]: x must be a number, not NaN/],
  ["{ grid: ['#'], tiles: { '#': { square: 1 } } }", /shapes\[0\]\[0\]\[0\] is {"square":1}/],
  ["{ group: [{ circle: 1, color: 'red' }] }", /a shape has no color: write fill/],
])('the shape %s is a fault of the view', async (shape, expected) => {
  const view = `export default (sight) => ({ width: 1, height: 1, shapes: [${shape}] });`;
  const [first] = await check({}, view);
  expect(first).toMatch(/^fault .*view.ts: /);
  expect(first).toMatch(expected);
});

test('a misspelt member is a warning, and the options may be kept in the state', async () => {
  const findings = await check({
    'max: 4 },': "max: 2 }, tickMS: 1, publicScore: true, tagilne: '', titles: [], helper() {},",
    '({ seats, random })': '({ seats, random, options })',
    ...inStart('options, copy: structuredClone(options)'),
  });
  expect(findings.map((line) => /^warning .game.ts:3 .* mean (\w+)/.exec(line)?.[1])).toEqual([
    'tickMs',
    'publicScores',
    'tagline',
  ]);
});

test.each([
  [
    'a small advantage',
    { ...inStart('lucky: random.chance(0.2)'), 'seat === state.last': 'seat === (state.lucky ? 0 : state.last)' },
    /seat 0 \(Red\)/,
  ],
  ['trigonometry', inStep('Math.sin(1)'), /game.ts:8 step uses Math.sin/],
  [
    'a guess that does not fit',
    { '  legalMoves:': '  guess: () => ({}), legalMoves:' },
    /guess threw, or made a state/,
  ],
  [
    'a sight that cannot be rebuilt',
    { ...inStart('key: random.uint32()'), '{ stones: state.stones }': '{ stones: state.stones, hint: state.key + 1 }' },
    /Add guess/,
  ],
  [
    'no legalMoves',
    { ...NO_LEGAL_MOVES, 'moves[state.next] ?? 1': '1', 'next: 0': 'next: random.below(seats)' },
    /cannot search/,
  ],
])('%s is only a warning', async (_name, changes, expected) => {
  const findings = await check({ 'max: 4': 'max: 2', ...changes });
  expect(findings).toEqual([expect.stringMatching(expected)]);
  expect(findings[0]).toMatch(/^warning/);
});

describe('the test for an advantage', () => {
  const random = new Random(1n);
  const matches = (count, seats, scoreOf) => Array.from({ length: count }, () => [...Array(seats).keys()].map(scoreOf));

  test('accuses none of 600 fair games', () => {
    const games = Array.from({ length: 600 }, (_, at) => matches(100, 2 + (at % 7), () => random.below(3)));
    expect(games.filter(findAdvantage)).toEqual([]);
  });

  test('finds one seat of eight that always loses, in 30 matches', () => {
    const found = findAdvantage(matches(30, 8, (seat) => (seat === 5 ? -1 : random.fraction())));
    expect(found).toMatchObject({ over: 5, ahead: 30, behind: 0, isDecisive: true });
  });
});
