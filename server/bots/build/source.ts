import { existsSync, statSync } from 'node:fs';
import { basename, dirname, extname, resolve } from 'node:path';
import { InputError } from '../../../shared/base/errors.ts';
import { quote } from '../../../shared/base/text.ts';
import { readUserFile } from '../../base/files.ts';
import { isExecutable, isWindows } from '../../base/platform.ts';
import { type BotFiles, listFolder, MAX_BOT_BYTES } from './bot-files.ts';
import type { Overrides } from './detect.ts';
import { allLanguages } from './languages.ts';
import { isImportedAsPackage } from './python-package.ts';

export type { Overrides };

export interface BotSource {
  readonly name: string;
  readonly files: BotFiles;
  readonly overrides: Overrides;
  /** Where the files are, unless they came in an archive. In practice mode the bot runs there. */
  readonly home?: string;
}

/** Reads `[LANGUAGE:]PATH[#ENTRY]`, where the path is a source file, an executable, a folder or an archive. */
export async function findSource(bot: string): Promise<BotSource> {
  const { path, ...overrides } = splitOverrides(bot);
  if (!existsSync(path)) {
    throw new InputError(`there is no bot ${quote(bot)}: give a file, a folder, a zip, builtin:NAME or cmd:COMMAND`);
  }
  const absolute = resolve(path);
  const name = basename(absolute);
  if (statSync(path).isDirectory()) return folderSource(absolute, listFolder(path), overrides);

  const read = (): Buffer => readUserFile(path, MAX_BOT_BYTES);
  if (/\.(zip|tar|tar\.gz|tgz)$/i.test(path)) {
    const { unpack } = await import('./archive.ts');
    return sourceOf(name, await unpack(name, read()), overrides);
  }
  const known = allLanguages().some(({ extensions }) => extensions.includes(extname(path).toLowerCase()));
  const language = overrides.language ?? (!known && isExecutable(path) ? 'executable' : undefined);
  return sourceOf(name, new Map([[name, read]]), { language, entry: name }, dirname(absolute));
}

/** A folder that is itself a Python package is run from the folder above it, as its author runs it. */
function folderSource(folder: string, files: BotFiles, overrides: Overrides): BotSource {
  const name = basename(folder);
  if (!isImportedAsPackage(name, files)) return sourceOf(name, files, overrides, folder);
  const inPackage = new Map([...files].map(([path, read]) => [`${name}/${path}`, read]));
  const entry =
    overrides.entry !== undefined && files.has(overrides.entry) ? `${name}/${overrides.entry}` : overrides.entry;
  return sourceOf(name, inPackage, { ...overrides, entry }, dirname(folder));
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
  const isDrive = isWindows && /^\w:[\\/]/.test(bot);
  const language = isDrive ? undefined : allLanguages().find(({ id }) => bot.startsWith(`${id}:`))?.id;
  const rest = language === undefined ? bot : bot.slice(language.length + 1);
  const mark = existsSync(rest) ? -1 : rest.lastIndexOf('#');
  return mark < 0 ? { language, path: rest } : { language, path: rest.slice(0, mark), entry: rest.slice(mark + 1) };
}
