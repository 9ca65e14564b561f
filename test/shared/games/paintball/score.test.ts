import { expect, test } from 'vitest';
import { paintball } from '../../../../shared/games/paintball/index.ts';
import { play, position, wait } from './position.ts';

test('fifty clean rounds earn 30, and the count restarts', () => {
  const field = position();
  expect([49, 1, 49, 1].map((rounds) => wait(field, rounds).scores[0])).toEqual([0, 30, 30, 60]);
});

test.each([
  ['a burst', { blue: ['10 15'] }, [11, 0]],
  ['splatter', { blue: ['11 20'] }, [11, 0]],
  ["a team-mate's burst", { red: ['10 10', '10 15'] }, [0, 11]],
  ['a hit that does not burst', { blue: ['10 16'] }, [11, 11]],
  ['a blocked ball', { blue: ['10 15 defending'] }, [11, 11]],
])('the clean streaks after %s', (_, setup, streaks) => {
  const field = wait(position({ red: ['10 10'], ...setup }), 10);
  expect(play(field, { red: ['launch 10 20'] }).cleanStreaks).toEqual(streaks);
});

test("the team's balls are added up, then halved and rounded down", () => {
  const field = position({ red: ['5 5 balls=1', '6 6 balls=1', '7 7 balls=1', '8 8 balls=0'], turns: 1 });
  expect(play(field).scores).toEqual([1, 100]);
});

test('two idle teams finish 190 to 190', () => {
  expect(paintball.outcome(wait(position(), 150))).toMatchObject({ scores: [190, 190], winner: null });
});

test('a shield is worth 6 at the end, and a rapid launcher 10', () => {
  const field = position({ red: ['5 5 shield'], blue: ['9 9 rapid'], turns: 1 });
  expect(paintball.outcome(play(field))).toMatchObject({ scores: [106, 110], winner: 1, reason: 'higher score' });
});

test('a domain is the cells under 8 from a flag, obstacles included', () => {
  const field = position({ cells: { '15 15': 'R', '15 16': 'T' } });
  expect(paintball.outcome(field).figures.domain).toEqual([193, 0]);
});

test("a cell as near to both teams' flags is nobody's", () => {
  const { domains } = position({ cells: { '15 14': 'R', '15 16': 'B' } });
  const highestRed = Math.max(...domains[0].map((index) => index % 31));
  const lowestBlue = Math.min(...domains[1].map((index) => index % 31));
  expect([highestRed, lowestBlue]).toEqual([14, 16]);
});

test('domain adds no points, but breaks a tie', () => {
  const field = play(position({ red: ['15 14'], turns: 1 }), { red: ['plant 15 15'], blue: ['plant 30 27'] });
  expect(paintball.outcome(field)).toMatchObject({ scores: [99, 99], winner: 0, reason: 'equal score, larger domain' });
});
