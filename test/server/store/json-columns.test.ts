import { expect, test } from 'vitest';
import { readColumn } from '../../../server/store/json-columns.ts';
import { BLANK_DESK } from '../../../shared/broadcast/desk.ts';

const ROW = { team: { id: 'a', name: 'A' }, rank: 1, place: 0, record: [1, 0, 0], merits: [2] };

test.each([
  ['a text over the limit for input', 'broadcasts.desk', { ...BLANK_DESK, caption: ' x'.repeat(300) }],
  ['a field that is not known', 'broadcasts.desk', { colour: 'red', ...BLANK_DESK }],
  ['a merit that was not a number', 'standings.entry', { ...ROW, merits: [null] }],
])('%s is read exactly as it was stored', (_what, column, value) => {
  const text = JSON.stringify(value);
  expect(JSON.stringify(readColumn(column, text))).toBe(text);
});

test('a damaged value is refused by the name of its column', () => {
  expect(() => readColumn('teams.tags', '["a"')).toThrow(/teams.tags is damaged: it is not JSON/);
  expect(() => readColumn('standings.entry', JSON.stringify({ ...ROW, team: { id: 7 } }))).toThrow(
    /standings.entry.team.id is damaged/,
  );
});

test('a null column has no value', () => {
  expect(readColumn('series.result', null)).toBeUndefined();
});
