import { delimiter, join, posix } from 'node:path';
import { z } from 'zod';
import { InputError } from '../../../shared/base/errors.ts';
import { alternatives, quote } from '../../../shared/base/text.ts';
import { executableName } from '../../base/platform.ts';
import type { Hooks, Language, Layout, Recipe, Step } from './language.ts';
import { pathOfTool, toolNamed } from './tools.ts';

const text = z.string().trim().min(1, 'it is empty');
const oneOrMore = (item: z.ZodType<string, string>): z.ZodType<string[], string | string[]> =>
  z.preprocess((value: string | string[]) => (Array.isArray(value) ? value : [value]), z.array(item));
const extension = text.toLowerCase().transform((word) => word.replace(/^\*?\.?/, '.'));
const pattern = text.refine(isPattern, 'it is not a regular expression');

const recipeShape = z.strictObject({
  build: oneOrMore(text).optional(),
  run: text.optional(),
  environment: z.record(z.string(), z.string()).optional(),
});

/** A language as data. docs/languages.md explains each field. */
export const descriptionShape = recipeShape.extend({
  title: text.regex(/^\P{Cc}*$/u, 'it has a control character').optional(),
  extensions: oneOrMore(extension).optional(),
  includes: oneOrMore(extension).optional(),
  dialect: pattern.optional(),
  main: pattern.optional(),
  imports: pattern.optional(),
  missing: pattern.optional(),
  projects: z.array(recipeShape.extend({ manifest: oneOrMore(text), entry: oneOrMore(pattern).optional() })).optional(),
  fallback: oneOrMore(text).optional(),
  check: text.optional(),
  version: text.optional(),
  libraries: oneOrMore(text).optional(),
  folders: oneOrMore(text).optional(),
  install: text.optional(),
  deepStack: z.boolean().optional(),
  startupMs: z.int().min(0).max(60_000).optional(),
  overheadMb: z.int().min(0).max(16_384).optional(),
  hello: text.optional(),
});

export type Description = z.infer<typeof descriptionShape>;
/** A language that comes with Ringside. */
export type Shipped = Description & { readonly hooks?: Hooks };

type Placeholders = NonNullable<Hooks['placeholders']>;

const PLACEHOLDER = /\{([a-zA-Z]+|tool:[^{}]+)\}/g;
const PLACEHOLDERS: Placeholders = {
  source: ({ source }) => source,
  output: ({ output }) => output,
  entry: ({ entry }) => entry,
  entryName: ({ entry }) => posix.parse(entry).name,
  entryFolder: ({ entry }) => posix.dirname(entry),
  script: ({ source, entry }) => join(source, entry),
  executable: ({ output }) => join(output, executableName('bot')),
  program: ({ program }) => program,
  files: ({ files }) => files,
  flags: ({ flags }) => flags,
  libraries: ({ libraries }) => libraries,
  libraryPath: ({ libraries }) => libraries.join(delimiter),
  memoryMb: ({ memoryMb }) => String(memoryMb),
};

export function languageFrom(id: string, { hooks, ...description }: Shipped): Language {
  const { title = id, extensions, run, projects = [], fallback, check, version, folders = [], install } = description;
  if (!extensions) throw new InputError('give its "extensions", such as [".rb"]');
  if (!run) throw new InputError('give the command that will "run" a bot, such as "ruby {script}"');
  const placeholders = { ...PLACEHOLDERS, ...hooks?.placeholders };
  const step = (line: string): Step => stepFrom(line, placeholders, install);
  const recipe = (own: z.infer<typeof recipeShape>): Recipe =>
    recipeFrom({ ...own, environment: { ...description.environment, ...own.environment } }, own.run ?? run);

  function recipeFrom({ build = [], environment = {} }: z.infer<typeof recipeShape>, runLine: string): Recipe {
    const [first, ...laterSteps] = build.map(step);
    const templates = [...build, runLine, ...Object.values(environment)];
    const names = templates.flatMap((template) => namesIn(template, placeholders));
    const variables = (layout: Layout): [string, string][] =>
      Object.entries(environment).map(([name, value]) => [name, fill(value, placeholders, layout).join(' ')]);
    return {
      build: first,
      laterSteps,
      helpers: names.filter((name) => name.startsWith('tool:')).map((name) => toolNamed(name.slice(5), install)),
      findsProgram: names.includes('program'),
      run: step(runLine),
      environment: (layout) => Object.fromEntries(variables(layout).filter(([, value]) => value !== '')),
    };
  }

  const { includes, libraries, deepStack, startupMs = 1000, overheadMb, hello } = description;
  const regExp = (source: string | undefined, flags = 'm'): RegExp | undefined =>
    source === undefined ? undefined : new RegExp(source, flags);
  return {
    ...{ id, title, extensions, includes, libraries, deepStack, startupMs, overheadMb, hello },
    ...hooks,
    ...recipe(description),
    dialect: regExp(description.dialect),
    main: regExp(description.main),
    imports: regExp(description.imports, 'gm'),
    missing: regExp(description.missing),
    projects: projects.flatMap(({ manifest: manifests, entry = [], ...own }) =>
      manifests.map((manifest) => ({
        manifest,
        entries: entry.map((source) => new RegExp(source, 'm')),
        recipe: own.build || own.run ? recipe(own) : undefined,
      })),
    ),
    fallback: fallback && recipe({ build: fallback }),
    check: check === undefined ? undefined : step(check),
    version:
      version === undefined ? undefined : { tool: toolNamed(wordsOf(version)[0]), words: wordsOf(version).slice(1) },
    mounts: folders.map((from) => ({ from, to: from })),
  };
}

/** The line is split into words before anything is filled in, and no shell sees it, so a file's name stays one word. */
function stepFrom(line: string, placeholders: Placeholders, install?: string): Step {
  namesIn(line, placeholders);
  const words = wordsOf(line);
  const tool = words[0].includes('{') ? undefined : toolNamed(words[0], install);
  return { tool, arguments: (layout) => words.slice(tool ? 1 : 0).flatMap((word) => fill(word, placeholders, layout)) };
}

function wordsOf(line: string): string[] {
  const written = line.match(/(?:"[^"]*"|'[^']*'|\S)+/g) ?? [];
  const operator = written.find((word) => /^(&&|\|\|?|;|[<>]+)$/.test(word));
  if (operator)
    throw new InputError(`no shell runs ${quote(line)}, so it cannot use ${operator}: give a list of commands`);
  return written.map((word) => word.replace(/"([^"]*)"|'([^']*)'/g, '$1$2'));
}

function namesIn(template: string, placeholders: Placeholders): string[] {
  const names = [...template.matchAll(PLACEHOLDER)].map(([, name]) => name);
  const unknown = names.find((name) => !name.startsWith('tool:') && !Object.hasOwn(placeholders, name));
  if (unknown === undefined) return names;
  const known = Object.keys(PLACEHOLDERS).map((name) => `{${name}}`);
  throw new InputError(`there is no placeholder {${unknown}}: try ${alternatives(known)}`);
}

/** A word with a list in it is repeated for each item, so `-I{libraries}` gives a flag for each folder. */
function fill(word: string, placeholders: Placeholders, layout: Layout): string[] {
  return word.split(PLACEHOLDER).reduce(
    (starts, part, index) => {
      const value = index % 2 === 0 ? part : lookUp(part);
      return starts.flatMap((start) => [value].flat().map((item) => start + item));
    },
    [''],
  );

  function lookUp(name: string): string | readonly string[] {
    return name.startsWith('tool:')
      ? pathOfTool(toolNamed(name.slice(5)), layout.confined)
      : placeholders[name](layout);
  }
}

function isPattern(source: string): boolean {
  try {
    return new RegExp(source) instanceof RegExp;
  } catch {
    return false;
  }
}
