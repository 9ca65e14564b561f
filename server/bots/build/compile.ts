import { chmodSync, lstatSync, mkdirSync, readdirSync, type Stats } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import { alternatives } from '../../../shared/base/text.ts';
import { codeOf, describeBytes } from '../../base/files.ts';
import { isExecutable } from '../../base/platform.ts';
import { runToEnd } from '../process/run.ts';
import type { Limits, Mount } from '../program.ts';
import { MAX_BOT_BYTES } from './bot-files.ts';
import { removeBuild } from './cache.ts';
import { isTest } from './detect.ts';
import { type Layout, type Recipe, type Step, stepsOf, toolsOf } from './language.ts';
import { writeFiles } from './stage.ts';
import { mountsOfCompiler, pathOfTool } from './tools.ts';

const BUILD_LIMITS: Limits = { memoryMb: 1536, processes: 128, cpuSeconds: 600 };
const BUILD_SECONDS = 120;
const MAX_BUILD_BYTES = 2 ** 30;
const MAX_BUILD_FILES = 50_000;
const STOPPED = 'its build was stopped';
const MEASURE_MS = 1000;
/** Where CMake and Cargo keep executables of their own. */
const TOOLS_OWN = /\/(CMakeFiles|_deps|release\/(build|deps|examples))\/|\.(so[.\d]*|dylib|dll)$/;

/** The paths that a confined program knows. */
export const INSIDE = { source: '/bot', output: '/build' } as const;

export class BuildFailure extends Error {
  constructor(
    why: string,
    readonly log: string,
  ) {
    super(why);
  }

  /** Whether it reached a limit, so that the compiler gave no opinion. */
  get wasStopped(): boolean {
    return this.message.startsWith(STOPPED);
  }
}

export interface Compiled {
  readonly log: string;
  /** The executable that a project's build made, relative to the build's folder. */
  readonly program?: string;
  /** The size of the source folder after the build, rounded down. */
  readonly sourceMb: number;
}

export function pathsIn(folder: string): Pick<Layout, 'source' | 'output'> {
  return { source: join(folder, 'source'), output: join(folder, 'output') };
}

export function commandOf(step: Step, layout: Layout): string[] {
  return [...(step.tool ? [pathOfTool(step.tool, layout.confined)] : []), ...step.arguments(layout)];
}

/** Writes the files in `folder` afresh, and runs a recipe's steps on them. `shown` is what they see of the host. */
export async function compile(
  folder: string,
  files: ReadonlyMap<string, Buffer>,
  recipe: Recipe,
  layout: Layout,
  shown: readonly Mount[],
): Promise<Compiled> {
  const { source, output } = pathsIn(folder);
  for (const part of [source, output]) removeBuild(part);
  writeFiles(source, files, recipe.build ? 0o777 : 0o755);
  mkdirSync(output);
  chmodSync(output, 0o777);
  if (!recipe.build) return { log: '', sourceMb: megabytesUnder(source) };

  const tools = toolsOf(recipe).map((tool) => pathOfTool(tool, layout.confined));
  const environment = recipe.environment?.(layout);
  const own = [
    { from: source, to: INSIDE.source, writable: true },
    { from: output, to: INSIDE.output, writable: true },
  ];
  const confinement = layout.confined
    ? {
        limits: BUILD_LIMITS,
        mounts: [...tools.flatMap(mountsOfCompiler), ...shown, ...own],
        environment: { PATH: searchPath(tools), LC_ALL: 'C.UTF-8', HOME: '/tmp', ...environment },
        scratch: true,
      }
    : undefined;
  const limitMs = layout.confined ? 1000 * (Number(process.env.RINGSIDE_BUILD_SECONDS) || BUILD_SECONDS) : undefined;
  const tooLarge = new AbortController();
  const measuring = setInterval(() => isTooLarge(folder) && tooLarge.abort(), MEASURE_MS);
  let log = '';
  try {
    for (const step of stepsOf(recipe)) {
      const program = {
        command: commandOf(step, layout),
        folder: layout.source,
        startupMs: 0,
        environment,
        confinement,
      };
      const { fault, output: said } = await runToEnd(program, limitMs, tooLarge.signal);
      log += said;
      if (tooLarge.signal.aborted || isTooLarge(folder))
        throw new BuildFailure(
          `${STOPPED}: it wrote more than ${describeBytes(MAX_BUILD_BYTES)}, or too many files`,
          log,
        );
      if (fault)
        throw new BuildFailure(fault.verdict === 'crashed' ? 'it did not compile' : `${STOPPED}: ${fault.why}`, log);
    }
  } finally {
    clearInterval(measuring);
  }
  const program = recipe.findsProgram ? findProgram(folder, files, layout.entry, log) : undefined;
  return { log, program, sourceMb: megabytesUnder(source) };
}

/** A PATH for the sandbox, on which a tool's own folder comes before the system's. */
export function searchPath(tools: readonly string[]): string {
  const own = tools.map(dirname).filter((folder) => !['/usr/bin', '/bin'].includes(folder));
  return [...new Set([...own, '/usr/bin', '/bin'])].join(':');
}

/** Links are not followed, since the bot's own build made them. What vanishes meanwhile is passed over. */
function* filesUnder(folder: string, inner = ''): Generator<[string, Stats]> {
  try {
    for (const name of readdirSync(join(folder, inner))) {
      const path = posix.join(inner, name);
      const stats = lstatSync(join(folder, path), { throwIfNoEntry: false });
      if (stats) yield [path, stats];
      if (stats?.isDirectory()) yield* filesUnder(folder, path);
    }
  } catch (error) {
    if (!['ENOENT', 'ENOTDIR'].includes(codeOf(error))) throw error;
  }
}

/** No more than a bot may have, so that a build cannot raise its bot's memory limit further by making files. */
function megabytesUnder(folder: string): number {
  const bytes = [...filesUnder(folder)].reduce((total, [, stats]) => total + (stats.isFile() ? stats.size : 0), 0);
  return Math.floor(Math.min(bytes, MAX_BOT_BYTES) / 2 ** 20);
}

/** So is a build that cannot be measured, having closed a folder or nested them too deeply. */
function isTooLarge(folder: string): boolean {
  let [bytes, count] = [0, 0];
  try {
    for (const [, { size }] of filesUnder(folder)) {
      bytes += size;
      if (bytes > MAX_BUILD_BYTES || ++count > MAX_BUILD_FILES) return true;
    }
    return false;
  } catch (error) {
    return ['EACCES', 'ENAMETOOLONG'].includes(codeOf(error));
  }
}

/** Of several executables, the bot is the one that is named after its entry point, or else like a bot. */
function findProgram(folder: string, given: ReadonlyMap<string, Buffer>, entry: string, log: string): string {
  const made = [...filesUnder(folder)]
    .filter(([path, stats]) => stats.isFile() && !given.has(path.replace(/^source\//, '')) && !TOOLS_OWN.test(path))
    .map(([path]) => path)
    .filter((path) => isExecutable(join(folder, path)));
  const nameOf = (path: string): string => posix.parse(path).name.toLowerCase();
  const manifest = given.get('Cargo.toml')?.toString() ?? '';
  const preferences = [
    (path: string) => nameOf(path) === nameOf(entry),
    (path: string) => !isTest(path) && !/(^|[-_])(unit)?(tests?|bench\w*)($|[-_])/.test(nameOf(path)),
    (path: string) => posix.parse(path).name === /^name\s*=\s*"([^"]+)"/m.exec(manifest)?.[1],
    (path: string) => /bot|main|player/.test(nameOf(path)),
  ];
  const best = preferences.reduce(
    (paths, isPreferred) => (paths.some(isPreferred) ? paths.filter(isPreferred) : paths),
    made,
  );
  if (best.length > 0 && best.every((path) => nameOf(path) === nameOf(best[0]))) return best[0];
  const several = `its build made several programs, so name one "bot": ${alternatives(best.map(nameOf))}`;
  throw new BuildFailure(best.length === 0 ? 'its build made no program' : several, log);
}
