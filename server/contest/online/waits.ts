/** A wait that nobody has asked about for this long was interrupted, by a pause or an outage, and starts afresh. */
const INTERRUPTED_MS = 10_000;
const FORGOTTEN_MS = 3600_000;

interface Wait {
  since: number;
  askedAt: number;
  isOver: boolean;
}

/** How long this server has waited for each of several things. It is not stored, so a server's downtime counts against nobody. */
export class Waits {
  /** The one that was asked about longest ago comes first. */
  private readonly waits = new Map<string, Wait>();

  /** Begins or continues a wait, and says whether it has lasted `limitMs`. Once it has, it stays over until it is ended. */
  isOver(key: string, limitMs: number): boolean {
    const now = performance.now();
    const wait = this.waits.get(key) ?? { since: now, askedAt: now, isOver: false };
    if (now - wait.askedAt > INTERRUPTED_MS) wait.since = now;
    wait.askedAt = now;
    wait.isOver ||= now - wait.since >= limitMs;
    this.waits.delete(key);
    this.waits.set(key, wait);
    for (const [oldest, { askedAt }] of this.waits) {
      if (now - askedAt < FORGOTTEN_MS) break;
      this.waits.delete(oldest);
    }
    return wait.isOver;
  }

  end(key: string): void {
    this.waits.delete(key);
  }
}
