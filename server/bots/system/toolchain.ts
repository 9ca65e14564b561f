import { execFileSync } from 'node:child_process';
import { accessSync, constants, existsSync, readdirSync, realpathSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { homedir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { InputError } from '../../../shared/base/errors.ts';
import type { Mount } from '../program.ts';

export interface Tool {
  readonly name: string;
  /** What to tell someone who lacks it. */
  readonly install: string;
  /** By default it is looked for on the PATH. */
  locate?(): string | undefined;
}

const apt = (name: string): string => `on Debian or Ubuntu, run: apt-get install ${name}`;

export const TOOLS = {
  node: { name: 'node', install: 'install Node.js', locate: () => process.execPath },
  esbuild: {
    name: 'esbuild',
    install: 'install Ringside again, with its optional dependencies',
    locate: locateEsbuild,
  },
  python3: { name: 'python3', install: apt('python3'), locate: () => locatePython('3') },
  python2: { name: 'python2', install: `${apt('python2')}, or use pyenv`, locate: () => locatePython('2') },
  gpp: { name: 'g++', install: apt('g++') },
  java: { name: 'java', install: apt('default-jdk-headless') },
  javac: { name: 'javac', install: apt('default-jdk-headless') },
  mcs: { name: 'mcs', install: apt('mono-mcs') },
  mono: { name: 'mono', install: apt('mono-mcs') },
  bwrap: { name: 'bwrap', install: apt('bubblewrap') },
  setpriv: { name: 'setpriv', install: apt('util-linux') },
  prlimit: { name: 'prlimit', install: apt('util-linux') },
  taskset: { name: 'taskset', install: apt('util-linux') },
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

export function isExecutable(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

export function onPath(name: string): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter).filter((folder) => folder !== '');
  return folders.map((folder) => join(folder, name)).find(isExecutable);
}

/** Asks the interpreter where it is: a version manager's shim is slow, and useless in the sandbox. */
function locatePython(major: string): string | undefined {
  const pyenv = join(process.env.PYENV_ROOT ?? join(homedir(), '.pyenv'), 'versions');
  const first = onPath(`python${major}`);
  const managed = first?.includes('shims') && existsSync(pyenv) ? readdirSync(pyenv) : [];
  const question = `import sys; sys.stdout.write(sys.executable if sys.version_info[0] == ${major} else '')`;
  for (const candidate of [
    first,
    onPath('python'),
    ...managed.map((version) => join(pyenv, version, 'bin', `python${major}`)),
  ]) {
    if (candidate === undefined || !isExecutable(candidate)) continue;
    try {
      const path = execFileSync(candidate, ['-c', question], { encoding: 'utf8', stdio: ['ignore', 'pipe', 'ignore'] });
      if (path !== '') return path;
    } catch {
      // A shim for a version that is not selected fails; the next candidate may not.
    }
  }
  return undefined;
}

function locateEsbuild(): string | undefined {
  try {
    const esbuild = createRequire(import.meta.url).resolve('esbuild');
    return createRequire(esbuild).resolve(`@esbuild/${process.platform}-${process.arch}/bin/esbuild`);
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
  const parts = isOwnPrefix ? ['lib', 'lib64', 'libexec', 'include', 'conf'].map((part) => join(prefix, part)) : [];
  return [real, ...parts.filter(existsSync)].map((from) => ({ from, to: from }));
}
