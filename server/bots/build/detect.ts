import { posix } from 'node:path';
import { InputError } from '../../../shared/base/errors.ts';
import { alternatives, decodeText, quote } from '../../../shared/base/text.ts';
import type { BotFiles } from './bot-files.ts';
import type { Language } from './language.ts';
import { allLanguages, findLanguage } from './languages.ts';

export interface Detected {
  readonly language: Language;
  readonly entry: string;
}

export interface Overrides {
  readonly language?: string;
  readonly entry?: string;
}

const USUAL_ENTRIES = ['main', '__main__', 'index', 'bot', 'mybot', 'player', 'run', 'app', 'program'];
const TEST_FOLDER = /(^|\/)(tests?|__tests__|spec|bench(es|marks?)?|examples?)\//i;
const TEST_FILE = /(^|\/)(test_[^/]*|conftest|[^/]*(_test|\.test|\.spec|[a-z]Tests?))\.\w+$/;
/** Others' code, and the files that set up a build. */
const NO_ENTRY =
  /(^|\/)(node_modules|vendor|third_party|external)\/|(^|\/)(setup\.py|build\.rs)$|\.(d|config)\.[cm]?[jt]s$/;
/** What a build leaves behind is no rival to its source. */
const BUILT_FROM: Readonly<Record<string, readonly string[]>> = {
  class: ['java', 'kotlin'],
  jar: ['java', 'kotlin', 'class'],
  javascript: ['typescript'],
};

export function isWrittenIn(language: Language, path: string): boolean {
  return language.extensions.includes(posix.extname(path).toLowerCase());
}

/** Tests, benchmarks and examples. They need frameworks that the bot does not. */
export function isTest(path: string): boolean {
  return TEST_FOLDER.test(path.replace(/\/example\//, '/')) || TEST_FILE.test(path);
}

export function textOf(files: BotFiles, path: string): string {
  const bytes = files.get(path)?.() ?? Buffer.alloc(0);
  try {
    return decodeText(bytes);
  } catch {
    return bytes.toString('latin1');
  }
}

/** Works out a bot's language and entry point from its files, where they were not given. */
export function detect(name: string, files: BotFiles, overrides: Overrides): Detected {
  const chosen = overrides.language === undefined ? undefined : findLanguage(overrides.language);
  const languages = chosen ? [chosen] : allLanguages().filter(({ dialect }) => !dialect);
  const entry =
    overrides.entry === undefined
      ? (declaredEntry(files, languages) ?? guessEntry(name, files, languages))
      : findEntry(files, languages, overrides.entry);
  if (entry === undefined) throw new InputError(`${name} has no entry point ${quote(overrides.entry ?? '')}`);
  const language =
    chosen ??
    allLanguages().find(
      (known) => isWrittenIn(known, entry) && (known.dialect?.test(codeOf(textOf(files, entry))) ?? true),
    );
  if (language) return { language, entry };
  throw noSource(name, languages);
}

/** Leaves out triple-quoted strings, whose prose can look like code. */
function codeOf(text: string): string {
  return text.replace(/("""|''')[\s\S]*?\1/g, '""');
}

/** An entry may be named as a path, a file without its extension, a Java class or a Python module. */
function findEntry(files: BotFiles, languages: readonly Language[], wanted: string): string | undefined {
  const path = posix.normalize(wanted.replaceAll('\\', '/'));
  if (files.has(path)) return path;
  const stem = `/${wanted.replaceAll('.', '/')}`;
  const named = [...files.keys()].filter((file) => `/${file}`.endsWith(stem + posix.extname(file)));
  return languages.flatMap((language) => named.filter((file) => isWrittenIn(language, file)))[0];
}

/** The entry point that a project's manifest names, if it is a source file that the bot has. */
function declaredEntry(files: BotFiles, languages: readonly Language[]): string | undefined {
  for (const language of withoutBuilt(languages, sourcePaths(files))) {
    for (const { manifest, entries } of language.projects ?? []) {
      const named = entries.flatMap((pattern) => pattern.exec(textOf(files, manifest))?.[1] ?? []);
      const entry = named
        .map((wanted) => findEntry(files, [language], wanted))
        .find((path) => path !== undefined && isWrittenIn(language, path));
      if (entry !== undefined) return entry;
    }
  }
  return undefined;
}

function sourcePaths(files: BotFiles): string[] {
  return [...files.keys()].filter((path) => !NO_ENTRY.test(path)).sort();
}

/** The languages that these files are in. */
function withoutBuilt(languages: readonly Language[], paths: readonly string[]): Language[] {
  const present = languages.filter((language) => paths.some((path) => isWrittenIn(language, path)));
  return present.filter(({ id }) => !present.some((other) => BUILT_FROM[id]?.includes(other.id)));
}

function guessEntry(name: string, files: BotFiles, languages: readonly Language[]): string {
  const paths = sourcePaths(files);
  const candidates = withoutBuilt(languages, paths).flatMap((language) =>
    paths
      .filter((path) => isWrittenIn(language, path))
      .map((path) => ({ path, merit: meritOf(name, files, language, path) })),
  );
  if (candidates.length === 0) throw noSource(name, languages);
  const top = Math.max(...candidates.map(({ merit }) => merit));
  const best = [...new Set(candidates.filter(({ merit }) => merit === top).map(({ path }) => path))];
  if (best.length === 1) return best[0];
  throw new InputError(
    `${name} could start from ${alternatives(best.slice(0, 5))}: name one, as in ${name}#${best[0]}`,
  );
}

function meritOf(name: string, files: BotFiles, language: Language, path: string): number {
  const stem = posix.parse(path).name.toLowerCase();
  const usual = USUAL_ENTRIES.includes(stem) || stem === posix.parse(name).name.toLowerCase();
  const hasMain = language.main?.test(textOf(files, path)) ?? false;
  // Where the compiler needs a main function, only that counts; among scripts the name says more.
  const merit =
    language.build && language.main ? (hasMain ? 3 + Number(usual) : 0) : 2 * Number(usual) + Number(hasMain) + 0.5;
  const preference = ['main', '__main__'].includes(stem)
    ? 0.25
    : ['app', 'program', '__init__'].includes(stem)
      ? -0.25
      : 0;
  return (merit + preference - path.split('/').length / 100) / (isTest(path) ? 10 : 1);
}

function noSource(name: string, languages: readonly Language[]): InputError {
  const extensions = languages.flatMap((language) => language.extensions.slice(0, 1));
  return new InputError(`${name} is not an executable and has no source file ending in ${alternatives(extensions)}`);
}
