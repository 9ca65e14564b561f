import { existsSync, readdirSync, readFileSync } from 'node:fs';
import type { Usage } from '../player.ts';

/** The kernel counts CPU time in hundredths of a second. */
const MS_PER_TICK = 10;

/** A file under /proc or /sys, or nothing if its process has gone or this is not Linux. */
export function readKernelFile(path: string): string {
  try {
    // Asking first is much cheaper than the exception, and UTF-8 has a fast path that needs no buffer.
    return existsSync(path) ? readFileSync(path, 'utf8') : '';
  } catch {
    return '';
  }
}

export function listKernelFolder(path: string): string[] {
  try {
    return readdirSync(path);
  } catch {
    return [];
  }
}

function descendants(pid: number): number[] {
  const children = listKernelFolder(`/proc/${pid}/task`).flatMap((thread) =>
    readKernelFile(`/proc/${pid}/task/${thread}/children`).split(' ').filter(Boolean).map(Number),
  );
  return [pid, ...children.flatMap(descendants)];
}

/** Whether any thread at or below this process is running, or waiting for a core or the disk. */
export function isBusy(root: number): boolean {
  return descendants(root).some((pid) =>
    listKernelFolder(`/proc/${pid}/task`).some((thread) =>
      /\) [RD] [^)]*$/.test(readKernelFile(`/proc/${pid}/task/${thread}/stat`)),
    ),
  );
}

/** What a process and all below it have used so far, and the memory and threads that they hold now. */
export function measureTree(root: number): (Usage & { memoryMb: number; threads: number }) | undefined {
  let [cpuMs, peakMemoryMb, memoryMb, threads] = [0, 0, 0, 0];
  for (const pid of descendants(root)) {
    const status = readKernelFile(`/proc/${pid}/status`);
    const count = (field: string): number => Number(new RegExp(`^${field}:\\s+(\\d+)`, 'm').exec(status)?.[1] ?? 0);
    const megabytes = (field: string): number => count(field) / 1024;
    const stat = readKernelFile(`/proc/${pid}/stat`);
    const ownAndChildrens = stat
      .slice(stat.lastIndexOf(')') + 2)
      .split(' ')
      .slice(11, 15);
    for (const ticks of ownAndChildrens) cpuMs += Number(ticks) * MS_PER_TICK;
    peakMemoryMb += megabytes('VmHWM');
    memoryMb += megabytes('RssAnon') + megabytes('RssShmem') + megabytes('VmSwap');
    threads += count('Threads');
  }
  return peakMemoryMb > 0 ? { cpuMs, peakMemoryMb, memoryMb, threads } : undefined;
}
