import { chmodSync, rmSync } from 'node:fs';
import { ensurePackages, runTool } from './tools.js';

ensurePackages();
rmSync('dist', { recursive: true, force: true });
runTool('tsc', '-p', 'tsconfig.json');
runTool('vite', 'build', '--logLevel', 'warn');
chmodSync('dist/server/cli/main.js', 0o755);
