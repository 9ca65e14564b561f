import { readdirSync } from 'node:fs';
import { join, posix } from 'node:path';
import { InputError } from '../../../shared/base/errors.ts';
import { describeBytes, readUserFile, statOf, withPath } from '../../base/files.ts';
import { neededPackages } from './node-modules.ts';

export const MAX_BOT_BYTES = 64 * 2 ** 20;
export const MAX_BOT_FILES = 2000;

/** A bot's files by their relative paths, with forward slashes. Each is read only if it is needed. */
export interface BotFiles extends ReadonlyMap<string, () => Buffer> {
  /** The folders that all of an archive was in, outermost first. They are not in the paths. */
  readonly wrappers?: readonly string[];
}

const CLUTTER = ['__MACOSX', '__pycache__', 'Thumbs.db', 'desktop.ini', 'venv', 'CMakeFiles', 'CMakeCache.txt'];
/** A folder that holds one of these is a virtual environment, or was written by a build. */
const MARKS_OF_LEFTOVERS = ['pyvenv.cfg', 'conda-meta', 'CACHEDIR.TAG', 'CMakeCache.txt'];
/** The folders that build tools write, and the files beside them that show that they did. */
const LEFTOVERS: readonly (readonly [folder: RegExp, beside: RegExp])[] = [
  [/^target$/, /^(Cargo\.toml|pom\.xml)$/],
  [/^(build|gradle)$/, /^(build|settings)\.gradle(\.kts)?$/],
  [/^(bin|obj)$/, /\.csproj$/],
  [/^(build|dist|.*\.egg-info)$/, /^(pyproject\.toml|setup\.py)$/],
];

/** Version control, editors and operating systems leave these about. */
export function isClutter(name: string): boolean {
  return (name.startsWith('.') && name !== '.cargo-checksum.json') || CLUTTER.includes(name);
}

/** Whether a tool made this folder, going by the names in it and beside it. */
export function isLeftover(name: string, inside: readonly string[], beside: readonly string[]): boolean {
  return (
    inside.some((file) => MARKS_OF_LEFTOVERS.includes(file)) ||
    LEFTOVERS.some(([folder, manifest]) => folder.test(name) && beside.some((file) => manifest.test(file)))
  );
}

/** `keep` is asked about each file and folder, by its relative path. */
export function listFolder(folder: string, keep: (path: string, isFolder: boolean) => boolean = () => true): BotFiles {
  const files = new Map<string, () => Buffer>();
  const visit = (place: string, inner: string, beside?: readonly string[]): void => {
    const items = withPath(folder, () => readdirSync(place, { withFileTypes: true }));
    const names = items.map(({ name }) => name);
    if (beside && isLeftover(posix.basename(inner), names, beside)) return;
    for (const item of items) {
      const [path, real] = [posix.join(inner, item.name), join(place, item.name)];
      const isOwnPackages = item.name === 'node_modules' && !inner.startsWith('node_modules/');
      if (isClutter(item.name) || isOwnPackages || !keep(path, item.isDirectory())) continue;
      if (item.isDirectory()) visit(real, path, names);
      else if (statOf(real)?.isFile()) files.set(path, () => readUserFile(real, MAX_BOT_BYTES));
      if (files.size > MAX_BOT_FILES) throw new InputError(`${folder}: a bot has at most ${MAX_BOT_FILES} files`);
    }
  };
  visit(folder, '');
  if (keep('node_modules', true))
    for (const [name, place] of neededPackages(folder, files)) visit(place, `node_modules/${name}`);
  return files;
}

/** Reads the files in the order of their paths, and stops as soon as they come to more than a bot may have. */
export function readWithinLimit(name: string, files: BotFiles): Map<string, Buffer> {
  const contents = new Map<string, Buffer>();
  let total = 0;
  for (const [path, read] of [...files].sort(([a], [b]) => (a < b ? -1 : 1))) {
    const bytes = read();
    total += bytes.length;
    if (total > MAX_BOT_BYTES)
      throw new InputError(`${name}: a bot's files come to at most ${describeBytes(MAX_BOT_BYTES)}`);
    contents.set(path, bytes);
  }
  return contents;
}
