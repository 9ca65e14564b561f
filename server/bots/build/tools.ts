import { existsSync, readdirSync, realpathSync } from 'node:fs';
import { homedir } from 'node:os';
import { basename, dirname, isAbsolute, join } from 'node:path';
import { InputError } from '../../../shared/base/errors.ts';
import { allOnPath, executableAt, installAdvice, onPath, outputOf } from '../../base/platform.ts';
import type { Mount } from '../program.ts';
import { findTool, mountsOfTool, TOOLS, type Tool } from '../system/toolchain.ts';

/** A compiler or a runtime is missing or does not work. No bot is to blame. */
export class ToolchainError extends InputError {}

/** These stand in for a compiler under its name, and need a cache or a network that the sandbox lacks. */
const WRAPPERS = /^(s?ccache|distcc|icecc)(\.exe)?$/;
/** What a toolchain keeps beside its `bin`. Other things that are kept there stay hidden. */
const TOOLCHAIN_PARTS = /^(bin|lib(64|exec)?|include|share|build\.txt|\w+-\w+-linux-gnu)$/;
const GO_PARTS = /^(pkg|src|go\.env|VERSION)$/;

const RUST = `${installAdvice({ apt: 'cargo', brew: 'rust', winget: 'Rustlang.Rustup' })}, or use rustup`;

const KNOWN: readonly Tool[] = [
  ...['gcc', 'g++'].map((name) => ({ name, install: TOOLS.gpp.install, locate: () => locateCompiler(name) })),
  ...['rustc', 'cargo'].map((name) => ({ name, install: RUST, locate: () => locateRust(name) })),
  { name: 'go', install: installAdvice({ apt: 'golang-go', brew: 'go', winget: 'GoLang.Go' }), locate: locateGo },
  { name: 'kotlinc', install: installAdvice({ apt: 'kotlin', brew: 'kotlin' }), locate: locateKotlin },
  { name: 'cmake', install: installAdvice({ apt: 'cmake', brew: 'cmake', winget: 'Kitware.CMake' }) },
  { name: 'make', install: installAdvice({ apt: 'make', brew: 'make', winget: 'ezwinports.make' }) },
  ...Object.values(TOOLS),
];

/** A program on the PATH, or at an absolute path. */
export function toolNamed(name: string, install = installAdvice({})): Tool {
  const locate = (): string | undefined => (isAbsolute(name) ? executableAt(name) : onPath(name));
  return KNOWN.find((tool) => tool.name === name) ?? { name, install, locate };
}

/** The sandbox shows a tool at its real path only. */
export function pathOfTool(tool: Tool, confined: boolean, purpose = 'this bot'): string {
  const path = findTool(tool);
  if (path === undefined)
    throw new ToolchainError(`${purpose} needs ${tool.name}, which is not installed: ${tool.install}`);
  return confined ? realpathSync(path) : path;
}

/** A compiler needs more of its installation than a runtime does: its other programs, and its standard library's source. */
export function mountsOfCompiler(path: string): Mount[] {
  const mounts = mountsOfTool(path);
  const prefix = dirname(dirname(realpathSync(path)));
  if (mounts.length === 0 || [homedir(), join(homedir(), '.local'), '/', '/usr'].includes(prefix)) return mounts;
  const parts = readdirSync(prefix)
    .filter((name) => TOOLCHAIN_PARTS.test(name) || (basename(path) === 'go' && GO_PARTS.test(name)))
    .map((name) => join(prefix, name));
  return [...mounts, ...parts.filter(existsSync).map((from) => ({ from, to: from }))];
}

function locateCompiler(name: string): string | undefined {
  return allOnPath(name).find((path) => !WRAPPERS.test(basename(realpathSync(path))));
}

/** What rustup puts on the PATH only finds the real program, by settings in the home folder. */
function locateRust(name: string): string | undefined {
  const rustc = onPath('rustc') ?? executableAt(join(process.env.CARGO_HOME ?? join(homedir(), '.cargo'), 'bin/rustc'));
  const sysroot = rustc && outputOf([rustc, '--print', 'sysroot'])?.trim();
  return (sysroot && executableAt(join(sysroot, 'bin', name))) || onPath(name);
}

/** conda-forge's `kotlinc` is a script that finds the real one only in an active environment. */
function locateKotlin(): string | undefined {
  const kotlinc = onPath('kotlinc');
  return kotlinc && (executableAt(join(dirname(dirname(kotlinc)), 'libexec/kotlin/bin/kotlinc')) ?? kotlinc);
}

/** The `go` on the PATH may be a version manager's shim. */
function locateGo(): string | undefined {
  const go = onPath('go') ?? executableAt('/usr/local/go/bin/go');
  const root = go && outputOf([go, 'env', 'GOROOT'])?.trim();
  return (root && executableAt(join(root, 'bin', 'go'))) || go;
}
