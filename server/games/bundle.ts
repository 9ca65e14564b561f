import { createHash } from 'node:crypto';
import { readdirSync, realpathSync } from 'node:fs';
import { extname, join, parse, relative } from 'node:path';
import type { BuildFailure, Loader, Plugin } from 'esbuild';
import { InputError, reading } from '../../shared/base/errors.ts';
import { decodeText, decodeUnicode } from '../../shared/base/text.ts';
import { readUserFile, statOf, withPath } from '../base/files.ts';
import { MAX_MAP_BYTES } from './maps.ts';

const MAX_FILE_BYTES = 4 * 2 ** 20;
const SCRIPT_ENDINGS = ['ts', 'js', 'mts', 'mjs'];
const PICTURES = ['.png', '.jpg', '.jpeg', '.gif', '.webp', '.svg'];

/** The variable in which a bundled script leaves its exports. */
export const EXPORTS = '$exports';
/** Comes between a view's script and its source map. */
export const INLINE_MAP = '//# sourceMappingURL=data:application/json;base64,';

/** All that it takes to play and show a game, as plain data. The same files give the same bundle on any machine. */
export interface GameBundle {
  readonly version: string;
  /** `game.ts`, or whichever file holds the rules. */
  readonly entry: string;
  readonly rules: string;
  readonly sourceMap: string;
  readonly view?: string;
  readonly guide?: string;
  readonly maps: Readonly<Record<string, string>>;
}

/** The name of the file that holds a folder's rules. */
export function findRules(folder: string): string {
  const found = statOf(folder);
  if (!found) throw new InputError(`${folder}: there is no such folder`);
  if (!found.isDirectory()) throw new InputError(`${folder}: it is a file: name the folder that holds game.ts`);
  const entry = findScript(folder, 'game');
  if (entry === undefined) throw new InputError(`${folder}: it holds no game.ts or game.js`);
  return entry;
}

/** Reads a game's folder, and runs none of it. */
export async function bundleGame(folder: string): Promise<GameBundle> {
  const entry = findRules(folder);
  const viewEntry = findScript(folder, 'view');
  const { code: rules, sourceMap } = await bundleScript(folder, entry);
  const view = viewEntry && withSourceMap(await bundleScript(folder, viewEntry));
  const guidePath = join(folder, 'rules.md');
  const guide = statOf(guidePath) && readText(guidePath, MAX_FILE_BYTES, decodeText);
  const maps = readMaps(join(folder, 'maps'));
  const hash = createHash('sha256').update(JSON.stringify([rules, view, guide, maps]));
  return { version: hash.digest('hex').slice(0, 16), entry, rules, sourceMap, view, guide, maps };
}

export function findScript(folder: string, name: string): string | undefined {
  return SCRIPT_ENDINGS.map((ending) => `${name}.${ending}`).find((file) => statOf(join(folder, file))?.isFile());
}

/** A bundled script as a module for a browser. */
export function asModule(script: string): string {
  return `${script}export default ${EXPORTS}?.default;\n`;
}

/** A view runs only in browsers, which need its map to name the line of a mistake. */
function withSourceMap({ code, sourceMap }: { code: string; sourceMap: string }): string {
  return `${code}${INLINE_MAP}${Buffer.from(sourceMap).toString('base64')}\n`;
}

async function bundleScript(folder: string, entry: string): Promise<{ code: string; sourceMap: string }> {
  const { build } = await import('esbuild');
  const root = realpathSync(folder);
  try {
    const { outputFiles } = await build({
      absWorkingDir: root,
      entryPoints: [`./${entry}`],
      outfile: 'bundle.js',
      write: false,
      bundle: true,
      format: 'iife',
      globalName: EXPORTS,
      target: 'es2022',
      sourcemap: 'external',
      sourcesContent: false,
      // A tsconfig.json in some folder above must not change the rules.
      tsconfigRaw: {},
      loader: Object.fromEntries(PICTURES.map((ending) => [ending, 'dataurl'])),
      logLevel: 'silent',
      plugins: [textAsSaved(folder, root)],
    });
    const [sourceMap, code] = outputFiles.map(({ text }) => text);
    return { code, sourceMap };
  } catch (error) {
    const [first] = (error as Partial<BuildFailure>).errors ?? [];
    if (!first) throw error;
    if (first.detail instanceof InputError) throw first.detail;
    const { file = entry, line = 1, column = 0 } = first.location ?? {};
    throw new InputError(`${join(folder, file)}:${line}:${column + 1}: ${first.text}`);
  }
}

/** esbuild reads only UTF-8. */
function textAsSaved(folder: string, root: string): Plugin {
  return {
    name: 'text-as-saved',
    setup(build) {
      build.onLoad({ filter: /\.([cm]?[jt]s|json|txt)$/ }, ({ path }) => ({
        contents: readText(join(folder, relative(root, path)), MAX_FILE_BYTES, decodeUnicode),
        loader: (path.endsWith('.txt') ? 'text' : extname(path).replace(/^\.[cm]?/, '')) as Loader,
      }));
    },
  };
}

function readMaps(folder: string): Record<string, string> {
  if (!statOf(folder)?.isDirectory()) return {};
  const maps = new Map<string, string>();
  for (const file of withPath(folder, () => readdirSync(folder)).sort()) {
    const path = join(folder, file);
    if (/^\.|~$|^(thumbs\.db|desktop\.ini)$/i.test(file) || !statOf(path)?.isFile()) continue;
    const { name } = parse(file);
    if (maps.has(name)) throw new InputError(`${path}: another file in that folder is also the map ${name}`);
    maps.set(name, readText(path, MAX_MAP_BYTES, decodeText));
  }
  return Object.fromEntries(maps);
}

function readText(path: string, maxBytes: number, decode: (bytes: Uint8Array) => string): string {
  const bytes = readUserFile(path, maxBytes);
  return reading(path, () => decode(bytes));
}
