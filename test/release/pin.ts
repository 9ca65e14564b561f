import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { PARTS } from './observe/index.ts';
import { Product } from './product.ts';
import { recordStored } from './record-stored.ts';
import { pinnedFolder } from './releases.ts';

/** Pins the release whose built clone is given. What is already pinned is left alone: delete it to take it again. */

if (process.argv.length !== 3) throw new Error('usage: npx tsx test/release/pin.ts BUILT_CLONE');
const product = new Product(resolve(process.argv[2]));
const commit = execFileSync('git', ['rev-parse', '--short=7', 'HEAD'], { cwd: product.tree, encoding: 'utf8' });
const folder = join(pinnedFolder, commit.trim());
mkdirSync(join(folder, 'surface'), { recursive: true });
try {
  if (!existsSync(join(folder, 'stored'))) await recordStored(product, join(folder, 'stored'));
  for (const [part, observe] of Object.entries(PARTS)) {
    const file = join(folder, 'surface', `${part}.txt`);
    if (!existsSync(file)) writeFileSync(file, `${(await observe(product)).list().join('\n')}\n`);
  }
} finally {
  await product.close();
}
console.log(`Pinned in ${folder}`);
