import { join, posix } from 'node:path';
import type { Shipped } from '../description.ts';
import type { Layout, Library } from '../language.ts';
import { fieldOf, namesIn } from '../libraries.ts';

const SCRIPT = String.raw`([\w./-]+\.[cm]?[jt]s)\b`;

/** A bundle is one file in another folder. These let each of its parts find the data beside its source. */
const BANNER = [
  "const require = (await import('node:module')).createRequire(import.meta.url);",
  "const __ringsidePath = ((top) => (path) => require('node:path').join(top, path))(process.cwd());",
  "const __ringsideUrl = (path) => require('node:url').pathToFileURL(__ringsidePath(path)).href;",
].join(' ');

/** Checks the entry point's syntax, and looks for the packages that it and its modules import at their top level. */
const CHECK = String.raw`
const files = new Set([process.argv[1]]);
process.exitCode = child_process.spawnSync(process.execPath, ['--check', ...files], { stdio: 'inherit' }).status ?? 1;
const imports = /^(?:import[^'"(\n]*|\} from |(?:const|let|var) [^=\n]*= *require\()['"]([^'"\n]+)/gm;
for (const file of files) {
  const code = fs.readFileSync(file, 'utf8').replace(/\/\*[^]*?\*\/|\x60[^]*?\x60/g, '');
  for (const [, name] of code.matchAll(imports)) {
    try {
      const found = require('node:module').createRequire(file).resolve(name);
      if (name.startsWith('.') && /js$/.test(found)) files.add(found);
    } catch (error) {
      if (error.code !== 'MODULE_NOT_FOUND' || name.includes(':')) continue;
      console.error(file + ": Cannot find module '" + name + "'");
      process.exitCode = 1;
    }
  }
}`;

const node: Shipped = {
  projects: [
    {
      manifest: ['package.json'],
      entry: [String.raw`"start"\s*:\s*"[^"]*?${SCRIPT}`, String.raw`"(?:main|bin)"\s*:\s*"${SCRIPT}`],
    },
  ],
  missing: `(?:Could not resolve|Cannot find (?:module|package)) ["']([^./"'][^"':]*)["']`,
  environment: { NODE_PATH: '{libraryPath}' },
  version: 'node --version',
  startupMs: 500,
};

export const javascript: Shipped = {
  ...node,
  title: 'JavaScript',
  extensions: ['.js', '.mjs', '.cjs'],
  imports: String.raw`^(?=[\w}]).{0,200}?\b(?:from|import|require\()\s*['"](\.\.?/[^'"\n]+)`,
  run: 'node {importHook} {script}',
  check: 'node --eval {check} {script}',
  hello: 'console.log("hello")',
  hooks: { listLibraries, placeholders: { importHook, check: () => CHECK } },
};

export const typescript: Shipped = {
  ...node,
  title: 'TypeScript',
  extensions: ['.ts', '.mts', '.cts'],
  includes: ['.js', '.mjs', '.cjs', '.json'],
  build: [
    'esbuild ./{entry} --bundle --platform=node --format=esm --target=node20 --sourcemap=inline --banner:js={banner} --loader:.TS=ts --log-level=warning --outfile={output}/bot.mjs',
  ],
  run: 'node --enable-source-maps {output}/bot.mjs',
  hello: 'console.log("hello" as string)',
  hooks: {
    prepare,
    listLibraries,
    placeholders: { banner: ({ entry }) => `${BANNER} process.argv[1] = __ringsidePath(${JSON.stringify(entry)});` },
  },
};

/** No line is added, so that those in a stack trace stay true. */
function prepare(path: string, text: string, { entry }: Pick<Layout, 'entry'>): string {
  if (!/\.[cm]?[jt]s$/i.test(path)) return text;
  const [file, folder] = [path, posix.dirname(path)].map((part) => JSON.stringify(part));
  const places = { __filename: `__ringsidePath(${file})`, __dirname: `__ringsidePath(${folder})` };
  const declarations = Object.entries(places)
    .filter(([name]) => text.includes(name) && !new RegExp(`(?:const|let|var)\\s+${name}\\b`).test(text))
    .map(([name, value]) => `var ${name} = ${value}; `);
  return text
    .replace(/^(#!.*\n)?/, (start) => start + declarations.join(''))
    .replaceAll('import.meta.url', () => `__ringsideUrl(${file})`)
    .replaceAll('import.meta.filename', () => places.__filename)
    .replaceAll('import.meta.dirname', () => places.__dirname)
    .replace(/\brequire\.main\s*===?\s*module\b|\bimport\.meta\.main\b/g, String(path === entry));
}

/** `import` ignores NODE_PATH, so a hook looks in the folders of libraries for what it does not find. */
function importHook({ libraries }: Layout): string[] {
  if (libraries.length === 0) return [];
  const asModule = (code: string): string => `data:text/javascript,${encodeURIComponent(code)}`;
  const hook = `import { pathToFileURL } from 'node:url';
    export const resolve = (name, context, next) => ${JSON.stringify(libraries)}.reduce(
      (found, folder) => found.catch(() => next(name, { ...context, parentURL: pathToFileURL(folder).href })),
      next(name, context));`;
  return ['--import', asModule(`import { register } from 'node:module'; register(${JSON.stringify(asModule(hook))});`)];
}

/** A folder of libraries is a `node_modules`. */
function listLibraries(folder: string): Library[] {
  return namesIn(folder)
    .flatMap((name) => (name.startsWith('@') ? namesIn(join(folder, name)).map((inner) => `${name}/${inner}`) : name))
    .map((name) => ({ name, version: fieldOf(join(folder, name, 'package.json'), /"version"\s*:\s*"([^"]+)"/) ?? '' }));
}
