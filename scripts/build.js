import { chmodSync, rmSync } from 'node:fs';
import { ensurePackages, run, runTool } from './tools.js';

/** The scripts that start a process or a thread. Node loads a few bundles a quarter sooner than hundreds of modules. */
const ENTRY_POINTS = ['server/cli/main.ts', 'server/match/pool/worker.ts', 'server/match/bot-thread.ts'];

ensurePackages();
const { build } = await import('esbuild');
rmSync('dist', { recursive: true, force: true });
runTool('tsc', '-p', 'tsconfig.json');
await build({
  entryPoints: ENTRY_POINTS,
  outdir: 'dist/server',
  chunkNames: 'chunks/[name]-[hash]',
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  packages: 'external',
});
runTool('vite', 'build', '--logLevel', 'warn');
run(process.execPath, 'scripts/manual/render.js');
chmodSync('dist/server/cli/main.js', 0o755);
