import { expect, test } from 'vitest';
import { z } from 'zod';
import { parseJson, readJson } from '../../../shared/base/validate.ts';

test.each([
  ['{\n  "a": 1\n  "b": 2\n}', 'line 3, column 3: comma expected at "\\"b\\""'],
  ['{\r\n  "a": 1,\r\n}', 'line 3, column 1: property name expected at "}"'],
  ['{\n  // note\n}', 'line 2, column 3: invalid comment token at "// note"'],
  ["{'a': 1}", `column 2: invalid symbol at "'a'"`],
  ['{"a":', 'column 6: value expected at the end'],
  ['', 'column 1: value expected at the end'],
])('a mistake in %j is placed', (text, mistake) => {
  expect(() => parseJson(text)).toThrow(`it is not valid JSON (${mistake})`);
});

test('brackets that are never closed are refused, however many', () => {
  expect(() => parseJson('['.repeat(200_000))).toThrow('nested too deeply');
});

test('readJson gives the checked value, or names the field that is wrong', () => {
  const shape = z.object({ size: z.number() });
  expect(readJson(shape, '{"size": 3}')).toEqual({ size: 3 });
  expect(() => readJson(shape, '{"size": "3"}')).toThrow('size: expected number');
});
