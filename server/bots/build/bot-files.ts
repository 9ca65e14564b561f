import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { InputError } from '../../../shared/base/errors.ts';
import { describeBytes, readUserFile, statOf, withPath } from '../../base/files.ts';

export const MAX_BOT_BYTES = 64 * 2 ** 20;
export const MAX_BOT_FILES = 2000;

/** A bot's files by their relative paths, each read only if it is needed. */
export interface BotFiles extends ReadonlyMap<string, () => Buffer> {
  /** The folders that all of a zip was in, outermost first. They are not in the paths. */
  readonly wrappers?: readonly string[];
}

/** Version control, editors and operating systems leave these about. */
export function isClutter(name: string): boolean {
  return name.startsWith('.') || ['__MACOSX', '__pycache__', 'node_modules', 'Thumbs.db', 'venv'].includes(name);
}

/** `keep` is asked about each file and folder, by its relative path. */
export function listFolder(folder: string, keep: (path: string, isFolder: boolean) => boolean = () => true): BotFiles {
  const files = new Map<string, () => Buffer>();
  const visit = (inner: string): void => {
    for (const item of withPath(folder, () => readdirSync(join(folder, inner), { withFileTypes: true }))) {
      const path = join(inner, item.name);
      if (isClutter(item.name) || !keep(path, item.isDirectory())) continue;
      if (item.isDirectory()) visit(path);
      else if (statOf(join(folder, path))?.isFile()) {
        files.set(path, () => readUserFile(join(folder, path), MAX_BOT_BYTES));
      }
      if (files.size > MAX_BOT_FILES) throw new InputError(`${folder}: a bot has at most ${MAX_BOT_FILES} files`);
    }
  };
  visit('');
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
