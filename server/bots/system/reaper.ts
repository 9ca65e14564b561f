import { spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { Socket } from 'node:net';
import { listKernelFolder, readKernelFile } from './proc.ts';

/** Marks what this runner starts: in an unconfined bot's environment, and in the names of cgroups. */
export const RUNNER_ID = `ringside-${randomBytes(6).toString('hex')}`;
export const MARK = 'RINGSIDE_BOT';

/** It waits for the end of its input, which comes however the runner dies, and then clears up. */
const REAPER = `
read -r nothing
for pass in 1 2 3 4 5 6 7 8 9 10; do
  pids=$(grep -lsa "${MARK}=$0" /proc/[0-9]*/environ | cut -d/ -f3)
  [ -z "$pids" ] && break
  kill -9 $pids
done
for parent in "$@"; do
  for group in "$parent/$0"-*; do [ -d "$group" ] && { rmdir "$group" || { sleep 1; rmdir "$group"; }; }; done
done`;

const running = new Set<string>();
const groups = new Set<number>();

/** Makes sure that marked processes, and cgroups under these parents, go even if the runner is killed. */
export function startReaper(cgroupParents: readonly string[] = []): void {
  if (running.size === 0) process.on('exit', () => groups.forEach(killGroup));
  const key = cgroupParents.join();
  if (running.has(key)) return;
  running.add(key);
  const reaper = spawn('/bin/sh', ['-c', REAPER, RUNNER_ID, ...cgroupParents], {
    cwd: '/',
    env: { PATH: '/usr/bin:/bin' },
    detached: true,
    stdio: ['pipe', 'ignore', 'ignore'],
  });
  reaper.on('error', () => running.delete(key)).unref();
  if (reaper.stdin instanceof Socket) reaper.stdin.unref();
}

export function watchGroup(leader: number): void {
  groups.add(leader);
}

export function killGroup(leader: number): void {
  if (groups.delete(leader)) kill(-leader);
}

/** Kills the processes with this mark that left their group. Only those younger than `first` are looked at. */
export function killStrays(mark: string, first: number): void {
  for (let pass = 0; pass < 10; pass++) {
    const strays = youngerThan(first).filter((pid) =>
      readKernelFile(`/proc/${pid}/environ`).includes(`${MARK}=${mark}\0`),
    );
    if (strays.length === 0) return;
    strays.forEach(kill);
  }
}

function youngerThan(first: number): number[] {
  const newest = Number(readKernelFile('/proc/loadavg').split(' ')[4]);
  const count = newest - first;
  if (count >= 0 && count <= 2) return Array.from({ length: count }, (_, offset) => first + 1 + offset);
  const all = listKernelFolder('/proc').map(Number).filter(Number.isInteger);
  return count > 0 ? all.filter((pid) => pid > first) : all;
}

function kill(pid: number): void {
  try {
    process.kill(pid, 'SIGKILL');
  } catch {
    // It has gone already.
  }
}
