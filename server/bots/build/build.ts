import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { isLinux, onPath } from '../../base/platform.ts';
import { runToEnd } from '../process/run.ts';
import { explainMissing, type Limits, type Mount, type Program } from '../program.ts';
import { findTool, mountsOfTool } from '../system/toolchain.ts';
import { cached, hashOf } from './cache.ts';
import { BuildFailure, type Compiled, commandOf, compile, INSIDE, pathsIn, searchPath } from './compile.ts';
import { type Detected, detect, textOf } from './detect.ts';
import { type Language, type Layout, type Recipe, stepsOf, toolsOf } from './language.ts';
import { librariesOf, libraryFolders, missingLibraryIn } from './libraries.ts';
import { checkScripts, checkStandsAlone } from './scripts.ts';
import { type BotSource, sourceOf } from './source.ts';
import { filesToCompile, stage } from './stage.ts';
import { pathOfTool, ToolchainError } from './tools.ts';

export { BuildFailure };

const HELLO_MS = 120_000;
/** For this long, one good build of `hello` clears a toolchain of the failures of others. */
const FRESH_MS = 600_000;

/** A game with a runtime of its own gives its language and entry point, and any game may add to a compiler's flags. */
export interface Choice extends Detected {
  readonly flags?: readonly string[];
}

/** Builds a bot, unless the cache has a build of the same content, and says how to run it. */
export async function buildProgram(
  source: BotSource,
  limits: Limits,
  confined: boolean,
  chosen?: Choice,
): Promise<Program> {
  const choice = chosen ?? detect(source.name, source.files, source.overrides);
  try {
    return await build(source, limits, confined, choice);
  } catch (error) {
    if (!(error instanceof BuildFailure)) throw error;
    const { language } = choice;
    const why = language.hello && !error.wasStopped && (await whyBroken(language, limits, confined, true));
    if (why) throw new ToolchainError(`${language.title} does not work on this machine, whatever the bot: ${why}`);
    throw new BuildFailure(error.message, explainMissing(error.log, missingLibraryIn(language)));
  }
}

/**
 * Why a language's simplest program does not build and run here, if it does not. Without `afresh` a cached build will
 * do, though it shows only that the same compiler once worked.
 */
export async function whyBroken(
  language: Language,
  limits: Limits,
  confined: boolean,
  afresh = false,
): Promise<string | undefined> {
  const entry = `Main${language.extensions[0]}`;
  const source = sourceOf(entry, new Map([[entry, () => Buffer.from(language.hello ?? '')]]), {});
  const firstLine = (text: string): string => text.trim().split('\n')[0];
  try {
    const choice = { language: { ...language, fallback: undefined }, entry };
    const program = await build(source, limits, confined, choice, afresh);
    const { fault, output } = await runToEnd(program, HELLO_MS);
    return !fault && output.includes('hello')
      ? undefined
      : `${fault?.why ?? 'it printed nothing'}: ${firstLine(output)}`;
  } catch (error) {
    if (error instanceof BuildFailure) return `${error.message}: ${firstLine(error.log)}`;
    throw error;
  }
}

async function build(
  source: BotSource,
  limits: Limits,
  confined: boolean,
  choice: Choice,
  afresh = false,
): Promise<Program> {
  const { home } = source;
  const { language } = choice;
  const recipes = recipesFor(source, choice);
  for (const tool of toolsOf(recipes[0]))
    pathOfTool(tool, confined, `${source.name} is written in ${language.title}, and that`);
  checkScripts(source, choice);
  if (confined) checkStandsAlone(source);

  const runsAtHome = !confined && home !== undefined;
  const staged = runsAtHome && !recipes[0].build ? undefined : stage(source, choice, !runsAtHome);
  const common = layoutOf(source, choice, staged, limits, confined);
  if (!staged) return programOf(language, recipes[0], { ...common, source: home ?? '', output: home ?? '' });

  const shown = [...(language.mounts ?? []), ...common.libraries.map((from) => ({ from, to: from }))];
  const key = [language.id, common.entry, confined, ...recipes.map((recipe) => fingerprint(recipe, common))];
  const period = afresh ? [Math.floor(Date.now() / FRESH_MS)] : [];
  const libraries = recipes[0].build ? librariesOf(language) : [];
  const { folder, made } = await cached(hashOf([...key, libraries, ...period], staged), (draft) =>
    firstThatBuilds(recipes, (recipe) =>
      compile(draft, staged, recipe, confined ? common : { ...common, ...pathsIn(draft) }, shown),
    ),
  );

  const recipe = recipes[made.recipe];
  const built = pathsIn(folder);
  const buildLog = recipe.build && made.log;
  if (!confined) {
    const layout = { ...common, ...built, source: home ?? built.source, program: join(folder, made.program ?? '') };
    return { ...programOf(language, recipe, layout), buildLog };
  }
  const inside = made.program?.replace(/^source/, INSIDE.source).replace(/^output/, INSIDE.output) ?? '';
  const { environment, ...program } = programOf(language, recipe, { ...common, program: inside });
  const runtime = recipe.run.tool ? [pathOfTool(recipe.run.tool, true)] : [];
  const own: Mount[] = [
    { from: built.source, to: INSIDE.source, copyMb: made.sourceMb },
    { from: built.output, to: INSIDE.output },
  ];
  const confinement = {
    limits: { ...limits, memoryMb: limits.memoryMb + (language.overheadMb ?? 0) },
    mounts: [...runtime.flatMap(mountsOfTool), ...shown, ...own],
    environment: { PATH: searchPath(runtime), LANG: 'C.UTF-8', ...environment },
  };
  return { ...program, buildLog, confinement };
}

/**
 * The ways to build a bot, in the order to try them. A project's own build may want what is not here, such as a
 * framework for its tests, while its sources alone compile. That cannot be so where only the project's tool can build it.
 */
function recipesFor({ files }: BotSource, { language }: Detected): Recipe[] {
  const project = language.projects?.find(({ manifest, recipe }) => recipe && files.has(manifest))?.recipe;
  if (!language.fallback) return [project ?? language];
  const plain = [language, language.fallback];
  return project ? [project, ...plain] : plain;
}

async function firstThatBuilds(
  recipes: readonly Recipe[],
  attempt: (recipe: Recipe) => Promise<Compiled>,
): Promise<Compiled & { recipe: number }> {
  let first: BuildFailure | undefined;
  for (const [index, recipe] of recipes.entries()) {
    if (!toolsOf(recipe).every(findTool)) continue;
    try {
      const compiled = await attempt(recipe);
      const note = `The project's own build failed, so its sources were compiled without it:\n${first?.log || first?.message}\n`;
      return { ...compiled, log: (first && recipes[0].findsProgram ? note : '') + compiled.log, recipe: index };
    } catch (error) {
      if (!(error instanceof BuildFailure) || error.wasStopped) throw error;
      first ??= error;
    }
  }
  throw first;
}

/** With the sandbox's paths. */
function layoutOf(
  { files }: BotSource,
  { language, entry: given, flags = [] }: Choice,
  staged: ReadonlyMap<string, Buffer> | undefined,
  { memoryMb }: Limits,
  confined: boolean,
): Layout {
  const entry = language.rename?.(given, textOf(files, given)) ?? given;
  return {
    ...{ ...INSIDE, entry, program: '', flags, memoryMb, confined },
    files: staged ? filesToCompile(staged, { language, entry }) : [`./${entry}`],
    paths: [...files.keys()].sort(),
    text: (path) => textOf(files, path === entry ? given : path),
    libraries: libraryFolders(language),
  };
}

/** All that a build depends on but the bot's files. */
function fingerprint(recipe: Recipe, layout: Layout): unknown {
  const tools = toolsOf(recipe).map(findTool);
  if (!recipe.build || tools.includes(undefined)) return [];
  return [
    tools.map((path) => path && statSync(path).mtimeMs),
    stepsOf(recipe).map((step) => commandOf(step, layout)),
    recipe.environment?.(layout),
  ];
}

function programOf(language: Language, recipe: Recipe, layout: Layout): Program {
  return {
    command: [...(language.deepStack ? withStackOf(layout.memoryMb) : []), ...commandOf(recipe.run, layout)],
    syntaxCheck: language.check && commandOf(language.check, layout),
    folder: layout.source,
    environment: recipe.environment?.(layout),
    startupMs: language.startupMs,
    missingLibrary: recipe.build ? undefined : missingLibraryIn(language),
  };
}

/** What to put before a command so that its stack can grow this far. Linux usually stops it at 8 MB. */
function withStackOf(megabytes: number): string[] {
  const prlimit = isLinux ? onPath('prlimit') : undefined;
  if (prlimit === undefined) return [];
  const hardLimit = /^Max stack size\s+\S+\s+(\d+)/m.exec(readFileSync('/proc/self/limits', 'utf8'))?.[1];
  return [prlimit, `--stack=${Math.min(megabytes * 2 ** 20, Number(hardLimit ?? Infinity))}:`];
}
