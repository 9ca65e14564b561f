import fc from 'fast-check';
import { expect, test } from 'vitest';
import { copyJson } from '../../../shared/game/json.ts';
import { applyPatch, diffJson } from '../../../shared/game/json-patch.ts';
import { PatchLog, PatchReader } from '../../../shared/game/patch-log.ts';

/** Few names and leaves, so that two values often have much in common. */
const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(0, 1, null, true, '', 'a long text 😀 to splice', 'a long text 😁 to splice'),
    fc.array(tie('value'), { maxLength: 5 }),
    fc.dictionary(fc.constantFrom('a', 'b', '0', 'length', '__proto__'), tie('value')),
  ),
}));

test('a reader that misses any of the writes still ends with the latest value', () => {
  const property = fc.property(fc.array(fc.tuple(value, fc.boolean()), { size: 'medium' }), (writes) => {
    const [log, reader] = [new PatchLog(), new PatchReader()];
    for (const [written, isRead] of writes) {
      log.write(copyJson(written));
      if (isRead) expect(reader.read(log.texts)).toEqual(JSON.parse(JSON.stringify(written)));
    }
  });
  fc.assert(property, { seed: 15, numRuns: 60 });
});

test.each([
  [[10, 20, 30, 40, 50, 60], [5, 10, 20, 30, 40, 50], '[[5],0,5,[]]'],
  [[10, 20, 30, 40, 50, 60], [30, 40, 50, 60, 70], '[[],2,4,[70]]'],
  [[10, 20, 30, 40, 50, 60], [10, 20, 40, 50, 60], '[2,1,[]]'],
  ['.'.repeat(99), `#${'.'.repeat(97)}#`, '{"0":["#"],"98":["#"]}'],
])('a patch holds only what changed: %#', (before, after, text) => {
  expect(JSON.stringify(diffJson(before, after))).toBe(text);
  expect(applyPatch(before, JSON.parse(text))).toEqual(after);
});

test('a patch leaves the old value alone, and shares what did not change', () => {
  const before = { walls: [[1, 2, 3, 4]], units: [{ id: 'first', x: 1 }] };
  const after = applyPatch(before, diffJson(before, { ...before, units: [{ id: 'first', x: 2 }] }));
  expect(after.walls).toBe(before.walls);
  expect([before.units[0].x, after.units[0].x]).toEqual([1, 2]);
});

test('a value that would overflow a room is refused', () => {
  expect(() => new PatchLog().write('é'.repeat(200_001))).toThrow('too large for a room');
});
