import { expect, test } from 'vitest';
import { along } from '../../../../shared/games/paintball/board.ts';
import { blue, placeOf, play, position, red } from './position.ts';

/** Where Red's children end, given as 'FROM > TO'. */
function walk(walks, cells = {}) {
  const ends = walks.map((text) => text.split(' > '));
  const field = position({ red: ends.map(([from]) => from), cells });
  play(field, { red: ends.map(([, to]) => `move ${to}`) });
  return walks.map((_, line) => placeOf(red(field, line)));
}

test.each([
  ['standing', '13 10', '13 11'],
  ['standing', '12 12', '12 13'],
  ['defending', '10 12', '11 12'],
  ['crouching', '9 10', '9 9'],
  ['crouching defending', '10 11', '10 12'],
])('from (10, 10) a %s child reaches %s but not %s', (child, near, far) => {
  expect(walk([`10 10 ${child} > ${near}`])).toEqual([near]);
  expect(walk([`10 10 ${child} > ${far}`])).toEqual(['10 10']);
});

test('a target off the field is walked toward, up to the edge', () => {
  expect(walk(['1 10 > -1 12', '29 10 > 32 10'])).toEqual(['0 11', '30 10']);
});

test('a path has max(|dx|, |dy|) steps, with halves rounded away from the start', () => {
  expect(placeOf(along({ x: 10, y: 10 }, { x: 8, y: 9 }, 1, 2))).toBe('9 9');
  expect(walk(['10 10 > 12 11'], { '11 11': 'T' })).toEqual(['10 10']);
  expect(walk(['10 10 > 12 11'], { '11 10': 'T' })).toEqual(['12 11']);
});

test.each([...'TVWRB'])('%s stops a child in the cell before it', (obstacle) => {
  expect(walk(['10 10 > 13 10'], { '12 10': obstacle })).toEqual(['11 10']);
});

test('a diagonal step passes between two obstacles', () => {
  expect(walk(['10 10 > 11 11'], { '10 11': 'T', '11 10': 'T' })).toEqual(['11 11']);
});

test('a step at 1/3 of the round comes before one at 1/2', () => {
  expect(walk(['11 9 > 11 11', '10 10 > 13 10'])).toEqual(['11 9', '13 10']);
});

test('two who enter one cell both stop for the round', () => {
  const field = position({ red: ['10 10'], blue: ['14 10'] });
  play(field, { red: ['move 13 10'], blue: ['move 11 10'] });
  expect([placeOf(red(field)), placeOf(blue(field)), field.alertCounts]).toEqual(['11 10', '13 10', [0, 0]]);
});

test('following works, and neighbours can swap', () => {
  expect(walk(['10 10 > 13 10', '11 10 > 14 10'])).toEqual(['13 10', '14 10']);
  expect(walk(['10 10 > 11 10', '11 10 > 10 10'])).toEqual(['11 10', '10 10']);
});

test('one who goes back sends back those behind', () => {
  expect(walk(['10 10 > 11 10', '11 10 > 12 10', '12 10 > 13 10'], { '13 10': 'V' })).toEqual([
    '10 10',
    '11 10',
    '12 10',
  ]);
});
