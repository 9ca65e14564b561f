import { chmodSync, rmSync } from 'node:fs';
import { ensurePackages, run, runTool } from './tools.js';

ensurePackages();
rmSync('dist', { recursive: true, force: true });
runTool('tsc', '-p', 'tsconfig.json');
runTool('vite', 'build', '--logLevel', 'warn');
run(process.execPath, 'scripts/manual/render.js');
chmodSync('dist/server/cli/main.js', 0o755);
