import { describe, expect, test } from 'vitest';
import { Random } from '../../../../shared/game/random.ts';
import { readMap, startGame } from '../../../../shared/game/setup.ts';
import { tanks } from '../../../../shared/games/tanks/index.ts';
import { shippedMaps } from '../../../support/games.ts';

const read = (text) => readMap(tanks, { name: 'Board', text });

describe('a board file', () => {
  test('has walls, mines and two starts, tank 0 first, and need not be symmetric or connected', () => {
    const map = read('.xtf\nxot.\n');
    expect(map).toEqual({
      width: 4,
      height: 2,
      squares: [...'.x..xo..'],
      starts: [
        { x: 2, y: 0 },
        { x: 2, y: 1 },
      ],
    });
    expect(tanks.maps.flaws(map)).toEqual([]);
  });

  test.each(['t.\r\n.t\r\n', '\ufefft.\n.t', '\nt. \n.t\t\n', 't.\n.t\n\nnotes: t t t'])(
    '%j reads like a clean one',
    (text) => {
      expect(read(text)).toEqual(read('t.\n.t\n'));
    },
  );

  test('may be as small as two squares and as large as 14 by 12', () => {
    expect(read('tt').squares).toHaveLength(2);
    expect(read(`tt${'.'.repeat(12)}${`\n${'.'.repeat(14)}`.repeat(11)}`).squares).toHaveLength(168);
  });

  test.each([
    [' \n', 'Board: it is empty'],
    ['t..\n.t\n', 'Board, line 2: 2 squares, but the first row has 3'],
    ['t.#\n.t.', 'line 1, column 3: "#" is not . x o or t'],
    ['t . t', 'line 1, column 2: " " is not'],
    ['t$t', '"$" is a coin, from a later edition'],
    ['tpt', '"p" is poison, from a later edition'],
    ['t..', 'exactly two starts (t), and this has 1'],
    ['t..\n\n..t', 'this has 1 before the empty line 2'],
    ['tt\n.t', 'line 2, column 2: a third start'],
    [`tt${'.'.repeat(13)}`, 'line 1: 15 squares, but a row has at most 14'],
    [`tt${'\n..'.repeat(12)}`, 'line 13: a board has at most 12 rows'],
  ])('%j is refused', (text, message) => {
    expect(() => read(text)).toThrow(message);
  });

  test('has a flaw if a tank is boxed in', () => {
    expect(tanks.maps.flaws(read('xto\n.x.\nt..\n.x.'))).toEqual([expect.stringContaining('(1, 0) is boxed in')]);
  });
});

test('swapStarts exchanges the starts and keeps the ids', () => {
  const battle = startGame(tanks, { map: { name: 'Board', text: 't..t' }, seed: 0n, options: { swapStarts: 'true' } });
  expect(battle.tanks.map(({ x }) => x)).toEqual([3, 0]);
});

test('shipped and generated boards differ, have no flaws, and are the same for both sides', () => {
  const shipped = shippedMaps(tanks).map(({ text }) => text);
  const generated = Array.from({ length: 100 }, (_, seed) => tanks.maps.generate(new Random(BigInt(seed))));
  expect(shipped.length).toBeGreaterThanOrEqual(6);
  expect(new Set([...shipped, ...generated]).size).toBe(shipped.length + 100);
  for (const text of [...shipped, ...generated]) {
    expect(tanks.maps.flaws(read(text))).toEqual([]);
    expect([...text.trim()].reverse().join('')).toBe(text.trim());
  }
});
