import { execFileSync } from 'node:child_process';
import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratch } from './support/cli.ts';
import { root } from './support/games.ts';

test('the packed files alone make a working command, with its client, maps, kits and types', () => {
  const folder = scratch();
  const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  // Copying what `files` names stands in for `npm pack`, which would build again under the other tests' feet.
  execFileSync('cp', ['-r', 'package.json', ...manifest.files, folder], { cwd: root });
  symlinkSync(join(root, 'node_modules'), join(folder, 'node_modules'));
  const run = (...words) => execFileSync(join(folder, manifest.bin.ringside), words, { cwd: folder, encoding: 'utf8' });

  run('new', 'paintball', 'javascript', 'mybot');
  expect(JSON.parse(run('play', 'paintball', 'mybot', 'builtin:idle', '--json')).winner).toBe(0);
  expect(readFileSync(join(folder, 'dist/client/index.html'), 'utf8')).toContain('/assets/');
  expect(readFileSync(join(folder, manifest.exports['.'].replace(/js$/, 'd.ts')), 'utf8')).toContain('playMatch');
});
