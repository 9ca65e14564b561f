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
