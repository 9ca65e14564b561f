import { readdirSync } from 'node:fs';
import { run, runTool } from './tools.js';

// `npm run rigs -- windows` runs one of them, and anything after the names goes to Vitest.
const SUFFIX = '.rig.ts';
const rigs = readdirSync('test/rigs').flatMap((file) => (file.endsWith(SUFFIX) ? [file.slice(0, -SUFFIX.length)] : []));
const words = process.argv.slice(2);
const firstFlag = words.findIndex((word) => word.startsWith('-'));
const flags = firstFlag < 0 ? [] : words.splice(firstFlag);
const unknown = words.find((name) => !rigs.includes(name));
if (unknown !== undefined) {
  console.error(`There is no rig "${unknown}". The rigs are: ${rigs.join(', ')}`);
  process.exit(2);
}

run(process.execPath, 'scripts/build.js');
runTool(
  'vitest',
  'run',
  '--config',
  'test/rigs/vitest.config.ts',
  ...words.map((name) => `/${name}${SUFFIX}`),
  ...flags,
);
