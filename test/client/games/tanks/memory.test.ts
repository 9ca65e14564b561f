import { expect, test } from 'vitest';
import { remember } from '../../../../client/games/tanks/memory.ts';
import { tanks } from '../../../../shared/games/tanks/index.ts';
import { play, position } from '../../../shared/games/tanks/support.ts';

const see = (memory, battle) => remember(memory, tanks.sight(battle, 'public'));

test('a viewer remembers who drove where, across edges too, and where a missile burst', () => {
  const battle = position('0..x 1...');
  const first = see(undefined, battle);
  const second = see(first, play(battle, 'RR1 L'));
  expect(second.strides).toEqual([
    { x: 0, y: 0, seat: 0, direction: 'R' },
    { x: 0, y: 1, seat: 1, direction: 'L' },
  ]);
  expect(second).toMatchObject({ launches: [{ x: 1, y: 0 }, undefined], craters: [{ x: 3, y: 0 }] });
  expect(first.strides).toEqual([]);
});

test('a viewer who missed rounds invents no tracks', () => {
  const battle = position('0... 1...');
  expect(see(see(undefined, battle), play(battle, 'R R', 'R R')).strides).toEqual([]);
});
