import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { changedAt, ensurePackages, run } from './tools.js';

const built = changedAt('dist/client/index.html');
const sources = ['client', 'server', 'shared', 'docs', 'scripts'].flatMap((folder) =>
  readdirSync(folder, { recursive: true }).map((file) => join(folder, file)),
);

ensurePackages({ exact: true });
if ([...sources, 'package-lock.json', 'README.md', 'CONTRIBUTING.md'].some((path) => changedAt(path) > built))
  run(process.execPath, 'scripts/build.js');
process.argv.splice(2, 0, 'serve');
await import('../dist/server/cli/main.js');
