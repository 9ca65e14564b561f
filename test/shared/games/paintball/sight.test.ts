import { expect, test } from 'vitest';
import { distanceSquared, HIDDEN, pointAt } from '../../../../shared/games/paintball/board.ts';
import { paintball } from '../../../../shared/games/paintball/index.ts';
import { cellAt, play, position } from './position.ts';

const idsInSight = (field, viewer) => paintball.sight(field, viewer).children.map(({ id }) => id);

test('a team sees exactly the cells under 8 from its children', () => {
  const field = position({ red: ['15 15', '29 3 crouching'] });
  const isNear = (index) => field.children.slice(0, 4).some((child) => distanceSquared(child, pointAt(index)) < 64);
  const { cells } = paintball.sight(field, 0);
  expect(cells.map((cell) => cell !== HIDDEN)).toEqual(cells.map((_, index) => isNear(index)));
});

test('a team sees its domain, up to where an enemy flag is as near', () => {
  const field = position({ blue: ['20 14', '20 15'], cells: { '20 12': 'R', '20 18': 'B' } });
  expect(idsInSight(field, 0)).toEqual([0, 1, 2, 3, 7]);
  expect(cellAt(paintball.sight(field, 0), '20 18')).toBe('*');
});

test('nothing blocks sight', () => {
  const field = position({ red: ['10 10'], blue: ['10 17 crouching'], cells: { '10 11': 'T', '10 16': 'W' } });
  expect(idsInSight(field, 0)).toContain(7);
});

test('what the enemy does in the fog leaves no trace', () => {
  const setup = { blue: ['20 20', '22 20', '24 20', '26 20'], cells: { '20 21': 'S' } };
  const busy = play(position(setup), { blue: ['pickup 20 21', 'launch 22 10', 'move 0 0', 'drop 26 21 5'] });
  expect(paintball.sight(busy, 0)).toEqual(paintball.sight(play(position(setup)), 0));
});

test('a ball out of the fog does not tell how far away its shooter is', () => {
  const shotFrom = (place) =>
    paintball.sight(play(position({ red: ['10 10'], blue: [place] }), { blue: ['launch 10 8'] }), 0);
  expect(shotFrom('10 20').flights).toMatchObject([{ fromY: 17, toY: 10, landing: 'bounce' }]);
  expect(shotFrom('10 20')).toEqual(shotFrom('10 27'));
});

test("a team's own ball is lost to sight in the fog", () => {
  const field = play(position({ red: ['10 10'], blue: ['10 20'] }), { red: ['launch 10 30'] });
  expect(paintball.sight(field, 0)).toMatchObject({
    scores: [30, 0],
    flights: [{ fromY: 10, toY: 17, first: 0, last: 7, steps: 20, landing: 'onward' }],
    incidents: [],
  });
});

test('the public sees the turn and the score alone', () => {
  const field = play(position({ red: ['10 10'], blue: ['10 15'] }), { red: ['launch 10 20', 'oops'] });
  const { cells, ...rest } = paintball.sight(field, 'public');
  expect(new Set(cells)).toEqual(new Set([HIDDEN]));
  expect(rest).toEqual({
    turn: 1,
    turns: 150,
    scores: [30, 0],
    children: [],
    flights: [],
    incidents: [],
    alerts: [],
    streaks: [],
  });
});
