/**
 * Holds the layers of docs/architecture.md, and refuses cycles between folders. Biome refuses those between files.
 * (dependency-cruiser would do both, but it cannot read TypeScript 7.)
 */
import { readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { parseSync } from 'vite';

/** A folder may import those before it in its list, and `shared`. */
const LAYERS = {
  shared: ['base', 'game', 'games', 'replay', 'formats', 'contest', 'broadcast', 'api'],
  server: [
    'base',
    'bots',
    'games',
    'kits',
    'match',
    'practice',
    'store',
    'live',
    'contest',
    'broadcast',
    'http',
    'cli',
  ],
  client: ['base', 'ui', 'viewer', 'games', 'pages'],
};
/** The only source files outside a layer. They may import any. */
const ENTRY_POINTS = ['server/index.ts', 'client/main.tsx'];

/** The source files that a file imports, for their types too. */
function importsOf(file) {
  const text = readFileSync(file, 'utf8');
  const { staticImports, staticExports, dynamicImports } = parseSync(file, text).module;
  return [...staticImports, ...staticExports.flatMap(({ entries }) => entries), ...dynamicImports]
    .flatMap(({ moduleRequest: request }) => (request ? text.slice(request.start + 1, request.end - 1) : []))
    .filter((path) => /^\..*\.tsx?$/.test(path))
    .map((path) => posix.join(posix.dirname(file), path));
}

function heightOf(file) {
  const [side, layer] = file.split('/');
  return ENTRY_POINTS.includes(file) ? LAYERS[side].length : (LAYERS[side]?.indexOf(layer) ?? -1);
}

function mayImport(from, to) {
  const [ownSide, side] = [from, to].map((file) => file.split('/')[0]);
  return side === ownSide ? heightOf(to) <= heightOf(from) : side === 'shared';
}

/** The two sibling folders that an import crosses between. A subfolder is part of its parent, so there may be none. */
function foldersCrossed(from, to) {
  const paths = [from, to].map((file) => file.split('/'));
  const depth = paths[0].findIndex((name, at) => name !== paths[1][at]) + 1;
  return paths.every((path) => depth < path.length) ? paths.map((path) => path.slice(0, depth).join('/')) : undefined;
}

function findCycle(graph, path) {
  for (const next of graph.get(path.at(-1)) ?? []) {
    const cycle = next === path[0] ? [...path, next] : !path.includes(next) && findCycle(graph, [...path, next]);
    if (cycle) return cycle;
  }
  return undefined;
}

const files = Object.keys(LAYERS)
  .flatMap((side) => readdirSync(side, { recursive: true }).map((file) => `${side}/${file.replaceAll('\\', '/')}`))
  .filter((file) => /\.tsx?$/.test(file));
const problems = files.filter((file) => heightOf(file) < 0).map((file) => `${file} is in no layer`);
const graph = new Map();
for (const from of files) {
  for (const to of importsOf(from)) {
    const crossed = foldersCrossed(from, to);
    if (!mayImport(from, to)) problems.push(`${from} imports ${to}, which is not below it`);
    else if (crossed) graph.set(crossed[0], new Set(graph.get(crossed[0])).add(crossed[1]));
  }
}
for (const folder of graph.keys()) {
  const cycle = findCycle(graph, [folder]);
  if (cycle?.toSorted()[0] === folder) problems.push(`these folders import each other: ${cycle.join(' -> ')}`);
}

for (const problem of problems) console.error(problem);
process.exitCode = problems.length > 0 ? 1 : 0;
