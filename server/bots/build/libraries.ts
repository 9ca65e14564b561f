import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { plural } from '../../../shared/base/text.ts';
import type { MissingLibrary } from '../program.ts';
import type { Language, Layout, Library } from './language.ts';

const MOST_NAMED = 30;

export function libraryFolders(language: Language): string[] {
  return [...(language.libraries ?? []), ...(language.ownLibraries?.() ?? [])];
}

/** What a language's bots may use on this machine, by name. */
export function librariesOf(language: Language): Library[] {
  const found = libraryFolders(language).flatMap(
    language.listLibraries ?? ((folder) => namesIn(folder).map(libraryFromFileName)),
  );
  const distinct = new Map(found.map((library) => [describeLibrary(library), library]));
  return [...distinct.values()].sort((a, b) => a.name.localeCompare(b.name, 'en'));
}

export function describeLibrary({ name, version }: Library): string {
  return `${name} ${version}`.trim();
}

/** How to tell that a bot in this language lacks a library, and what to tell its author then. */
export function missingLibraryIn(language: Language): MissingLibrary | undefined {
  if (!language.missing) return undefined;
  const names = librariesOf(language).map(describeLibrary);
  const rest = names.length > MOST_NAMED ? `, and ${plural(names.length - MOST_NAMED, 'other')}` : '';
  const offered =
    names.length === 0
      ? `${language.title} has only its standard library here.`
      : `${language.title} has these libraries here: ${names.slice(0, MOST_NAMED).join(', ')}${rest}.`;
  return { pattern: language.missing.source, offered };
}

/** As in `gson-2.10.jar`. */
export function libraryFromFileName(file: string): Library {
  const [, name, version = ''] = /^(.+?)(?:-(\d.*?))?(?:\.[a-z-]+)?$/.exec(file) ?? [file, file];
  return { name, version };
}

/** The bot's own files with this extension, and then those in the folders of libraries. */
export function filesAndLibraries({ source, paths, libraries }: Layout, extension: string): string[] {
  const offered = libraries.flatMap((folder) => namesIn(folder).map((name) => join(folder, name)));
  return [...paths.map((path) => join(source, path)), ...offered].filter((path) => path.endsWith(extension));
}

export function namesIn(folder: string): string[] {
  return (existsSync(folder) ? readdirSync(folder) : []).filter((name) => !name.startsWith('.')).sort();
}

/** What a pattern captures in a file, if there is such a file. */
export function fieldOf(path: string, pattern: RegExp): string | undefined {
  return existsSync(path) ? pattern.exec(readFileSync(path, 'utf8'))?.[1] : undefined;
}
