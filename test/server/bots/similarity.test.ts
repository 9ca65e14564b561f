import { expect, test } from 'vitest';
import { fingerprintsOf, runsOf } from '../../../server/bots/similarity/fingerprints.ts';
import { rankPairs } from '../../../server/bots/similarity/pairs.ts';
import { sourceFilesIn } from '../../../server/bots/similarity/source-files.ts';
import { tokenise } from '../../../server/bots/similarity/tokens.ts';
import { kit } from '../../support/kits.ts';
import { disguised, PLANNER, SWEEPER } from '../../support/sources.ts';

const filesOf = (files) =>
  sourceFilesIn(new Map(Object.entries(files).map(([path, text]) => [path, () => Buffer.from(text)])));
const compare = (bots, leftOut = new Set()) => rankPairs(bots.map((files) => fingerprintsOf(filesOf(files), leftOut)));

test.each([
  ['a.cpp', 'if (x > 1) { go("a//b"); } // no', "/* so\n */ if(other>22)\n  run('}');"],
  ['a.js', 'const a = [1, 2,]; f(`x\ny`)', "let b = [3,4]\ng('')"],
  ['a.ts', 'all.map((a) => ({ a, b }))', 'all.map(x => ({ a: x, b: y }))'],
  ['a.rs', "fn f<'a>(x: &'a u8) { g('\\n') }", "fn h<'b>(y: &'b i8) { k('\"') }"],
  ['a.py', 'x = a // b  # half', '"""Doc."""\ny = c//d'],
])('in %s, names, literals, comments and layout make no difference', (path, one, other) => {
  expect(tokenise(path, other).words).toEqual(tokenise(path, one).words);
  expect(tokenise(path, `${one}\nreturn`).words.at(-1)).toBe('return');
});

test('a copy is found though it is disguised, padded, or saved as UTF-16', () => {
  const padded = { 'b.py': SWEEPER + disguised(PLANNER) };
  const wide = { 'c.py': Buffer.from(disguised(PLANNER), 'utf16le') };
  for (const copy of [padded, wide])
    expect(compare([{ 'a.py': PLANNER }, copy]).pairs).toMatchObject([
      { pair: [0, 1], shares: [1, expect.any(Number)] },
    ]);
  expect(compare([{ 'a.py': PLANNER }, { 'a.py': SWEEPER }]).pairs).toEqual([]);
});

test.each(['python', 'java', 'cpp'])('two copies of the %s kit are alike only until it is left out', (language) => {
  const files = kit('paintball', language);
  expect(compare([files, files]).pairs).toHaveLength(1);
  expect(compare([files, files], runsOf(filesOf(files)))).toEqual({ pairs: [], slight: [0, 1] });
});

test('what most of a class has is taken for a handout', () => {
  const bots = Array.from({ length: 10 }, (_, at) => ({ 'handout.py': PLANNER, ...(at < 2 && { 'own.py': SWEEPER }) }));
  expect(compare(bots).pairs).toEqual([{ pair: [0, 1], shares: [1, 1] }]);
});

test.each(['/*', '"\\', '`', "'''"])('a large file of %s is read in one pass', (piece) => {
  for (const path of ['a.js', 'a.py', 'a.rs']) expect(compare([{ [path]: piece.repeat(50_000) }]).pairs).toEqual([]);
});
