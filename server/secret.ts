import { randomBytes, timingSafeEqual } from 'node:crypto';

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
