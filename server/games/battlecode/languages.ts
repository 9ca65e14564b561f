import { existsSync, realpathSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { InputError } from '../../../shared/base/errors.ts';
import { installAdvice } from '../../base/platform.ts';
import type { Language } from '../../bots/build/language.ts';
import { jvmFlags } from '../../bots/build/shipped/jvm.ts';
import { mountsOfTool, requireTool, TOOLS, type Tool } from '../../bots/system/toolchain.ts';
import { COMPILER_JVM, JAVAC_FLAGS, type Runtime } from './runtime.ts';

const SCALAC: Tool = { name: 'scalac', install: installAdvice({ apt: 'scala' }) };
/** For the robots' copies of the classes. A full collection unloads those of the dead. */
const CLASSES_MB = 512;
/** For the JVM itself, compiled code and the robots' stacks. */
const JVM_MB = 256;

const TEAM_JVM = [
  // Every robot's classes are compiled afresh, so only the quick compiler pays, and only for the hottest methods.
  '-XX:TieredStopAtLevel=1',
  '-XX:Tier3InvocationThreshold=2000',
  '-XX:Tier3MinInvocationThreshold=1000',
  '-XX:Tier3CompileThreshold=15000',
  '-Xmn16m',
  `-XX:MetaspaceSize=${CLASSES_MB / 4}m`,
  `-XX:MaxMetaspaceSize=${CLASSES_MB}m`,
  '--add-exports=java.base/jdk.internal.module=ALL-UNNAMED',
];

export function javaPlayer(runtime: Runtime, packageName: string): Language {
  const flags = [...JAVAC_FLAGS, '--release', '8', '-nowarn', '-Xlint:-options', '-cp', runtime.classPath[0]];
  return {
    ...runsOn(runtime, packageName),
    id: 'battlecode-java',
    title: 'Java',
    extensions: ['.java'],
    build: { tool: TOOLS.javac, arguments: ({ files, output }) => [...flags, '-d', output, ...files] },
  };
}

/** The compiler is started without its shell script, which needs more of the system than the sandbox shows. */
export function scalaPlayer(runtime: Runtime, packageName: string): Language {
  const scalac = requireTool(SCALAC, 'a Scala player');
  const [library, ...compiler] = ['library', 'compiler', 'reflect'].map((part) => scalaJar(scalac, part));
  const flags = [
    ...[...COMPILER_JVM, '-Xss8m', '-cp', [library, ...compiler].join(delimiter), 'scala.tools.nsc.Main'],
    ...['-g:vars', '-nowarn', '-encoding', 'UTF-8', '-classpath', [runtime.classPath[0], library].join(delimiter)],
  ];
  const withLibrary = {
    classPath: [...runtime.classPath, library],
    mounts: [...runtime.mounts, ...mountsOfTool(scalac)],
  };
  return {
    ...runsOn(withLibrary, packageName),
    id: 'battlecode-scala',
    title: 'Scala',
    extensions: ['.scala'],
    build: { tool: TOOLS.java, arguments: ({ files, output }) => [...flags, '-d', output, ...files] },
  };
}

function scalaJar(scalac: string, part: string): string {
  const jar = join(dirname(dirname(realpathSync(scalac))), 'lib', `scala-${part}.jar`);
  if (existsSync(jar)) return realpathSync(jar);
  throw new InputError(`a Scala player needs Scala 2.11, but there is no ${jar}: ${SCALAC.install}`);
}

/** The heap is limited in practice mode too, and running out of it ends one robot rather than the JVM. */
function runsOn(
  { classPath, mounts }: Runtime,
  packageName: string,
): Pick<Language, 'run' | 'mounts' | 'startupMs' | 'overheadMb'> {
  return {
    run: {
      tool: TOOLS.java,
      arguments: ({ output, memoryMb }) => [
        ...[...jvmFlags({ memoryMb, confined: false }), ...TEAM_JVM, `-Xmx${memoryMb}m`],
        ...['-cp', classPath.join(delimiter), 'ringside.robot.Main', output, packageName],
      ],
    },
    mounts,
    startupMs: 5000,
    overheadMb: CLASSES_MB + JVM_MB,
  };
}
