import { setImmediate as nextPass, setTimeout as sleep } from 'node:timers/promises';

/**
 * A room's tick timer: each call settles one tick after the last one did. It keeps to its beat without
 * drifting, and starts a new one after a turn that overran, so that it never hurries to catch up.
 */
export function ticker(tickMs: number): () => Promise<void> {
  let due = Number.NEGATIVE_INFINITY;
  return () => {
    if (tickMs === 0) return nextPass();
    const now = performance.now();
    due = (now - due < tickMs / 2 ? due : now) + tickMs;
    return sleep(Math.ceil(due - now));
  };
}
