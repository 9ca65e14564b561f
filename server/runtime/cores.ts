import { threadId } from 'node:worker_threads';
import { readKernelFile } from './proc.ts';

let tenants: Map<number, number> | undefined;

function allowedCores(): number[] {
  const ranges = /^Cpus_allowed_list:\s*(\S+)/m.exec(readKernelFile('/proc/self/status'))?.[1] ?? '0';
  const cores = ranges.split(',').flatMap((range) => {
    const [first, last = first] = range.split('-').map(Number);
    return Array.from({ length: last - first + 1 }, (_, offset) => first + offset);
  });
  // Each thread and process starts at another pair, so that runners side by side seldom share.
  const start = (2 * (process.pid + threadId)) % cores.length;
  return [...cores.slice(start), ...cores.slice(0, start)];
}

/** The core with the fewest sandboxes on it. */
export function leaseCore(): { core: number; release(): void } {
  tenants ??= new Map(allowedCores().map((core) => [core, 0]));
  const counts = tenants;
  const [[core, count]] = [...counts].sort(([, a], [, b]) => a - b);
  counts.set(core, count + 1);
  return { core, release: () => counts.set(core, (counts.get(core) ?? 1) - 1) };
}
