import { expect, test } from 'vitest';
import { readDefinition } from '../../../shared/contest/definition.ts';

const read = (stage) =>
  readDefinition({ title: 'Cup', game: 'tanks', stages: [{ id: 'a', title: 'A', format: 'swiss', ...stage }] })
    .stages[0];

test.each([
  ['2030-01-31 18:00:00Z', '2030-01-31T18:00:00Z'],
  ['2030-01-31T18:00:00+0530', '2030-01-31T18:00:00+05:30'],
  ['2030-01-31 18:00:00 -0400', '2030-01-31T18:00:00-04:00'],
  ['Manual', 'manual'],
])('a stage that starts at %s starts at %s', (start, expected) => {
  expect(read({ start }).start).toBe(expected);
});

test('a time without a zone is not guessed at', () => {
  expect(() => read({ endsAt: '2030-01-31 18:00:00' })).toThrow('give a time with its zone');
});
