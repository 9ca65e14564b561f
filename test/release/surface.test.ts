import { execFile } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, describe, test } from 'vitest';
import { PARTS } from './observe/index.ts';
import { consumerProject } from './observe/library.ts';
import { Product, thisTree } from './product.ts';
import { pinnedFolder, releasesIn } from './releases.ts';

/** A part is dozens of commands or a whole contest, which a busy machine draws out. */
const PART_MS = 400_000;

const product = new Product();
afterAll(() => product.close());

/** Each part is observed once, however many releases it is held against. */
const observed = {};

function node(words, cwd) {
  return new Promise((resolve) =>
    execFile(process.execPath, words, { cwd }, (error, stdout, stderr) =>
      resolve({ failed: error !== null, output: stdout + stderr }),
    ),
  );
}

describe.concurrent.each(releasesIn(pinnedFolder))('the surface of $name', ({ folder }) => {
  const parts = readdirSync(join(folder, 'surface')).map((file) => file.replace('.txt', ''));

  test.for(parts)('has lost nothing of its %s', { timeout: PART_MS }, async (part, { expect }) => {
    const pinned = readFileSync(join(folder, 'surface', `${part}.txt`), 'utf8').trimEnd();
    observed[part] ??= PARTS[part](product);
    const today = new Set((await observed[part]).list());
    expect(pinned.split('\n').filter((fact) => !today.has(fact))).toEqual([]);
  });

  test('still compiles and runs a program that was written for its library', async ({ expect }) => {
    const project = consumerProject(product, readFileSync(join(folder, 'consumer.ts')));
    const compiler = join(thisTree, 'node_modules/typescript/bin/tsc');
    expect(await node([compiler], project)).toEqual({ failed: false, output: '' });
    expect(await node(['main.js'], project)).toEqual({ failed: false, output: 'Every export works.\n' });
  });
});
