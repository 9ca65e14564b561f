import { expect, test } from 'vitest';
import { ballHeight } from '../../../../shared/games/paintball/rules/flight.ts';
import { alertsOf, ballsOnGround, blue, cellAt, placeOf, play, position, red } from './position.ts';

/** Red's first child, at (10, 10), launches. */
const shoot = (target, setup = {}, moves = {}) =>
  play(position({ red: ['10 10'], ...setup }), { red: [`launch ${target}`], ...moves });
const targetsOf = (field) => field.events.shots.map(({ target }) => placeOf(target));

test.each([
  ['unarmed', '10 20', 'has no launcher'],
  ['balls=0', '10 20', 'has no paintballs'],
  ['crouching', '10 20', 'cannot launch while crouching'],
  ['defending', '10 20', 'cannot launch while defending'],
  ['standing', '10 10', 'cannot launch at its own cell'],
  ['standing', '11 34', 'cannot launch farther than 24 cells'],
])('a child that is %s cannot launch at %s', (child, target, reason) => {
  const field = shoot(target, { red: [`10 10 ${child}`] });
  expect([alertsOf(field), targetsOf(field)]).toEqual([[reason], []]);
});

test('a target may be 24 cells away and off the field', () => {
  expect(targetsOf(shoot('10 34'))).toEqual(['10 34']);
});

test.each([
  ['rapid', '10 20 15 17', ['10 20', '15 17', '13 18']],
  ['rapid', '10 20', ['10 20', '10 20', '10 20']],
  ['rapid', '10 20 10 35', []],
  ['rapid', '10 20 10 10', []],
  ['rapid', '10 15 10 5', ['10 15', '10 5']],
  ['rapid balls=2', '10 20 14 20', ['10 20', '14 20']],
  ['rapid balls=1', '10 20 14 20', ['10 20']],
  ['rapid', '26 27 27 26', ['26 27', '27 26', '27 26']],
  ['rapid', '34 10 33 16', ['34 10', '33 16', '33 13']],
  ['rapid', '33 15 34 10', ['33 15', '34 10', '34 12']],
  ['basic', '10 20 -500 99999999999', ['10 20']],
])('a %s launch at %s fires at %j', (child, target, targets) => {
  const field = position({ red: [`10 10 ${child}`] });
  const before = red(field).balls;
  expect(targetsOf(play(field, { red: [`launch ${target}`] }))).toEqual(targets);
  expect(red(field).balls).toBe(before - targets.length);
});

test('each ball is scored by itself', () => {
  expect(shoot('10 20', { red: ['10 10 rapid'], blue: ['10 15'] }).scores).toEqual([90, 0]);
});

test('at one instant a child steps before a ball', () => {
  expect(shoot('10 16', { blue: ['10 12'] }, { blue: ['move 13 12'] }).scores).toEqual([0, 0]);
  expect(shoot('10 17', { blue: ['10 12'] }, { blue: ['move 13 12'] }).scores).toEqual([30, 0]);
});

test('a child can walk into a ball, and then finishes its move', () => {
  const field = shoot('10 14', { blue: ['9 11'] }, { blue: ['move 12 11'] });
  expect(field.events.incidents[0]).toEqual({ kind: 'burst', child: 7, x: 10, y: 11, percent: 33 });
  expect(placeOf(blue(field))).toBe('12 11');
});

test('balls ignore each other', () => {
  expect(shoot('10 22', { blue: ['10 16'] }, { blue: ['launch 10 4'] }).scores).toEqual([30, 30]);
});

test('a ball flies level, then falls evenly', () => {
  expect([1, 12, 18, 20, 24].map((step) => ballHeight(step, 24))).toEqual([9, 9, 4.5, 3, 0]);
});

test.each([
  ['T', 1, 'obstacle'],
  ['W', 10, 'ground'],
  ['W', 11, 'obstacle'],
  ['B', 10, 'ground'],
  ['B', 11, 'obstacle'],
  ['V', 14, 'ground'],
  ['V', 15, 'obstacle'],
  ['V', 18, 'obstacle'],
])('with %s at step %i of 18 the ball ends on the %s', (obstacle, step, landing) => {
  expect(shoot('10 28', { cells: { [`10 ${10 + step}`]: obstacle } }).events.shots[0].landing).toBe(landing);
});

test('a ball passes over a crouching child until it is down to height 3', () => {
  expect(shoot('10 28', { blue: ['10 24 crouching'] }).scores).toEqual([0, 0]);
  expect(shoot('10 28', { blue: ['10 25 crouching'] }).scores).toEqual([20, 0]);
});

test('a ball that leaves the field splatters nobody', () => {
  expect(shoot('10 -1', { blue: ['11 0'] }).scores).toEqual([0, 0]);
});

test.each([
  ['bursts on an enemy half way', { blue: ['10 15'] }, [30, 0]],
  ['hits an enemy after half way', { blue: ['10 16'] }, [20, 0]],
  ['is blocked by a shield', { blue: ['10 15 defending'] }, [0, 17]],
  ['hits one who only carries a shield', { blue: ['10 15 shield'] }, [30, 0]],
  ['hits a team-mate', { red: ['10 10', '10 18'] }, [-11, 0]],
  ['hits a defending team-mate', { red: ['10 10', '10 15 defending'] }, [-11, 0]],
  ['hits one of two neighbours', { blue: ['10 15', '11 15'] }, [30, 0]],
  ['is blocked beside another enemy', { blue: ['10 15 defending', '11 15'] }, [0, 17]],
])('the points for a ball that %s', (_, setup, scores) => {
  expect(shoot('10 20', setup).scores).toEqual(scores);
});

test('a shield raised or a crouch made in the round of the launch is in time', () => {
  expect(shoot('10 20', { blue: ['10 15 shield'] }, { blue: ['defend'] }).scores).toEqual([0, 17]);
  expect(shoot('10 20', { blue: ['10 15'] }, { blue: ['crouch'] }).scores).toEqual([0, 0]);
});

test.each([
  ['each enemy around the ground it hits', { blue: ['9 19', '11 21 crouching', '12 20'] }, 32],
  ['at an obstacle early in its flight', { blue: ['11 12'], cells: { '10 12': 'T' } }, 16],
  ['at an obstacle late in its flight', { blue: ['11 18'], cells: { '10 18': 'W' } }, 16],
  ['no defender', { blue: ['11 20 defending'] }, 0],
  ['no team-mate', { red: ['10 10', '11 20'] }, 0],
])('a ball splatters %s', (_, setup, points) => {
  expect(shoot('10 20', setup).scores).toEqual([points, 0]);
});

test('splatter reaches those who are there at that instant', () => {
  expect(shoot('10 20', { blue: ['11 12'], cells: { '10 12': 'T' } }, { blue: ['move 14 12'] }).scores[0]).toBe(16);
  expect(shoot('10 20', { blue: ['11 20'] }, { blue: ['move 14 20'] }).scores[0]).toBe(0);
});

test.each([
  ['10 18', 'T', 'standing', ['9 19', '10 19', '11 19']],
  ['18 18', 'T', 'standing', ['18 19', '19 18', '19 19']],
  ['10 18', 'V', 'crouching', ['9 19', '10 19', '11 19']],
  ['10 18', 'B', 'crouching', ['9 19', '10 19', '11 19']],
  ['10 18', 'W', 'standing', []],
  ['10 18', '.', 'crouching', []],
])('a ball at %s on %s spares a %s child at %j', (place, obstacle, posture, sheltered) => {
  const [x, y] = place.split(' ').map(Number);
  const around = [-1, 0, 1].flatMap((dx) => [-1, 0, 1].map((dy) => `${x + dx} ${y + dy}`));
  const isSafe = (at) => shoot(place, { blue: [`${at} ${posture}`], cells: { [place]: obstacle } }).scores[0] === 0;
  expect(around.filter((at) => at !== place && isSafe(at))).toEqual(sheltered);
});

test.each([
  ['an enemy', { blue: ['10 15'] }, 5],
  ['an enemy with 3 balls', { blue: ['10 15 balls=3'] }, 3],
  ['an enemy three times', { red: ['10 10 rapid'], blue: ['10 15'] }, 15],
  ['a defending team-mate', { red: ['10 10', '10 15 defending'] }, 5],
  ['a shield', { blue: ['10 15 defending'] }, 0],
  ['the ground beside an enemy', { blue: ['11 20'] }, 0],
])('balls spilled by hitting %s', (_, setup, spilled) => {
  expect(ballsOnGround(shoot('10 20', setup))).toBe(spilled);
});

test('balls spill only on a neighbour that is empty or holds balls, and holds no child', () => {
  const hemmedIn = (last) => ({
    blue: ['10 30', '9 30'],
    cells: { '9 29': 'S', '10 29': 'A', '11 29': 'T', '11 30': last },
  });
  expect(cellAt(shoot('10 30', hemmedIn('P2')), '11 30')).toBe('P7');
  expect(blue(shoot('10 30', hemmedIn('V'))).balls).toBe(50);
});

test('the seed draws among the neighbours of the final cell', () => {
  const spill = (seed) => shoot('10 30', { blue: ['10 12'], seed }, { blue: ['move 13 12'] }).events.incidents.at(-1);
  const places = new Set(Array.from({ length: 60 }, (_, seed) => placeOf(spill(BigInt(seed)))));
  expect([...places].sort().join()).toBe('12 11,12 12,12 13,13 11,13 13,14 11,14 12,14 13');
  expect(spill(5n)).toEqual(spill(5n));
});
