import { existsSync, readdirSync, realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import { homedir } from 'node:os';
import { dirname, join } from 'node:path';
import { InputError } from '../../../shared/base/errors.ts';
import { allOnPath, installAdvice, isExecutable, isWindows, onPath, outputOf } from '../../base/platform.ts';
import type { Mount } from '../program.ts';

export interface Tool {
  readonly name: string;
  /** What to tell someone who lacks it. */
  readonly install: string;
  /** By default it is looked for on the PATH. */
  locate?(): string | undefined;
}

const JDK = installAdvice({
  apt: 'default-jdk-headless',
  brew: '--cask temurin',
  winget: 'EclipseAdoptium.Temurin.21.JDK',
});
const MONO = installAdvice({ apt: 'mono-mcs', brew: 'mono', winget: 'Mono.Mono' });
const UTIL_LINUX = installAdvice({ apt: 'util-linux' });

export const TOOLS = {
  node: { name: 'node', install: 'install Node.js', locate: () => process.execPath },
  esbuild: {
    name: 'esbuild',
    install: 'install Ringside again, with its optional dependencies',
    locate: locateEsbuild,
  },
  python3: {
    name: 'python3',
    install: installAdvice({ apt: 'python3', brew: 'python', winget: 'Python.Python.3.13' }),
    locate: () => locatePython('3'),
  },
  python2: {
    name: 'python2',
    install: `${installAdvice({ apt: 'python2' })}, or use pyenv`,
    locate: () => locatePython('2'),
  },
  gpp: { name: 'g++', install: installAdvice({ apt: 'g++', brew: 'gcc', winget: 'BrechtSanders.WinLibs.POSIX.UCRT' }) },
  java: { name: 'java', install: JDK },
  javac: { name: 'javac', install: JDK },
  mcs: { name: 'mcs', install: MONO },
  mono: { name: 'mono', install: MONO },
  bwrap: { name: 'bwrap', install: installAdvice({ apt: 'bubblewrap' }) },
  setpriv: { name: 'setpriv', install: UTIL_LINUX },
  prlimit: { name: 'prlimit', install: UTIL_LINUX },
  taskset: { name: 'taskset', install: UTIL_LINUX },
} as const satisfies Record<string, Tool>;

const located = new Map<Tool, string>();

export function findTool(tool: Tool): string | undefined {
  const path = located.get(tool) ?? (tool.locate ? tool.locate() : onPath(tool.name));
  if (path !== undefined) located.set(tool, path);
  return path;
}

export function requireTool(tool: Tool, purpose: string): string {
  const path = findTool(tool);
  if (path === undefined)
    throw new InputError(`${purpose} needs ${tool.name}, which is not installed: ${tool.install}`);
  return path;
}

/** Asks the interpreter where it is: a version manager's shim is slow, and useless in the sandbox. */
function locatePython(major: string): string | undefined {
  const pyenv = join(process.env.PYENV_ROOT ?? join(homedir(), '.pyenv'), 'versions');
  const first = onPath(`python${major}`);
  const managed = first?.includes('shims') && existsSync(pyenv) ? readdirSync(pyenv) : [];
  const question = `import json, sys; print(json.dumps(sys.executable) if sys.version_info[0] == ${major} else '')`;
  for (const candidate of [
    first,
    // Windows puts a `python` on the PATH that only opens its store, and `py` finds one that is on no PATH.
    ...allOnPath('python'),
    isWindows ? onPath('py') : undefined,
    ...managed.map((version) => join(pyenv, version, 'bin', `python${major}`)),
  ]) {
    if (candidate === undefined || !isExecutable(candidate)) continue;
    // A shim for a version that is not selected fails; the next candidate may not. JSON is the same in any code page.
    const answer = /^".+"/m.exec(outputOf([candidate, '-c', question]) ?? '');
    if (answer) return String(JSON.parse(answer[0]));
  }
  return undefined;
}

function locateEsbuild(): string | undefined {
  try {
    const esbuild = createRequire(import.meta.url).resolve('esbuild');
    return createRequire(esbuild).resolve(
      `@esbuild/${process.platform}-${process.arch}/${isWindows ? 'esbuild.exe' : 'bin/esbuild'}`,
    );
  } catch {
    return undefined;
  }
}

/** What the sandbox must show for a tool that lives outside the system's folders, as under pyenv or nvm. */
export function mountsOfTool(path: string): Mount[] {
  const real = realpathSync(path);
  if (/^\/(usr\/)?(s?bin|lib\w*)\//.test(real)) return [];
  const prefix = dirname(dirname(real));
  const isOwnPrefix = ![homedir(), join(homedir(), '.local'), '/'].includes(prefix);
  const parts = isOwnPrefix
    ? ['lib', 'lib64', 'libexec', 'include', 'conf', 'jre'].map((part) => join(prefix, part))
    : [];
  return [real, ...parts.filter(existsSync)].map((from) => ({ from, to: from }));
}
