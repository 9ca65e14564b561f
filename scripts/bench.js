import { readdirSync } from 'node:fs';
import { run, runTool } from './tools.js';

// `npm run bench -- runner` runs one of them. The soak takes half an hour, so it runs only when it is named.
const wanted = process.argv.slice(2);
const names = readdirSync('bench').flatMap((file) => (file.endsWith('.ts') ? [file.slice(0, -'.ts'.length)] : []));

run(process.execPath, 'scripts/build.js');
for (const name of wanted.length > 0 ? wanted : names.filter((name) => name !== 'soak')) {
  console.log(`\n== ${name}`);
  runTool('tsx', `bench/${name}.ts`);
}
