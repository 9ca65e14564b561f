import { createHash } from 'node:crypto';
import {
  chmodSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { dirname, extname, join } from 'node:path';
import { cacheFolder } from '../../base/paths.ts';
import { runToEnd } from '../process/run.ts';
import type { Limits, Mount, Program } from '../program.ts';
import { mountsOfTool, requireTool, type Tool } from '../system/toolchain.ts';
import { readWithinLimit } from './bot-files.ts';
import { type Detected, detect, isWrittenIn, textOf } from './detect.ts';
import type { Language, Layout } from './languages.ts';
import { checkScripts, checkStandsAlone } from './scripts.ts';
import type { BotSource } from './source.ts';

const BUILD_LIMITS: Limits = { memoryMb: 1536, processes: 128, cpuSeconds: 600 };
const DAYS_KEPT = 30;
const LOG = 'build.log';

/** The paths that a confined program knows. */
const INSIDE = { source: '/bot', output: '/build' } as const;

export class BuildFailure extends Error {
  constructor(
    why: string,
    readonly log: string,
  ) {
    super(why);
  }
}

/**
 * Builds a bot, unless the cache has a build of the same content, and says how to run it.
 * A game with a runtime of its own gives its language and entry point as `chosen`.
 */
export async function buildProgram(
  source: BotSource,
  limits: Limits,
  confined: boolean,
  chosen?: Detected,
): Promise<Program> {
  const { home } = source;
  const { language, entry: entryFile } = chosen ?? detect(source.name, source.files, source.overrides);
  const locate = (tool: Tool): string => {
    const path = requireTool(tool, `${source.name} is written in ${language.title}, and that`);
    return confined ? realpathSync(path) : path;
  };
  const runner = language.run.tool ? [locate(language.run.tool)] : [];
  const compiler = language.build && locate(language.build.tool);
  const entryText = language.build ? textOf(source.files, entryFile) : '';
  const entry = language.rename?.(entryFile, entryText) ?? entryFile;
  const common = { entry, entryText, files: [], memoryMb: limits.memoryMb, confined };
  const toRun = (paths: Pick<Layout, 'source' | 'output'>, folder: string): Program => ({
    command: [...runner, ...language.run.arguments({ ...common, ...paths })],
    syntaxCheck: language.checkSyntax && [...runner, ...language.checkSyntax({ ...common, ...paths })],
    folder,
    startupMs: language.startupMs,
  });
  checkScripts(source, { language, entry });
  if (confined) checkStandsAlone(source);
  if (!compiler && !confined && home !== undefined) return toRun({ source: home, output: home }, home);

  const staged = stage(source, language, confined || home === undefined);
  const files = [...staged]
    .filter(
      ([path, bytes]) => isWrittenIn(language, path) && (path === entry || !language.main?.test(bytes.toString())),
    )
    .map(([path]) => `./${path}`);
  const buildCommand = (paths: Pick<Layout, 'source' | 'output'>): string[] =>
    compiler && language.build ? [compiler, ...language.build.arguments({ ...common, ...paths, files })] : [];
  const recipe = [language.id, entry, confined, compiler && statSync(compiler).mtimeMs, ...buildCommand(INSIDE)];

  const folder = await cached(hashOf(recipe, staged), async (draft) => {
    writeFiles(join(draft, 'source'), staged);
    mkdirSync(join(draft, 'output'));
    if (compiler) await compile(draft, buildCommand(confined ? INSIDE : pathsIn(draft)), confined, language.mounts);
  });
  const buildLog = existsSync(join(folder, LOG)) ? readFileSync(join(folder, LOG), 'utf8') : undefined;
  if (!confined) return { ...toRun(pathsIn(folder), home ?? pathsIn(folder).source), buildLog };
  const memoryMb = limits.memoryMb + (language.overheadMb ?? 0);
  const mounts = [...runner.flatMap(mountsOfTool), ...(language.mounts ?? []), ...mountsOfBuild(folder, false)];
  return { ...toRun(INSIDE, INSIDE.source), buildLog, confinement: { limits: { ...limits, memoryMb }, mounts } };
}

function pathsIn(folder: string): Pick<Layout, 'source' | 'output'> {
  return { source: join(folder, 'source'), output: join(folder, 'output') };
}

function mountsOfBuild(folder: string, writable: boolean): Mount[] {
  const { source, output } = pathsIn(folder);
  return [
    { from: source, to: INSIDE.source },
    { from: output, to: INSIDE.output, writable },
  ];
}

/**
 * The files to copy, with a compiler's input as plain UTF-8. Data files are left out when the bot will
 * run in its own folder, so that the logs it writes there do not cause a new build.
 */
function stage({ name, files }: BotSource, language: Language, withData: boolean): Map<string, Buffer> {
  const isCompiled = (path: string): boolean | undefined =>
    language.build && (isWrittenIn(language, path) || language.includes?.includes(extname(path).toLowerCase()));
  const wanted = new Map([...files].filter(([path]) => withData || isCompiled(path)));
  const staged = new Map<string, Buffer>();
  for (const [path, bytes] of readWithinLimit(name, wanted)) {
    if (isCompiled(path)) {
      const text = textOf(files, path);
      staged.set(language.rename?.(path, text) ?? path, Buffer.from(text));
    } else staged.set(path, bytes);
  }
  return staged;
}

function hashOf(recipe: readonly unknown[], files: ReadonlyMap<string, Buffer>): string {
  const hash = createHash('sha256').update(JSON.stringify(recipe));
  for (const [path, bytes] of files) hash.update(JSON.stringify([path, bytes.length])).update(bytes);
  return hash.digest('hex').slice(0, 32);
}

/** The sandbox may run as another user, so modes are set whatever the umask. The cache's own folder keeps others out. */
function writeFiles(folder: string, files: ReadonlyMap<string, Buffer>): void {
  for (const [path, bytes] of files) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), bytes);
    for (let part = join(folder, path); part !== dirname(folder); part = dirname(part)) chmodSync(part, 0o755);
  }
}

async function compile(
  draft: string,
  command: readonly string[],
  confined: boolean,
  libraries: readonly Mount[] = [],
): Promise<void> {
  const { source, output } = pathsIn(draft);
  const seconds = Number(process.env.RINGSIDE_BUILD_SECONDS) || 60;
  chmodSync(output, 0o777);
  const confinement = {
    limits: BUILD_LIMITS,
    mounts: [...mountsOfTool(command[0]), ...libraries, ...mountsOfBuild(draft, true)],
    environment: { PATH: '/usr/bin:/bin', LC_ALL: 'C.UTF-8' },
    scratch: true,
  };
  const program = confined ? { command, folder: INSIDE.source, confinement } : { command, folder: source };
  const { fault, output: log } = await runToEnd({ ...program, startupMs: 0 }, confined ? seconds * 1000 : undefined);
  if (fault)
    throw new BuildFailure(
      fault.verdict === 'crashed' ? 'it did not compile' : `its build was stopped: ${fault.why}`,
      log,
    );
  writeFileSync(join(draft, LOG), log);
}

/** A build appears in the cache whole or not at all, so two runners can share it. */
async function cached(key: string, make: (draft: string) => Promise<void>): Promise<string> {
  const builds = join(cacheFolder(), 'builds');
  const folder = join(builds, key);
  if (existsSync(folder)) {
    utimesSync(folder, new Date(), new Date());
    return folder;
  }
  mkdirSync(builds, { recursive: true, mode: 0o700 });
  forgetOldBuilds(builds);
  const draft = mkdtempSync(join(builds, 'draft-'));
  try {
    await make(draft);
    if (!existsSync(folder)) renameSync(draft, folder);
  } finally {
    rmSync(draft, { recursive: true, force: true });
  }
  return folder;
}

function forgetOldBuilds(builds: string): void {
  const oldest = Date.now() - DAYS_KEPT * 24 * 3600 * 1000;
  for (const folder of readdirSync(builds).map((name) => join(builds, name))) {
    const used = statSync(folder, { throwIfNoEntry: false })?.mtimeMs;
    if (used !== undefined && used < oldest) rmSync(folder, { recursive: true, force: true });
  }
}
