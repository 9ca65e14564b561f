import { setImmediate as nextPass, setTimeout as sleep } from 'node:timers/promises';
import { metrics } from './metrics.ts';

/**
 * A room's tick timer: each call settles one tick after the last one did. It keeps to its beat without
 * drifting, and starts a new one after a turn that overran, so that it never hurries to catch up.
 */
export function ticker(length: number | (() => number)): () => Promise<void> {
  let due: number | undefined;
  return async () => {
    const now = performance.now();
    const tickMs = typeof length === 'number' ? length : length();
    if (due === undefined) due = now + tickMs;
    else due = (now - due < tickMs / 2 ? due : now) + tickMs;
    await (due > now ? sleep(Math.ceil(due - now)) : nextPass());
    if (tickMs > 0) metrics.tickLateness.observe(Math.max(0, performance.now() - due) / 1000);
  };
}
