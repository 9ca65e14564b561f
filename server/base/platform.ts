import type { ChildProcess, SpawnOptions } from 'node:child_process';
import { accessSync, constants, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { delimiter, extname, join } from 'node:path';
import type spawn from 'cross-spawn';

export const isLinux = process.platform === 'linux';
export const isMac = process.platform === 'darwin';
export const isWindows = process.platform === 'win32';

const WINDOWS_PROGRAMS = ['.exe', '.com', '.cmd', '.bat'];
const WINDOWS_SHELL = [process.env.ComSpec ?? 'cmd.exe', '/d', '/s', '/c'];

/** Loaded on first use, as many commands start no program. */
function crossSpawn(): typeof spawn {
  return createRequire(import.meta.url)('cross-spawn');
}

/** What a compiler must call its output for the system to run it. */
export function executableName(name: string): string {
  return isWindows ? `${name}.exe` : name;
}

/** Windows has no permission to execute, and goes by a file's extension. */
export function isExecutable(path: string): boolean {
  if (isWindows && !WINDOWS_PROGRAMS.includes(extname(path).toLowerCase())) return false;
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** The program that this path means, which on Windows may leave out its extension. */
export function executableAt(path: string): string | undefined {
  return ['', ...(isWindows ? WINDOWS_PROGRAMS : [])].map((extension) => path + extension).find(isExecutable);
}

/** Every program of this name on the PATH, in its order. */
export function allOnPath(name: string): string[] {
  const folders = (process.env.PATH ?? '').split(delimiter).filter((folder) => folder !== '');
  return folders.flatMap((folder) => executableAt(join(folder.replace(/^"(.*)"$/, '$1'), name)) ?? []);
}

export function onPath(name: string): string | undefined {
  return allOnPath(name)[0];
}

/** A command that gives this line to the system's shell. Words that are added to it go to the end of the line. */
export function shellCommand(line: string, name: string): string[] {
  return isWindows ? [...WINDOWS_SHELL, line] : ['/bin/sh', '-c', `${line.replace(/[\s;]+$/, '')} "$@"`, name];
}

/** Starts a program or a batch file so that `killTree` can end it, and so that Ctrl-C does not. */
export function spawnTree(command: readonly string[], options: SpawnOptions): ChildProcess {
  const [program, ...words] = command;
  if (!isWindows) return crossSpawn()(program, words, { ...options, detached: true });
  // A detached process would get a window of its own. One that is not also ends when this process does.
  const hidden = { ...options, windowsHide: true };
  if (!WINDOWS_SHELL.every((word, index) => command[index] === word)) return crossSpawn()(program, words, hidden);
  const [line, ...added] = command.slice(WINDOWS_SHELL.length);
  const whole = [line, ...added.map((word) => (/^[\w.:-]+$/.test(word) ? word : `"${word}"`))].join(' ');
  return crossSpawn()(program, [...WINDOWS_SHELL.slice(1), `"${whole}"`], {
    ...hidden,
    windowsVerbatimArguments: true,
  });
}

/** Ends a process group. Windows has none, so there it ends what descends from a child that is still running. */
export function killTree(child: ChildProcess): void {
  if (child.pid === undefined) return;
  if (!isWindows) killProcess(-child.pid);
  // Once the child has gone, its number may be another program's.
  else if (child.exitCode === null && child.signalCode === null) {
    outputOf([windowsTool('taskkill.exe'), '/pid', String(child.pid), '/t', '/f']);
    child.kill();
  }
}

export function killProcess(pid: number): void {
  try {
    process.kill(pid, 'SIGKILL');
  } catch {
    // It has gone already.
  }
}

/** Windows would look in the working folder first, which may be a bot's. */
export function windowsTool(path: string): string {
  return join(process.env.SystemRoot ?? 'C:\\Windows', 'System32', path);
}

/** What a quick command prints on standard output, or undefined if it fails. */
export function outputOf([program, ...words]: readonly string[]): string | undefined {
  const { status, stdout } = crossSpawn().sync(program, words, {
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 'ignore'],
    maxBuffer: 2 ** 26,
    timeout: 60_000,
    windowsHide: true,
  });
  return status === 0 ? stdout : undefined;
}

/** Does nothing on a machine without a desktop. A failure goes unreported, so print the link too. */
export function openUrl(url: string): void {
  if (!isMac && !isWindows && !process.env.DISPLAY && !process.env.WAYLAND_DISPLAY) return;
  const [opener, ...words] = isWindows
    ? [windowsTool('rundll32.exe'), 'url.dll,FileProtocolHandler']
    : [isMac ? 'open' : 'xdg-open'];
  crossSpawn()(opener, [...words, url], { stdio: 'ignore', detached: true })
    .on('error', () => {})
    .unref();
}

/** A tool's package, for each system's package manager that has one. */
export interface Packages {
  readonly apt?: string;
  readonly brew?: string;
  readonly winget?: string;
}

/** What to tell someone on this system who lacks a tool. */
export function installAdvice({ apt, brew, winget }: Packages): string {
  if (isWindows && winget) return `run: winget install ${winget}`;
  if (isMac && brew) return `with Homebrew, run: brew install ${brew}`;
  if (isLinux && apt) return `on Debian or Ubuntu, run: apt-get install ${apt}`;
  return 'install it, and put it on the PATH';
}
