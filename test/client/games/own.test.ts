import { expect, test } from 'vitest';
import { narrateChanges } from '../../../client/games/own/changes.ts';
import { moveLabel } from '../../../client/games/own/moves.ts';
import { inward, outward, poseBetween, poseOf, within } from '../../../client/games/own/picture/pose.ts';
import { boardIn, columnsIn, huesOf } from '../../../client/games/own/sight-layout.ts';

test.each([
  [
    [
      [0, 1],
      [1, null],
    ],
    true,
  ],
  [['#.#', '...'], true],
  ['XOX\nOXO\n', true],
  [['QS', 'TH', '7C'], false],
  [['north', 'south'], false],
  [[[1, 2], [3]], false],
  [
    [
      [{}, {}],
      [{}, {}],
    ],
    false,
  ],
  [[], false],
])('%j is a board: %s', (value, isBoard) => {
  expect(boardIn(value) !== undefined).toBe(isBoard);
});

test('0 on a board is empty, unless something else is', () => {
  expect([0, 1].map(huesOf([[0, 1]]))).toEqual([undefined, expect.any(Number)]);
  expect([-1, 0].map(huesOf([[-1, 0]]))).toEqual([undefined, expect.any(Number)]);
});

test('a list of records has the columns of all of them', () => {
  expect(columnsIn([{ x: 1 }, null, { x: 2, gold: 3 }])).toEqual(['x', 'gold']);
  expect(columnsIn([{ x: 1 }, 2])).toBeUndefined();
});

test.each([
  [{ take: 2, from: [0, 1] }, 'take 2, from (0, 1)'],
  [0, '0'],
  [null, 'Pass'],
  ['', '""'],
  [[], '[]'],
])('the button for %j says %s', (move, label) => {
  expect(moveLabel(move)).toBe(label);
});

test('the log of a game that does not narrate says what changed', () => {
  const before = { pot: 1, hand: [1, 2], ships: [{ x: 0, y: 0 }] };
  const now = { pot: 1, hand: [2], ships: [{ x: 0, y: 1 }] };
  expect(narrateChanges({ now, before })[0].text).toBe('hand.length: 2 → 1; ships[0].y: 0 → 1');
  expect(narrateChanges({ now, before: now })).toEqual([]);
});

test('a shape in a turned group is clicked where it is drawn, and turns the shorter way', () => {
  const pose = within(poseOf({ x: 5, rotation: 90, scale: 2 }), poseOf({ x: 1 }));
  expect(outward(pose, { x: 1, y: 0 })).toEqual({ x: expect.closeTo(5), y: expect.closeTo(4) });
  expect(inward(pose, { x: 5, y: 4 })).toEqual({ x: expect.closeTo(1), y: expect.closeTo(0) });
  expect(poseBetween(poseOf({ rotation: 350 }), poseOf({ rotation: 10 }), 0.5).rotation).toBeCloseTo(0);
});
