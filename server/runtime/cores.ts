import { getEnvironmentData, setEnvironmentData } from 'node:worker_threads';
import { readKernelFile } from './proc.ts';

const SHARED_AS = 'ringside cores';
const MOST_CORES = 4096;

/** How many sandboxes are on each core. Worker threads inherit it, so that parallel games keep apart. */
const tenants =
  (getEnvironmentData(SHARED_AS) as Int32Array | undefined) ?? new Int32Array(new SharedArrayBuffer(4 * MOST_CORES));
setEnvironmentData(SHARED_AS, tenants);

let cores: number[] | undefined;

function allowedCores(): number[] {
  const ranges = /^Cpus_allowed_list:\s*(\S+)/m.exec(readKernelFile('/proc/self/status'))?.[1] ?? '0';
  const allowed = ranges.split(',').flatMap((range) => {
    const [first, last = first] = range.split('-').map(Number);
    return Array.from({ length: last - first + 1 }, (_, offset) => first + offset);
  });
  // Each process starts at another core, so that runners side by side seldom share.
  const start = process.pid % allowed.length;
  return [...allowed.slice(start), ...allowed.slice(0, start)];
}

/** The core with the fewest sandboxes on it. */
export function leaseCore(): { core: number; release(): void } {
  cores ??= allowedCores();
  for (;;) {
    const counts = cores.map((core) => Atomics.load(tenants, core));
    const fewest = Math.min(...counts);
    const core = cores[counts.indexOf(fewest)];
    if (Atomics.compareExchange(tenants, core, fewest, fewest + 1) === fewest) {
      return { core, release: () => Atomics.sub(tenants, core, 1) };
    }
  }
}
