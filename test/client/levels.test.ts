import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { nextLevel, recordResult } from '../../client/base/levels.ts';
import { exhibitors } from '../../client/pages/lobby/opponents.ts';
import { games } from '../../shared/games/index.ts';

const result = (winner, ...names) => ({ winner, seats: names.map((name) => ({ name })) });

beforeEach(() => {
  const items = new Map();
  vi.stubGlobal('localStorage', { getItem: (key) => items.get(key) ?? null, setItem: items.set.bind(items) });
});
afterEach(() => vi.unstubAllGlobals());

test('a win offers the next level of that game, and an easier win does not take it back', () => {
  expect(nextLevel('tanks')).toBe(1);
  expect(recordResult('tanks', result(1, 'builtin:level3', 'human'), 1)).toBe(4);
  expect(recordResult('tanks', result(0, 'human', 'builtin:level1'), 0)).toBe(2);
  expect([nextLevel('tanks'), nextLevel('paintball')]).toEqual([4, 1]);
  expect(recordResult('tanks', result(0, 'human', 'builtin:level8'), 0)).toBeUndefined();
  expect(nextLevel('tanks')).toBe(8);
});

test.each([
  ['a loss', result(1, 'human', 'builtin:level3')],
  ['a draw', result(null, 'human', 'builtin:level3')],
  ['a win over a friend', result(0, 'human', 'human')],
  ['a win over a level and an idler', result(0, 'human', 'builtin:level3', 'builtin:idle')],
  ['a game alone', result(0, 'human')],
])('%s beats no level', (_what, ending) => {
  expect(recordResult('tanks', ending, 0)).toBeUndefined();
  expect(nextLevel('tanks')).toBe(1);
});

test('a browser that keeps nothing is still offered the next level', () => {
  vi.stubGlobal('localStorage', null);
  expect(recordResult('tanks', result(0, 'human', 'builtin:level1'), 0)).toBe(2);
  expect(nextLevel('tanks')).toBe(1);
});

test.each([2, 4, 8])('an exhibition of %i seats has as many different bots', (count) => {
  const bots = Object.keys(games.tanks.bots).map((name) => `builtin:${name}`);
  const chosen = exhibitors({ bots }, count);
  expect(new Set(chosen).size).toBe(count);
  expect(bots).toEqual(expect.arrayContaining(chosen));
});
