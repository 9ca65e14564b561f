import { expect, test } from 'vitest';
import { focusOn } from '../../../../client/games/battlecode/focus.ts';

const board = {
  width: 70,
  height: 70,
  hqs: [
    { x: 1, y: 1 },
    { x: 68, y: 68 },
  ],
};

/** Each round is its robots, as in `'a 10 10, b 11 10'`. Gives each round's frame as left, top, right and bottom. */
function frames(...rounds) {
  let focus;
  return rounds.map((round, turn) => {
    const robots = [...round.matchAll(/(\w) (\d+) (\d+)/g)].map(([, side, x, y]) => {
      return { team: 'ab'.indexOf(side), x: Number(x), y: Number(y) };
    });
    focus = focusOn(focus, { turn, robots, board });
    return focus?.corners.map(({ x, y }) => `${x} ${y}`).join(' ');
  });
}

const WEST = 'a 10 40, a 10 41, b 12 40';
const EAST = 'a 50 20, b 52 20';

test('the larger of two fights is framed, and bystanders are not', () => {
  expect(frames(`${EAST}, ${WEST}, a 30 30`)).toEqual(['7 37 15 44']);
});

test('with no fight the nearest groups are framed, or in the fog the way to the enemy HQ', () => {
  expect(frames('a 5 5, a 20 20, a 18 19, b 30 30, b 60 60')).toEqual(['15 16 33 33']);
  expect(frames('a 5 5, a 50 50')).toEqual(['47 47 69 69']);
  expect(frames('')).toEqual([undefined]);
});

test('the frame stays put while a fight shuffles about, and follows when it drifts out', () => {
  const [first, second, third] = frames(WEST, 'a 9 39, a 11 42, b 12 41', 'a 14 40, b 16 40');
  expect([second, third]).toEqual([first, '11 37 19 43']);
});

test('another fight takes the frame only when it is more than twice as large', () => {
  const larger = `${EAST}, a 50 21, b 52 21`;
  const [first, second, third] = frames(WEST, `${WEST}, ${larger}`, `${WEST}, ${larger}, a 50 22, b 52 22, b 52 19`);
  expect([second, third]).toEqual([first, '47 16 55 25']);
});

test('the frame lingers on a fight that has stopped, and then moves on', () => {
  const all = frames(WEST, ...Array(15).fill('a 10 40, b 40 40'));
  expect(all).toEqual([...Array(15).fill('7 37 15 44'), '7 37 43 43']);
});
