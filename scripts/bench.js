import { readdirSync } from 'node:fs';
import { run, runTool } from './tools.js';

/** These take about half an hour each, so they run only when they are named. */
const LONG = ['levels', 'soak'];

// `npm run bench -- runner` runs one of them. The words after `levels` are the games that it is to play.
const words = process.argv.slice(2);
const games = words.includes('levels') ? words.splice(words.indexOf('levels') + 1) : [];
const names = readdirSync('bench').flatMap((file) => (file.endsWith('.ts') ? [file.slice(0, -'.ts'.length)] : []));

run(process.execPath, 'scripts/build.js');
for (const name of words.length > 0 ? words : names.filter((name) => !LONG.includes(name))) {
  console.log(`\n== ${name}`);
  runTool('tsx', `bench/${name}.ts`, ...(name === 'levels' ? games : []));
}
