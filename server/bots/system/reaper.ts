import { type ChildProcess, spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { Socket } from 'node:net';
import { isLinux, isWindows, killProcess, killTree, outputOf } from '../../base/platform.ts';
import { listKernelFolder, readKernelFile } from './proc.ts';

/** Marks what this runner starts: in an unconfined bot's environment, and in the names of cgroups. */
export const RUNNER_ID = `ringside-${randomBytes(6).toString('hex')}`;
export const MARK = 'RINGSIDE_BOT';

/** Without /proc, this lists each process's id, command and environment. */
const PS = ['/bin/ps', 'axeww', '-o', 'pid=', '-o', 'command='];
const FIND_MARKED = isLinux
  ? `grep -lsa "${MARK}=$0" /proc/[0-9]*/environ | cut -d/ -f3`
  : `${PS.join(' ')} | awk -v runner="$0" 'index($0, "${MARK}=" runner) { print $1 }'`;

/** It waits for the end of its input, which comes however the runner dies, and then clears up. */
const REAPER = `
read -r nothing
for pass in 1 2 3 4 5 6 7 8 9 10; do
  pids=$(${FIND_MARKED})
  [ -z "$pids" ] && break
  kill -9 $pids
done
for parent in "$@"; do
  for group in "$parent/$0"-*; do [ -d "$group" ] && { rmdir "$group" || { sleep 1; rmdir "$group"; }; }; done
done`;

const running = new Set<string>();
const groups = new Set<ChildProcess>();

/** Makes sure that marked processes, and cgroups under these parents, go even if the runner is killed. */
export function startReaper(cgroupParents: readonly string[] = []): void {
  if (running.size === 0) process.on('exit', () => groups.forEach(killGroup));
  const key = cgroupParents.join();
  if (running.has(key)) return;
  running.add(key);
  // Windows ends this process's children with it, and has no way to find the marks of theirs.
  if (isWindows) return;
  const reaper = spawn('/bin/sh', ['-c', REAPER, RUNNER_ID, ...cgroupParents], {
    cwd: '/',
    env: { PATH: '/usr/bin:/bin' },
    detached: true,
    stdio: ['pipe', 'ignore', 'ignore'],
  });
  reaper.on('error', () => running.delete(key)).unref();
  if (reaper.stdin instanceof Socket) reaper.stdin.unref();
}

export function watchGroup(leader: ChildProcess): void {
  groups.add(leader);
}

export function killGroup(leader: ChildProcess): void {
  if (groups.delete(leader)) killTree(leader);
}

/** Kills the processes with this mark that left their group. None of them is older than `first`. */
export function killStrays(mark: string, first: number): void {
  for (let pass = 0; pass < 10; pass++) {
    const strays = marked(`${MARK}=${mark}`, first);
    if (strays.length === 0) return;
    strays.forEach(killProcess);
  }
}

function marked(variable: string, first: number): number[] {
  if (isLinux)
    return youngerThan(first).filter((pid) => readKernelFile(`/proc/${pid}/environ`).includes(`${variable}\0`));
  const lines = isWindows ? [] : (outputOf(PS) ?? '').split('\n');
  return lines.filter((line) => `${line} `.includes(` ${variable} `)).map((line) => Number.parseInt(line, 10));
}

function youngerThan(first: number): number[] {
  const newest = Number(readKernelFile('/proc/loadavg').split(' ')[4]);
  const count = newest - first;
  if (count >= 0 && count <= 2) return Array.from({ length: count }, (_, offset) => first + 1 + offset);
  const all = listKernelFolder('/proc').map(Number).filter(Number.isInteger);
  return count > 0 ? all.filter((pid) => pid > first) : all;
}
