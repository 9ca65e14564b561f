import { existsSync, statSync } from 'node:fs';
import { basename, dirname, extname, resolve } from 'node:path';
import { InputError } from '../../../shared/base/errors.ts';
import { quote } from '../../../shared/base/text.ts';
import { readUserFile } from '../../base/files.ts';
import { isExecutable } from '../../base/platform.ts';
import { type BotFiles, listFolder, MAX_BOT_BYTES } from './bot-files.ts';
import { LANGUAGES } from './languages.ts';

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
