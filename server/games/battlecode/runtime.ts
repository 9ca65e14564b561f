import { chmodSync, existsSync, readdirSync, readFileSync, realpathSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { InputError } from '../../../shared/base/errors.ts';
import { packageRoot } from '../../base/paths.ts';
import { isLinux, outputOf } from '../../base/platform.ts';
import { listFolder } from '../../bots/build/bot-files.ts';
import { BuildFailure, buildProgram } from '../../bots/build/build.ts';
import type { Language } from '../../bots/build/language.ts';
import { sourceOf } from '../../bots/build/source.ts';
import type { Limits, Mount } from '../../bots/program.ts';
import { requireTool, TOOLS } from '../../bots/system/toolchain.ts';

const SOURCES = join(packageRoot, 'server/games/battlecode/java');
const OLDEST_JDK = 17;
const FIRST_JDK_WITHOUT_ASM = 25;
const ASM = 'org.objectweb.asm';
const DEBIAN_ASM = '/usr/share/java/asm-all.jar';

/** Make the compiler start sooner, and keep it within the sandbox's memory. */
export const COMPILER_JVM = ['-XX:+UseSerialGC', '-XX:TieredStopAtLevel=1', '-Xmx768m'];
export const JAVAC_FLAGS = [...COMPILER_JVM.map((flag) => `-J${flag}`), '-g', '-proc:none', '-encoding', 'UTF-8'];

/** The compiled runtime, with its paths as a player's compiler and JVM will see them. */
export interface Runtime {
  readonly classPath: readonly string[];
  readonly mounts: readonly Mount[];
}

/** Builds the runtime with the installed JDK, unless the cache has that build. */
export async function buildRuntime(limits: Limits, confined: boolean): Promise<Runtime> {
  const jar = asmJarFor(jdkVersion());
  const files = new Map([...listFolder(SOURCES)].map(([path, read]) => [path, jar ? read : () => withJdksAsm(read())]));
  const chosen = { language: runtimeLanguage(jar), entry: 'ringside/robot/Main.java' };
  const { command } = await buildProgram(sourceOf('The Battlecode runtime', files, {}), limits, false, chosen).catch(
    (error: unknown) => {
      throw error instanceof BuildFailure ? new Error(`the Battlecode runtime did not compile:\n${error.log}`) : error;
    },
  );
  const [classes] = command;
  const paths = jar ? [classes, jar] : [classes];
  if (!confined) return { classPath: paths, mounts: [] };

  // The sandbox may run as another user.
  for (const path of readdirSync(classes, { recursive: true, encoding: 'utf8' })) chmodSync(join(classes, path), 0o755);
  // The build's hash is in the path, so that players are compiled again when the runtime changes.
  const mounts = paths.map((from) => ({ from, to: join('/runtime', basename(dirname(classes)), basename(from)) }));
  return { classPath: mounts.map(({ to }) => to), mounts };
}

/** Undefined where the JDK's own copy of ASM will do. */
export function asmJarFor(jdk: number, named = process.env.RINGSIDE_ASM): string | undefined {
  if (jdk < OLDEST_JDK) {
    throw new InputError(`Battlecode's Java players need JDK ${OLDEST_JDK} or later, but javac is version ${jdk}`);
  }
  if (!named && jdk < FIRST_JDK_WITHOUT_ASM) return undefined;
  const jar = named || DEBIAN_ASM;
  if (existsSync(jar)) return realpathSync(jar);
  const advice = isLinux ? 'on Debian or Ubuntu, run: apt-get install libasm-java; elsewhere,' : 'use JDK 17 to 24, or';
  throw new InputError(
    `Battlecode's Java players need ASM, but there is no ${jar}: ${advice} set RINGSIDE_ASM to a jar that holds ` +
      'asm, asm-tree and asm-commons',
  );
}

/** The `javac` on macOS's PATH only passes the call on, so where there is no `release` file, it is asked. */
function jdkVersion(): number {
  const javac = realpathSync(requireTool(TOOLS.javac, 'a Java or Scala player of Battlecode'));
  const release = join(dirname(dirname(javac)), 'release');
  const listed = existsSync(release) && /^JAVA_VERSION="(?:1\.)?(\d+)/m.exec(readFileSync(release, 'utf8'));
  if (listed) return Number(listed[1]);
  const answer = outputOf([javac, '-version']);
  if (answer === undefined) throw new InputError(`${javac} does not run: ${TOOLS.javac.install}`);
  // JDK 8 answers on standard error.
  return Number(/^javac (\d+)/m.exec(answer)?.[1] ?? 8);
}

function withJdksAsm(source: Buffer): Buffer {
  return Buffer.from(source.toString().replaceAll(ASM, `jdk.internal.${ASM}`));
}

/** Its "command" is the folder of its classes. */
function runtimeLanguage(jar: string | undefined): Language {
  const internals = ['misc', 'module', ...(jar ? [] : [ASM, `${ASM}.tree`, `${ASM}.commons`])];
  const flags = [
    ...JAVAC_FLAGS,
    ...internals.map((name) => `--add-exports=java.base/jdk.internal.${name}=ALL-UNNAMED`),
    // Joining strings by invokedynamic would slow the start of every game.
    '-XDstringConcat=inline',
    ...['-cp', jar ?? '.'],
  ];
  return {
    id: 'battlecode-runtime',
    title: 'Java',
    extensions: ['.java'],
    build: { tool: TOOLS.javac, arguments: ({ files, output }) => [...flags, '-d', output, ...files] },
    run: { arguments: ({ output }) => [output] },
    startupMs: 0,
  };
}
