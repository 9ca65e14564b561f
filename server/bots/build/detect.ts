import { extname, parse } from 'node:path';
import { InputError } from '../../../shared/base/errors.ts';
import { alternatives, decodeText, quote } from '../../../shared/base/text.ts';
import type { BotFiles } from './bot-files.ts';
import { LANGUAGES, type Language } from './languages.ts';
import type { Overrides } from './source.ts';

export interface Detected {
  readonly language: Language;
  readonly entry: string;
}

const USUAL_ENTRIES = ['main', '__main__', 'index', 'bot', 'mybot', 'player', 'run'];

export function findLanguage(id: string): Language {
  const wanted = id.toLowerCase();
  const language = LANGUAGES.find(
    (known) =>
      [known.id, known.title.toLowerCase().replace(' ', '')].includes(wanted) ||
      (!known.dialect && known.extensions[0] === `.${wanted}`),
  );
  if (language) return language;
  throw new InputError(`there is no language ${quote(id)}: try ${alternatives(LANGUAGES.map((known) => known.id))}`);
}

export function isWrittenIn(language: Language, path: string): boolean {
  return language.extensions.includes(extname(path).toLowerCase());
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
  const languages = chosen ? [chosen] : LANGUAGES.filter(({ dialect }) => !dialect);
  const entry =
    overrides.entry === undefined
      ? guessEntry(name, files, languages)
      : namedEntry(name, files, languages, overrides.entry);
  const language =
    chosen ??
    LANGUAGES.find((known) => isWrittenIn(known, entry) && (known.dialect?.test(codeOf(textOf(files, entry))) ?? true));
  if (language) return { language, entry };
  throw noSource(name, languages);
}

/** Leaves out triple-quoted strings, whose prose can look like code. */
function codeOf(text: string): string {
  return text.replace(/("""|''')[\s\S]*?\1/g, '""');
}

/** An entry may be named as a path, a file without its extension, or a Java class. */
function namedEntry(name: string, files: BotFiles, languages: readonly Language[], wanted: string): string {
  if (files.has(wanted)) return wanted;
  const stem = `/${wanted.replaceAll('.', '/')}`;
  for (const language of languages) {
    const path = [...files.keys()].find(
      (file) => isWrittenIn(language, file) && `/${file}`.endsWith(stem + extname(file)),
    );
    if (path !== undefined) return path;
  }
  throw new InputError(`${name} has no entry point ${quote(wanted)}`);
}

function guessEntry(name: string, files: BotFiles, languages: readonly Language[]): string {
  const paths = [...files.keys()].filter((path) => !path.endsWith('.d.ts')).sort();
  const present = languages.filter((language) => paths.some((path) => isWrittenIn(language, path)));
  // What a build left behind is no rival to its source.
  const rivals = present.filter(
    ({ id }) => !present.some((other) => other.id === { class: 'java', jar: 'java', javascript: 'typescript' }[id]),
  );
  const candidates = rivals.flatMap((language) =>
    paths
      .filter((path) => isWrittenIn(language, path))
      .map((path) => {
        const stem = parse(path).name.toLowerCase();
        const usual = USUAL_ENTRIES.includes(stem) || stem === parse(name).name.toLowerCase();
        const hasMain = language.main?.test(textOf(files, path)) ?? false;
        // Where the compiler needs a main function, only that counts; among scripts the name says more.
        const merit =
          language.build && language.main
            ? hasMain
              ? 3 + Number(usual)
              : 0
            : 2 * Number(usual) + Number(hasMain) + 0.5;
        return { path, merit: merit + (stem === 'main' ? 0.25 : 0) - path.split('/').length / 100 };
      }),
  );
  if (candidates.length === 0) throw noSource(name, languages);
  const top = Math.max(...candidates.map(({ merit }) => merit));
  const best = candidates.filter(({ merit }) => merit === top).map(({ path }) => path);
  if (best.length === 1) return best[0];
  throw new InputError(
    `${name} could start from ${alternatives(best.slice(0, 5))}: name one, as in ${name}#${best[0]}`,
  );
}

function noSource(name: string, languages: readonly Language[]): InputError {
  const extensions = languages.flatMap((language) => language.extensions.slice(0, 1));
  return new InputError(`${name} is not an executable and has no source file ending in ${alternatives(extensions)}`);
}
