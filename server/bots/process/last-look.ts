import { setImmediate as nextPass, setTimeout as sleep } from 'node:timers/promises';
import { isBusy, measureTree } from '../system/proc.ts';

/** How much CPU time a busy bot is watched for: while it prints nothing, and in all. */
const SILENT_CPU_MS = 100;
const TOTAL_CPU_MS = 1000;
/** However busy the machine is. */
const LONGEST_MS = 10_000;
const SLOWEST_POLL_MS = 32;

export interface Watched {
  readonly pid: number;
  /** How much it has printed so far. */
  printed(): number;
  isOver(): boolean;
}

/**
 * Settles when a bot has gone back to waiting for input, or has had the CPU time in which to show that it prints or
 * forks for ever. A pause by the clock would not do, as on a busy machine the bot might not run during it.
 */
export async function watchUntilIdle({ pid, printed, isOver }: Watched): Promise<void> {
  const deadline = performance.now() + LONGEST_MS;
  let [firstCpuMs, heardCpuMs]: (number | undefined)[] = [];
  for (let pollMs = 1; !isOver() && performance.now() < deadline; pollMs = Math.min(2 * pollMs, SLOWEST_POLL_MS)) {
    const before = printed();
    const wasBusy = isBusy(pid);
    // A bot that sleeps on a full pipe is heard within two passes, whichever phase of the event loop this is.
    await (wasBusy ? sleep(pollMs) : nextPass().then(nextPass));
    const heard = printed() > before;
    if (!wasBusy && !heard) return;
    const cpuMs = measureTree(pid)?.cpuMs ?? 0;
    firstCpuMs ??= cpuMs;
    if (heard || heardCpuMs === undefined) heardCpuMs = cpuMs;
    if (cpuMs - heardCpuMs > SILENT_CPU_MS || cpuMs - firstCpuMs > TOTAL_CPU_MS) return;
  }
}
