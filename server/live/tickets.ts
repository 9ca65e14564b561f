import { LIMITS } from '../base/limits.ts';
import { newId } from '../base/secret.ts';
import type { RemoteSeat } from '../match/remote-seat.ts';
import { type Claim, Shares } from './shares.ts';

/** An unused ticket outlasts Colyseus's reservation, which lapses after 15 s. */
const RESERVATION_MS = 20_000;

/** One client's place in a room, from its reservation until it leaves. */
class Ticket implements Claim {
  readonly id = newId();
  readonly working = false;
  readonly interactive = false;
  private readonly issuedAt = performance.now();
  private readonly expiry = setTimeout(() => this.end(), RESERVATION_MS).unref();
  private sendAway: (() => void) | undefined;
  private ended = false;

  constructor(
    readonly visitor: string,
    private readonly onEnd: () => void,
  ) {}

  get unattendedMs(): number {
    return this.sendAway ? 0 : performance.now() - this.issuedAt;
  }

  /** Its client has joined. `sendAway` is called if the place has to be given up. */
  use(sendAway: () => void): void {
    clearTimeout(this.expiry);
    this.sendAway = sendAway;
  }

  evict(): void {
    this.end();
    this.sendAway?.();
  }

  end(): void {
    clearTimeout(this.expiry);
    if (!this.ended) this.onEnd();
    this.ended = true;
  }
}

/** The places in all of a server's match rooms. */
export class Tickets {
  private readonly valid = new Map<string, Ticket>();
  /** How many pages each seat has that do not count as spectators. */
  private readonly pages = new WeakMap<RemoteSeat, number>();
  private readonly spectators = new Shares<Ticket>(() => [
    { capacity: LIMITS.spectators, unit: 'places for spectators', demand: () => 1 },
  ]);

  /** A seat's first few pages take no spectator's place, so its owner always gets in. */
  issue(visitor: string, seat?: RemoteSeat): Ticket {
    const isExempt = seat !== undefined && (this.pages.get(seat) ?? 0) < LIMITS.pagesPerSeat;
    const ticket: Ticket = new Ticket(visitor, () => {
      this.valid.delete(ticket.id);
      if (isExempt) this.countPage(seat, -1);
      else this.spectators.release(ticket);
    });
    try {
      if (isExempt) this.countPage(seat, 1);
      else this.spectators.admit(ticket);
    } catch (error) {
      ticket.end();
      throw error;
    }
    this.valid.set(ticket.id, ticket);
    return ticket;
  }

  find(id: string): Ticket | undefined {
    return this.valid.get(id);
  }

  private countPage(seat: RemoteSeat, change: 1 | -1): void {
    this.pages.set(seat, (this.pages.get(seat) ?? 0) + change);
  }
}
