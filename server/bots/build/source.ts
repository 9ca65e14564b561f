import { existsSync, readdirSync, statSync } from 'node:fs';
import { basename, dirname, extname, join, resolve } from 'node:path';
import { InputError } from '../../../shared/base/errors.ts';
import { quote } from '../../../shared/base/text.ts';
import { describeBytes, readUserFile, statOf, withPath } from '../../base/files.ts';
import { isExecutable } from '../system/toolchain.ts';
import { LANGUAGES } from './languages.ts';

export const MAX_BOT_BYTES = 64 * 2 ** 20;
export const MAX_BOT_FILES = 2000;

/** A bot's files by their relative paths, each read only if it is needed. */
export interface BotFiles extends ReadonlyMap<string, () => Buffer> {
  /** The folders that all of a zip was in, outermost first. They are not in the paths. */
  readonly wrappers?: readonly string[];
}

export interface BotSource {
  readonly name: string;
  readonly files: BotFiles;
  readonly overrides: Overrides;
  /** Where the files are, unless they came in a zip. In practice mode the bot runs there. */
  readonly home?: string;
}

export interface Overrides {
  readonly language?: string;
  readonly entry?: string;
}

/** Version control, editors and operating systems leave these about. */
export function isClutter(name: string): boolean {
  return name.startsWith('.') || ['__MACOSX', '__pycache__', 'node_modules', 'Thumbs.db', 'venv'].includes(name);
}

/** Reads `[LANGUAGE:]PATH[#ENTRY]`, where the path is a source file, an executable, a folder or a zip. */
export async function findSource(bot: string): Promise<BotSource> {
  const { path, ...overrides } = splitOverrides(bot);
  if (!existsSync(path)) {
    throw new InputError(`there is no bot ${quote(bot)}: give a file, a folder, a zip, builtin:NAME or cmd:COMMAND`);
  }
  const absolute = resolve(path);
  const name = basename(absolute);
  if (statSync(path).isDirectory()) return sourceOf(name, listFolder(path), overrides, absolute);

  const read = (): Buffer => readUserFile(path, MAX_BOT_BYTES);
  if (extname(path).toLowerCase() === '.zip') {
    const { unzip } = await import('./zip.ts');
    return sourceOf(name, await unzip(name, read()), overrides);
  }
  const known = LANGUAGES.some(({ extensions }) => extensions.includes(extname(path).toLowerCase()));
  const language = overrides.language ?? (!known && isExecutable(path) ? 'executable' : undefined);
  return sourceOf(name, new Map([[name, read]]), { language, entry: name }, dirname(absolute));
}

export function sourceOf(name: string, files: BotFiles, overrides: Overrides, home?: string): BotSource {
  const entry = overrides.entry && withoutWrappers(overrides.entry, files);
  return { name, files, home, overrides: { ...overrides, entry: entry || undefined } };
}

/** An entry point is named as its author sees it, so its path or its Java package may begin with a zip's wrappers. */
function withoutWrappers(entry: string, files: BotFiles): string {
  let rest = entry;
  for (const folder of files.wrappers ?? []) {
    const isInside = `${rest.replaceAll('.', '/')}/`.startsWith(`${folder.replaceAll('.', '/')}/`);
    if (isInside && !files.has(rest)) rest = rest.slice(folder.length + 1);
  }
  return rest;
}

function splitOverrides(bot: string): Overrides & { path: string } {
  if (existsSync(bot)) return { path: bot };
  const language = LANGUAGES.find(({ id }) => bot.startsWith(`${id}:`))?.id;
  const rest = language === undefined ? bot : bot.slice(language.length + 1);
  const mark = existsSync(rest) ? -1 : rest.lastIndexOf('#');
  return mark < 0 ? { language, path: rest } : { language, path: rest.slice(0, mark), entry: rest.slice(mark + 1) };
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
