import { setImmediate as nextPass, setTimeout as sleep } from 'node:timers/promises';

/**
 * A room's tick timer: each call settles one tick after the last one did. It keeps to its beat without
 * drifting, and starts a new one after a turn that overran, so that it never hurries to catch up.
 */
export function ticker(tickMs: number, countdownMs = 0): () => Promise<void> {
  let due: number | undefined;
  return () => {
    const now = performance.now();
    if (due === undefined) due = now + countdownMs + tickMs;
    else due = (now - due < tickMs / 2 ? due : now) + tickMs;
    return due > now ? sleep(Math.ceil(due - now)) : nextPass();
  };
}
