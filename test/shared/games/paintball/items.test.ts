import { expect, test } from 'vitest';
import { alertsOf, blue, cellAt, placeOf, play, position, red } from './position.ts';

test.each([
  ['drop 2 10 5', /eight neighbouring/],
  ['pickup 0 10', /eight neighbouring/],
  ['plant -1 10', /off the field/],
])('from (0, 10), "%s" is out of reach', (command, reason) => {
  expect(alertsOf(play(position({ red: ['0 10'] }), { red: [command] }))).toEqual([expect.stringMatching(reason)]);
});

test('items block neither a child nor a ball', () => {
  const field = position({ red: ['10 10', '12 10'], cells: { '10 11': 'S', '10 12': 'P5', '12 13': 'A' } });
  play(field, { red: ['move 10 12', 'launch 12 14'] });
  expect(placeOf(red(field))).toBe('10 12');
  expect(field.events.shots).toMatchObject([{ step: 4, landing: 'ground' }]);
});

test.each(['drop 10 11 5', 'pickup 10 11'])('"%s" is cancelled where a child stands', (command) => {
  const field = play(position({ red: ['10 10'], blue: ['10 11'], cells: { '10 11': 'P9' } }), { red: [command] });
  expect([cellAt(field, '10 11'), alertsOf(field)]).toEqual(['P9', ['cannot use a cell where a child stands']]);
});

test.each([...'TVWRB'])('nothing is dropped on %s', (obstacle) => {
  const field = play(position({ red: ['10 10'], cells: { '10 11': obstacle } }), { red: ['drop 10 11 5'] });
  expect([cellAt(field, '10 11'), red(field).balls, field.alertCounts[0]]).toEqual([obstacle, 50, 1]);
});

test.each([
  ['rapid', 'basiclauncher', '.', '.'],
  ['rapid', 'rapidlauncher', '.', 'F'],
  ['basic', 'rapidlauncher', '.', '.'],
  ['basic', 'basiclauncher', '.', 'L'],
  ['basic', 'shield', '.', '.'],
  ['shield', 'shield', 'P3', 'P3'],
  ['basic', '4', 'S', 'S'],
  ['basic', '4', 'P3', 'P7'],
  ['basic', '80', '.', 'P50'],
])('a %s child that drops %s on %s leaves %s', (child, item, before, after) => {
  const field = position({ red: [`10 10 ${child}`], cells: { '11 11': before } });
  play(field, { red: [`drop 11 11 ${item}`] });
  expect([cellAt(field, '11 11'), field.alertCounts[0]]).toEqual([after, before === after ? 1 : 0]);
});

test.each([
  ['drop 10 11 5', 'P9'],
  ['pickup 10 11', 'P9'],
  ['plant 10 11', '.'],
])('two children who both "%s" are both cancelled', (command, cell) => {
  const field = position({ red: ['10 10'], blue: ['10 12'], cells: { '10 11': cell } });
  play(field, { red: [command], blue: [command] });
  expect([cellAt(field, '10 11'), field.alertCounts]).toEqual([cell, [1, 1]]);
});

test('a command that fails alone does not cancel another', () => {
  const field = position({ red: ['10 10 shield'], blue: ['10 12'], cells: { '10 11': 'S' } });
  play(field, { red: ['pickup 10 11'], blue: ['pickup 10 11'] });
  expect([blue(field).shield, field.alertCounts]).toEqual([true, [1, 0]]);
});

test.each([
  [50, ' 7', 57, 'P23'],
  [50, ' 99', 80, '.'],
  [50, '', 80, '.'],
  [90, ' 20', 100, 'P20'],
  [100, '', 100, 'P30'],
  [50, ' 0', 50, 'P30'],
  [50, ' -3', 50, 'P30'],
])('with %i balls, "pickup%s" from 30 makes %i and leaves %s', (before, count, after, left) => {
  const field = position({ red: [`10 10 balls=${before}`], cells: { '10 11': 'P30' } });
  play(field, { red: [`pickup 10 11${count}`] });
  expect([red(field).balls, cellAt(field, '10 11'), field.alertCounts[0]]).toEqual([after, left, +(before === after)]);
});

test('a count is ignored for other items', () => {
  const field = play(position({ red: ['10 10'], cells: { '10 11': 'S' } }), { red: ['pickup 10 11 -3'] });
  expect(red(field).shield).toBe(true);
});

test('dropping no balls, or with none in hand, is cancelled', () => {
  const field = play(position({ red: ['10 10', '20 10 balls=0'] }), { red: ['drop 10 11 0', 'drop 20 11 5'] });
  expect(alertsOf(field)).toEqual(['must drop at least one paintball', 'has no paintballs to drop']);
});

test.each([
  ['basic', 'A', 'rapid', '.'],
  ['rapid', 'A', 'rapid', 'A'],
  ['unarmed', 'A', 'none', 'A'],
  ['unarmed', 'L', 'basic', '.'],
  ['unarmed', 'F', 'rapid', '.'],
  ['basic', 'F', 'basic', 'F'],
  ['rapid', 'L', 'rapid', 'L'],
  ['basic', 'R', 'basic', 'R'],
])('a %s child that reaches for %s ends with launcher %s and leaves %s', (child, item, launcher, left) => {
  const field = play(position({ red: [`10 10 ${child}`], cells: { '9 9': item } }), { red: ['pickup 9 9'] });
  expect([red(field).launcher, cellAt(field, '9 9')]).toEqual([launcher, left]);
});

test('dropping the shield ends defending', () => {
  const field = play(position({ red: ['10 10 defending'] }), { red: ['drop 10 11 shield'] });
  expect(red(field)).toMatchObject({ shield: false, defending: false });
});

test('crouching, defending children hand over balls, within one round', () => {
  const field = position({ red: ['10 12 crouching defending', '10 10 crouching defending'] });
  play(field, { red: ['pickup 10 11', 'drop 10 11 20'] });
  expect([red(field, 0).balls, red(field, 1).balls]).toEqual([70, 30]);
});

test('a defending child may plant, for 25 balls and 12 points, and nothing more at the end', () => {
  const field = play(position({ red: ['10 10 defending balls=25'], turns: 2 }), { red: ['plant 10 11'] });
  expect([cellAt(field, '10 11'), red(field).balls, field.scores[0]]).toEqual(['R', 0, 12]);
  expect(play(field).scores[0]).toBe(12 + 150 / 2 + 6);
});

test.each([
  ['on an item', { red: ['10 10'], cells: { '10 11': 'P1' } }],
  ['on an obstacle', { red: ['10 10'], cells: { '10 11': 'V' } }],
  ['on a child', { red: ['10 10', '10 11'] }],
  ['by a crouching child', { red: ['10 10 crouching'] }],
  ['with 24 balls', { red: ['10 10 balls=24'] }],
])('no flag is planted %s', (_, setup) => {
  const field = play(position(setup), { red: ['plant 10 11'] });
  expect([field.scores[0], field.alertCounts[0]]).toEqual([0, 1]);
});

test('a pickup clears a cell for a flag, and the flag blocks a move, all in one round', () => {
  const field = position({ red: ['10 10', '11 11'], blue: ['10 13'], cells: { '10 11': 'S' } });
  play(field, { red: ['plant 10 11', 'pickup 10 11'], blue: ['move 10 11'] });
  expect([cellAt(field, '10 11'), placeOf(blue(field))]).toEqual(['R', '10 12']);
});
