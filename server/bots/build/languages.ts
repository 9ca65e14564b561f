import { delimiter, dirname } from 'node:path';
import { InputError } from '../../../shared/base/errors.ts';
import { alternatives, quote } from '../../../shared/base/text.ts';
import type { Shipped } from './description.ts';
import type { Language } from './language.ts';
import { filesAndLibraries } from './libraries.ts';
import { settingsFile, withSettings } from './settings.ts';
import { c, cpp } from './shipped/c.ts';
import { go } from './shipped/go.ts';
import { classes, jar, java, kotlin } from './shipped/jvm.ts';
import { javascript, typescript } from './shipped/node.ts';
import { python, python2 } from './shipped/python.ts';
import { rust } from './shipped/rust.ts';
import { ToolchainError } from './tools.ts';

const csharp: Shipped = {
  title: 'C#',
  extensions: ['.cs'],
  main: String.raw`\bstatic\s+(?:\w+\s+){1,2}Main\s*\(`,
  build: ['mcs -optimize+ -unsafe -r:System.Numerics -r:{assemblies} -out:{output}/bot.exe {files}'],
  run: 'mono {output}/bot.exe',
  environment: { MONO_PATH: '{assemblyPath}' },
  missing: "CS0246: The type or namespace name `([\\w.]+)' could not be found\\. Are you missing an assembly",
  version: 'mcs --version',
  startupMs: 1000,
  hello: 'class Hello { static void Main() { System.Console.WriteLine("hello"); } }',
  hooks: {
    placeholders: {
      assemblies: (layout) => filesAndLibraries(layout, '.dll'),
      assemblyPath: (layout) => [...new Set(filesAndLibraries(layout, '.dll').map(dirname))].join(delimiter),
    },
  },
};

const executable: Shipped = { title: 'Executable', extensions: [], run: '{script}', startupMs: 500 };

/** Of two languages with the same extension, the first is chosen. */
export const SHIPPED: Readonly<Record<string, Shipped>> = {
  ...{ python2, python, c, cpp, java, kotlin, typescript, javascript, csharp, go, rust },
  ...{ jar, class: classes, executable },
};

let languages: readonly Language[] | undefined;

/** The shipped languages and the operator's. */
export function allLanguages(): readonly Language[] {
  try {
    languages ??= withSettings(SHIPPED, settingsFile());
    return languages;
  } catch (error) {
    throw error instanceof InputError ? new ToolchainError(error.message) : error;
  }
}

/** By its id, its title or its extension. */
export function findLanguage(name: string): Language {
  const wanted = name.toLowerCase();
  const known = allLanguages();
  const language =
    known.find(({ id }) => id === wanted) ??
    known.find(({ title }) => title.toLowerCase().replace(' ', '') === wanted) ??
    known.find(({ dialect, extensions }) => !dialect && extensions[0] === `.${wanted}`);
  if (language) return language;
  throw new InputError(`there is no language ${quote(name)}: try ${alternatives(known.map(({ id }) => id))}`);
}
