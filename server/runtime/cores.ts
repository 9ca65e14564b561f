import { readKernelFile } from './proc.ts';

/** Each process starts at another core, so that runners side by side seldom share. */
let firstCore = process.pid;
/** How many sandboxes are on each core, in the order in which cores are given out. */
let tenants: Map<number, number> | undefined;

/** Lets processes that work together keep apart. It counts round the cores that this process may use. */
export function startAtCore(position: number): void {
  firstCore = position;
}

function allowedCores(): number[] {
  const ranges = /^Cpus_allowed_list:\s*(\S+)/m.exec(readKernelFile('/proc/self/status'))?.[1] ?? '0';
  const cores = ranges.split(',').flatMap((range) => {
    const [first, last = first] = range.split('-').map(Number);
    return Array.from({ length: last - first + 1 }, (_, offset) => first + offset);
  });
  const start = firstCore % cores.length;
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
