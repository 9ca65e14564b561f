import { expect, test } from 'vitest';
import { createBrain } from '../../../../shared/game/setup.ts';
import { tanks } from '../../../../shared/games/tanks/index.ts';
import { Territory } from '../../../../shared/games/tanks/territory.ts';
import { position } from './support.ts';

/** Every joystick that a bot picks for tank 0 over some seeds. */
function choices(bot, drawing) {
  const sight = tanks.sight(position(drawing), 0);
  return Array.from({ length: 20 }, (_, seed) => createBrain(tanks, bot, 0, BigInt(seed)).move(sight));
}
const moves = (bot, drawing) => [...new Set(choices(bot, drawing).map(({ move }) => move))].sort();

test('random takes every safe way and no other', () => {
  expect(moves('random', '.x... o0... ..... ...1.')).toEqual(['D', 'R']);
});

test('strong keeps out of a dead end', () => {
  expect(moves('strong', 'xxxxxxxxx x...0...x xxxxxx..x xxxxxxxxx x1......x xxxxxxxxx')).toEqual(['R']);
});

test('strong shoots an enemy that cannot dodge', () => {
  for (const choice of choices('strong', 'xxxxxxx x0xxxxx x...1xx xxxxxxx')) {
    expect(choice).toEqual({ move: 'D', tower: 'R', fire: true });
  }
});

test('ground goes to whoever gets there first, and to nobody on a tie', () => {
  const battle = position('x..0...1x');
  expect(new Territory(battle).ground(battle)).toEqual([3, 1]);
});

test('of two dead ends, only one counts as room', () => {
  const battle = position('x..0..x1..x');
  expect(new Territory(battle).lead(battle, 0)).toBe(0);
});
