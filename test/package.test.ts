import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { dirname, join } from 'node:path';
import { build } from 'esbuild';
import { beforeAll, expect, test } from 'vitest';
import { scratch } from './support/cli.ts';
import { root } from './support/games.ts';

const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
const declared = Object.keys(manifest.dependencies);
let folder;

beforeAll(() => {
  folder = scratch();
  // Copying what `files` names stands in for `npm pack`, which would build again under the other tests' feet.
  for (const path of ['package.json', ...manifest.files])
    cpSync(join(root, path), join(folder, path), { recursive: true });
  // Each link leads to where that package finds its own dependencies, which the copy cannot reach.
  for (const name of declared) {
    mkdirSync(dirname(join(folder, 'node_modules', name)), { recursive: true });
    symlinkSync(join(root, 'node_modules', name), join(folder, 'node_modules', name));
  }
});

const run = (...words) =>
  execFileSync(join(folder, manifest.bin.ringside), words, {
    cwd: folder,
    encoding: 'utf8',
    env: { ...process.env, RINGSIDE_CACHE: join(root, '.cache/tests') },
  });

test('every package that the packed code imports, at start or later, is declared and loads', async () => {
  const entryPoints = readdirSync(join(folder, 'dist'), { recursive: true })
    .filter((path) => /^(server|shared)\/.*\.js$/.test(path))
    .map((path) => join(folder, 'dist', path));
  const { metafile } = await build({
    entryPoints,
    outdir: 'unused',
    format: 'esm',
    bundle: true,
    external: ['*'],
    write: false,
    metafile: true,
  });
  const imports = Object.values(metafile.inputs).flatMap((input) => input.imports.map(({ path }) => path));
  const packages = [...new Set(imports)].filter((path) => !path.startsWith('.') && !isBuiltin(path));
  expect(packages).toContain('ioredis');
  expect(packages.filter((path) => !declared.some((name) => `${path}/`.startsWith(`${name}/`)))).toEqual([]);
  const script = `for (const name of ${JSON.stringify(packages)}) await import(name); process.exit()`;
  execFileSync(process.execPath, ['--input-type=module', '--eval', script], { cwd: folder });
});

test('the packed files alone make a working command, with its client, maps, kits and types', () => {
  run('new', 'paintball', 'javascript', 'mybot');
  expect(JSON.parse(run('play', 'paintball', 'mybot', 'builtin:idle', '--json')).winner).toBe(0);
  expect(readFileSync(join(folder, 'dist/client/index.html'), 'utf8')).toContain('/assets/');
  expect(readFileSync(join(folder, manifest.exports['.'].replace(/js$/, 'd.ts')), 'utf8')).toContain('playMatch');
});

test("the packed files hold Battlecode's Java runtime", () => {
  run('new', 'battlecode', 'java', 'team');
  const { seats } = JSON.parse(run('play', 'battlecode', 'team', 'builtin:idle', '--set', 'rounds=4', '--json'));
  expect(seats[0].verdict).toBe('ok');
});
