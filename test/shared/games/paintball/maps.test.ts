import { readdirSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { decodeText } from '../../../../shared/base/text.ts';
import { Random } from '../../../../shared/game/random.ts';
import { readMap } from '../../../../shared/game/setup.ts';
import { EMPTY, TREE } from '../../../../shared/games/paintball/board.ts';
import { paintball } from '../../../../shared/games/paintball/index.ts';
import { writeMap } from '../../../../shared/games/paintball/map.ts';
import { mapFile, reference, referenceFolder, shippedMaps } from '../../../support/games.ts';
import { cellAt, position } from './position.ts';

const { flaws, generate } = paintball.maps;
const read = (text) => readMap(paintball, { name: 'Mine.txt', text });
const textWith = (cells) => writeMap(position({ cells }).cells);
const ITEMS = { '3 9': 'S', '27 21': 'S', '9 3': 'A', '21 27': 'A' };
const clean = textWith({ ...ITEMS, '15 15': 'P40' });

test('line i is x = i', () => {
  expect(clean.split('\n')[3].split(' ')[9]).toBe('S');
  expect(['3 9', '9 3', '15 15'].map((place) => cellAt({ cells: read(clean) }, place))).toEqual(['S', 'A', 'P40']);
});

test.each([
  ['a byte-order mark', Buffer.from(`\ufeff${clean}`)],
  ['UTF-16', Buffer.from(`\ufeff${clean.replaceAll('\n', '\r\n')}`, 'utf16le')],
  ['big-endian UTF-16', Buffer.from(`\ufeff${clean}`, 'utf16le').swap16()],
  ['CRLF', Buffer.from(clean.replaceAll('\n', '\r\n'))],
  ['tabs', Buffer.from(clean.replaceAll(' ', '\t'))],
  ['lower case', Buffer.from(clean.toLowerCase())],
  ['blank lines and comments', Buffer.from(`# Mine\n\n${clean.replaceAll('\n', ' \n \n')}`)],
  ['no last line end', Buffer.from(clean.trim())],
])('a map saved with %s reads like a clean one', (_, bytes) => {
  expect(read(decodeText(bytes))).toEqual(read(clean));
});

test.each([
  ['line 4, column 10: "X" is not one of', clean.replace('S', 'X')],
  ['line 6, column 10: "R" is not one of', `# Mine\n\n${clean.replace('S', 'R')}`],
  ['line 16, column 16: "P0" is not one of', clean.replace('P40', 'P0')],
  ['line 29, column 31: an obstacle on the start cell (28, 30)', textWith({ '28 30': 'V' })],
  ['line 4: 30 cells, but a row needs 31', clean.replace('S ', '')],
  ['line 4: 32 cells, but a row needs 31', clean.replace('S', 'S S')],
  ['line 30: 30 rows, but a field needs 31', clean.slice(62)],
  ['line 32: a field has 31 rows, and this is one more', clean + clean],
  ['line 1: 0 rows, but a field needs 31', ''],
])('a map is refused with "%s"', (message, text) => {
  expect(() => read(text)).toThrow(`Mine.txt, ${message}`);
});

test.each([
  ['it is not symmetric: (5, 6) differs from (25, 24)', { '5 6': 'T' }],
  ['it has 0 shields, but needs at least 2', { '3 9': '.', '27 21': '.' }],
  ['it has 1 adapter, but needs at least 2', { '9 3': '.', '21 27': '.', '15 15': 'A' }],
  [
    'it has unreachable cells, such as (0, 30)',
    { '0 29': 'T', '1 29': 'T', '1 30': 'T', '30 1': 'T', '29 1': 'T', '29 0': 'T' },
  ],
])('a readable map has the flaw "%s"', (flaw, cells) => {
  expect(flaws(read(textWith({ ...ITEMS, ...cells })))).toEqual([flaw]);
});

test('the Icy Projectile layout is drawn as seen, from y = 30 down', () => {
  const text = `${'.....T'.padEnd(31, '.')}\n${`${'.'.repeat(31)}\n`.repeat(30)}`;
  expect(read(text)).toEqual(read(textWith({ '5 30': 'T' })));
});

test('at least six different fields are shipped, all without flaws', () => {
  const maps = shippedMaps(paintball);
  expect(maps.map(({ name }) => name)).toEqual(expect.arrayContaining(['Field1', 'Field2']));
  expect(new Set(maps.map(({ text }) => text)).size).toBeGreaterThanOrEqual(6);
  expect(maps.flatMap(({ text }) => flaws(read(text)))).toEqual([]);
});

test('each seed generates its own field, without flaws', () => {
  const texts = Array.from({ length: 40 }, (_, seed) => generate(new Random(BigInt(seed))));
  expect(new Set(texts).size).toBe(40);
  expect(texts.flatMap((text) => flaws(read(text)))).toEqual([]);
  expect(generate(new Random(7n))).toBe(texts[7]);
});

describe.skipIf(!referenceFolder)('the Icy Projectile maps (skipped unless RINGSIDE_REFERENCE is set)', () => {
  test('all twelve read as symmetric fields of trees that lack items', () => {
    const files = readdirSync(reference('paintball', 'icy-maps'));
    expect(files).toHaveLength(12);
    for (const file of files) {
      const { text } = mapFile(reference('paintball', 'icy-maps', file));
      const map = read(text);
      expect(
        map.filter((cell) => cell !== EMPTY),
        file,
      ).toEqual([...text.matchAll(/T/g)].map(() => TREE));
      expect(flaws(map), file).toEqual([
        'it has 0 shields, but needs at least 2',
        'it has 0 adapters, but needs at least 2',
      ]);
    }
  });
});
