import { existsSync, readdirSync, readFileSync, statfsSync, statSync } from 'node:fs';
import type { Usage } from '../player.ts';

/** The kernel counts CPU time in hundredths of a second. */
const MS_PER_TICK = 10;
const TMPFS = 0x01021994;
/** Roughly what the kernel holds for an empty file. */
const INODE_BYTES = 1024;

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

/** How much is kept in these file systems in memory, as the processes of a sandbox below this one see them. */
export function megabytesKept(root: number, folders: readonly string[]): number {
  for (const pid of folders.length === 0 ? [] : descendants(root).reverse()) {
    try {
      // Until the sandbox has been set up, and in the processes that set it up, these are the host's folders.
      if (statSync(`/proc/${pid}/root/tmp`).dev === statSync('/tmp').dev) continue;
      const systems = folders.map((folder) => statfsSync(`/proc/${pid}/root${folder}`));
      const inMemory = systems.filter(({ type }) => type === TMPFS);
      const bytes = inMemory.map(
        ({ blocks, bfree, bsize, files, ffree }) => (blocks - bfree) * bsize + (files - ffree) * INODE_BYTES,
      );
      return bytes.reduce((total, part) => total + part, 0) / 2 ** 20;
    } catch {
      // That process has just ended, or has closed itself to others.
    }
  }
  return 0;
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
