import { setTimeout as sleep } from 'node:timers/promises';

/** An outside service is away or refuses to work. The message is fit for anyone to read, and the cause is for the log. */
export class Outage extends Error {
  override readonly name = 'Outage';
}

/** How long a service may be silent before it counts as away. */
export const SILENCE_MS = 5000;

/** Stops waiting for a service that has fallen silent. The work itself goes on. */
export function unlessSilent<T>(service: string, work: Promise<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(new Outage(`${service} does not answer`)), SILENCE_MS);
    work.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}

/** How long the end of a match is held for a database that is away. */
const PATIENCE_MS = 2 * 60_000;
const RETRY_MS = 1000;

/** Tries again until the service is back. Nothing waits for it after `stopping`. */
export async function outlastOutage<T>(work: () => Promise<T>, stopping?: AbortSignal): Promise<T> {
  for (const deadline = performance.now() + PATIENCE_MS; ; await sleep(RETRY_MS)) {
    try {
      return await work();
    } catch (error) {
      if (!(error instanceof Outage) || stopping?.aborted || performance.now() > deadline) throw error;
    }
  }
}
