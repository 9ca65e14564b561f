import { createHash, randomBytes, timingSafeEqual } from 'node:crypto';

/** A token that cannot be guessed, safe in a URL and on a command line. */
export class Secret {
  readonly text = randomBytes(16).toString('hex');

  matches(claim: string): boolean {
    const [claimed, actual] = [Buffer.from(claim), Buffer.from(this.text)];
    return claimed.length === actual.length && timingSafeEqual(claimed, actual);
  }
}

export function newId(): string {
  return randomBytes(6).toString('hex');
}

/** A seed for one purpose. Knowing it tells nothing of the seed that it came from, or of any other purpose's. */
export function seedOf(seed: bigint | string, purpose: string): bigint {
  return createHash('sha256').update(`${seed} ${purpose}`).digest().readBigUInt64LE();
}

/** What is stored of a secret, so that a copy of the database opens nothing. */
export function fingerprint(secret: string): string {
  return createHash('sha256').update(secret).digest('hex');
}
