import { describe, expect, test } from 'vitest';
import { EMPTY, NEGATIVE, WALL } from '../../../../shared/games/pacghost/cell.ts';
import { pacghost } from '../../../../shared/games/pacghost/index.ts';
import { readOrder, writeOrder } from '../../../../shared/games/pacghost/orders.ts';
import { playOut, shippedMaps } from '../../../support/games.ts';
import { bombAt, groundAt, half, position, where } from './support.ts';

describe('the pilot', () => {
  /** Yellow's pilot with every piece holding still. `fly` gives it orders and plays some turns. */
  function piloted(things) {
    const maze = position(things);
    const pilot = pacghost.pilot(0);
    pilot.order('1 hold\n2 hold\n3 hold\n4 hold\n5 hold');
    function fly(orders, turns) {
      if (orders) pilot.order(orders);
      for (let turn = 0; turn < turns; turn++) {
        pacghost.step(maze, [pilot.move(pacghost.sight(maze, 0)), null]);
        half(maze);
      }
      expect(maze.alertCounts).toEqual([0, 0]);
    }
    return { maze, pilot, fly };
  }

  const ring = (x, y) => [`${x - 1} ${y}`, `${x + 1} ${y}`, `${x} ${y - 1}`, `${x} ${y + 1}`];

  test('with no orders at all, it beats random', () => {
    const game = { ...pacghost, bots: { ...pacghost.bots, pilot: { create: pacghost.pilot } } };
    const maze = playOut(game, { map: shippedMaps(pacghost)[0], seed: 1n, options: { turns: 150 } }, [
      'random',
      'pilot',
    ]);
    expect(pacghost.outcome(maze)).toMatchObject({ winner: 1, alerts: [0, 0] });
  });

  test('go takes a Pac the short way round the border, and then it grazes', () => {
    const { maze, fly } = piloted({ yellow: { pac1: '1 10' }, positive: ['37 12'] });
    fly('1 go 37 10', 4);
    expect(where(maze, 'yellow pac1')).toBe('37 10');
    fly('', 2);
    expect(maze.scores).toEqual([5, 0]);
  });

  test('go takes a ghost round a piece that stands in its way, and then it waits', () => {
    const { maze, fly } = piloted({ yellow: { ghost1: '10 10', pac1: '11 10' } });
    fly('3 go 14 10', 15);
    expect(where(maze, 'yellow ghost1')).toBe('14 10');
  });

  test('a Pac sent where it cannot go gets as near as it can', () => {
    const { maze, fly } = piloted({ yellow: { pac1: '10 10' }, walls: ring(15, 10) });
    fly('1 go 15 10', 40);
    expect(['13 10', '14 9', '14 11', '15 8', '15 12', '16 9', '16 11', '17 10']).toContain(where(maze, 'yellow pac1'));
  });

  test('a Pac sent into a wall goes back to grazing when it sees that', () => {
    const { maze, fly } = piloted({ yellow: { pac1: '10 10' }, walls: ['15 10'], positive: ['12 12'] });
    fly('1 go 15 10', 4);
    expect(maze.scores).toEqual([5, 0]);
  });

  test('a ghost bombs a wall that bars its way, unless it may not', () => {
    const { maze, fly } = piloted({ yellow: { ghost1: '10 10' }, walls: ring(10, 10) });
    fly('3 bomb never\n3 go 15 10', 5);
    expect(groundAt(maze, '11 10')).toBe(WALL);
    fly('3 bomb useful', 8);
    expect([groundAt(maze, '11 10'), where(maze, 'yellow ghost1')]).toEqual([EMPTY, '15 10']);
  });

  test('graze eats what is near and walks round negative food', () => {
    const { maze, fly } = piloted({ yellow: { pac1: '10 10' }, positive: ['12 10', '14 11'], negative: ['11 10'] });
    fly('1 graze', 7);
    expect([maze.scores[0], groundAt(maze, '11 10')]).toEqual([10, NEGATIVE]);
  });

  test('hunt goes for the Pac named, and bombs it', () => {
    const { maze, fly } = piloted({ yellow: { ghost1: '10 10' }, green: { pac1: '5 10', pac2: '20 10' } });
    fly('3 hunt 2', 9);
    expect(maze.frozen).toEqual([6]);
  });

  test('a bomb that would catch an own Pac as well is not useful, but bomb now sets it, once', () => {
    const { maze, fly } = piloted({ yellow: { ghost1: '10 10', pac1: '9 10' }, green: { pac1: '11 10' } });
    fly('', 3);
    expect(maze.frozen).toEqual([]);
    fly('3 bomb now', 1);
    expect(maze.frozen).toEqual([0, 5]);
    fly('', 21);
    expect(bombAt(maze, '10 10')).toBe(0);
  });

  test('steer keeps the old way until the new one opens, and stops at a wall', () => {
    const { maze, fly } = piloted({ yellow: { pac1: '10 10' }, walls: ['11 9', '12 9', '13 7'] });
    fly('1 steer R', 1);
    fly('1 steer U', 8);
    expect(where(maze, 'yellow pac1')).toBe('13 8');
  });

  test.each(['1 go 39 0', '2 graze', '3 hunt', '4 hunt 2', '5 steer U', '1 hold', '3 bomb now'])(
    '"%s" is written as it is read',
    (text) => expect(writeOrder(readOrder(text))).toBe(text),
  );

  test.each([
    ['', 'is no order'],
    ['6 hold', 'give a piece from 1 to 5'],
    ['1 go 40 1', '"1 go 40 1" is no order'],
    ['3 hunt 3', 'is no order'],
    ['1 steer north', 'is no order'],
    ['1 bomb now', 'Pac 1 cannot bomb: that is for ghosts'],
    ['1 steer R\n4 graze', 'Ghost 2 cannot graze: that is for Pacs'],
  ])('%j is refused, and changes nothing', (text, message) => {
    const { maze, pilot, fly } = piloted({ yellow: { pac1: '10 10' } });
    expect(() => pilot.order(text)).toThrow(message);
    fly('', 1);
    expect(where(maze, 'yellow pac1')).toBe('10 10');
  });
});
