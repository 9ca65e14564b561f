import { describe, expect, test } from 'vitest';
import { Random } from '../../../../shared/game/random.ts';
import { readMap, startGame } from '../../../../shared/game/setup.ts';
import { halfTurn, PLACES } from '../../../../shared/games/pacghost/board.ts';
import { EMPTY, isWall, NEGATIVE, POSITIVE, POWER } from '../../../../shared/games/pacghost/cell.ts';
import { pacghost } from '../../../../shared/games/pacghost/index.ts';
import { walkableFrom } from '../../../../shared/games/pacghost/map.ts';
import { shippedMaps } from '../../../support/games.ts';
import { OPEN_MAP, place } from './support.ts';

const YELLOW = ['20 1', '0 19', '18 20', '19 20', '20 20'];

/** The open map with some cells changed and some lines added. */
function mapWith(symbols, ...lines) {
  const rows = OPEN_MAP.text.replaceAll('\n', '').split('');
  for (const [cell, symbol] of Object.entries(symbols)) rows[place(cell)] = symbol;
  return { name: 'Test.txt', text: [...rows.join('').match(/.{40}/g), ...lines].join('\n') };
}

function expectFair({ cells, starts }) {
  expect(PLACES.filter((at) => cells[at] !== cells[halfTurn(at)])).toEqual([]);
  expect(cells.filter(isWall).length).toBeLessThanOrEqual(639);
  expect(starts).toEqual([...YELLOW, '19 38', '39 20', '21 19', '20 19', '19 19'].map(place));
  expect(pacghost.maps.flaws({ cells, starts })).toEqual([]);
}

describe('reading', () => {
  test('a map that gives no starts has those of the contest', () => {
    expect(readMap(pacghost, OPEN_MAP).starts).toEqual(
      [...YELLOW, '39 19', '20 38', '22 20', '23 20', '24 20'].map(place),
    );
  });

  test("a map may give a side's starts", () => {
    const { starts } = readMap(pacghost, mapWith({}, '', 'Green: (1, 2) 3 4, 5 6, 7 8, 9 10'));
    expect(starts).toEqual([...YELLOW, '1 2', '3 4', '5 6', '7 8', '9 10'].map(place));
  });

  test('a byte-order mark, CRLF, trailing spaces and blank lines change nothing', () => {
    const clean = mapWith({ '3 4': '#', '5 6': '*' });
    const saved = { name: 'Saved', text: `\ufeff\r\n${clean.text.replaceAll('\n', ' \r\n')}\r\n\r\n` };
    expect(readMap(pacghost, saved)).toEqual(readMap(pacghost, clean));
  });

  test.each([
    [{ name: 'Test.txt', text: '' }, 'Test.txt: 0 rows, but a maze needs 40'],
    [{ name: 'Test.txt', text: OPEN_MAP.text.slice(1) }, 'line 1: 39 cells, but a row needs 40'],
    [mapWith({}, '.'.repeat(40)), 'line 41: a maze has 40 rows, and this is one more'],
    [mapWith({ '4 2': 'x' }), 'line 3, column 5: "x" is not one of # . + - *'],
    [mapWith({ '20 1': '#' }), 'line 2, column 21: an obstacle on (20, 1), where Yellow Pac 1 starts'],
    [mapWith({}, 'green 1 2 3'), 'line 41: starts are five pairs of x and y'],
    [mapWith({}, 'green 1 1, 2 2, 3 3, 4 4, 40 5'), 'line 41: (40, 5) is off the board'],
    [mapWith({}, 'green 1 1, 2 2, 3 3, 4 4, 20 1'), 'line 41: Yellow Pac 1 is already on (20, 1), where Green Ghost 3'],
    [mapWith({}, 'green 1 1 2 2 3 3 4 4 5 5', 'green'), "line 42: line 41 already gave Green's starts"],
  ])('bad map %# is refused', (map, message) => {
    expect(() => readMap(pacghost, map)).toThrow(message);
  });

  test('a lopsided map that is half obstacles, with its ghosts walled in, has no flaw', () => {
    const block = PLACES.filter((at) => at >= 80 && at < 1200 && at % 40 > 2 && at % 40 < 37 && (at < 818 || at > 824));
    const map = readMap(
      pacghost,
      mapWith(Object.fromEntries(block.map((at) => [`${at % 40} ${Math.floor(at / 40)}`, '#']))),
    );
    expect(map.cells.filter(isWall).length).toBeGreaterThan(800);
    expect(pacghost.maps.flaws(map)).toEqual([]);
  });

  test('a Pac that is shut in, and food that can only lose points, are flaws', () => {
    const map = readMap(pacghost, mapWith({ '19 1': '#', '21 1': '#', '20 0': '#', '20 2': '#', '5 5': '-' }));
    expect(pacghost.maps.flaws(map)).toEqual([
      'its only food is negative: add some + or *, or leave all food to chance',
      'Yellow Pac 1 is shut in with 1 of the 1596 free cells',
    ]);
  });
});

describe('food', () => {
  const cellsOf = (map, seed) => startGame(pacghost, { map, seed: BigInt(seed) }).cells;

  test('the seed scatters 9% positive, 6% negative and 1% power food, on start cells too', () => {
    const games = Array.from({ length: 60 }, (_, seed) => cellsOf(OPEN_MAP, seed));
    const share = (food) => games.flat().filter((cell) => cell === food).length / (60 * 1600);
    expect([POSITIVE, NEGATIVE, POWER].map((food) => Math.round(100 * share(food)))).toEqual([9, 6, 1]);
    expect(games.some((cells) => cells[place('20 1')] !== EMPTY)).toBe(true);
    expect(games[7]).toEqual(cellsOf(OPEN_MAP, 7));
    expect(games[7]).not.toEqual(games[8]);
    expect(games[7]).not.toEqual(games[7].toReversed());
  });

  test('a map with any food of its own gets no more', () => {
    expect(cellsOf(mapWith({ '5 5': '-' }), 1).filter((cell) => cell !== EMPTY)).toEqual([NEGATIVE]);
  });
});

describe('our own maps', () => {
  test.each(shippedMaps(pacghost))('$name is symmetric and under 40% obstacles', (map) => {
    expectFair(readMap(pacghost, map));
  });

  test('so is every generated one, and all of it can be reached', () => {
    const texts = Array.from({ length: 40 }, (_, seed) => pacghost.maps.generate(new Random(BigInt(seed))));
    for (const map of texts.map(pacghost.maps.read)) {
      expectFair(map);
      expect(walkableFrom(map.cells, map.starts[0]).size).toBe(map.cells.filter((cell) => !isWall(cell)).length);
    }
    expect(new Set(texts).size).toBe(40);
  });
});
