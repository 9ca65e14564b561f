import { setTimeout as sleep } from 'node:timers/promises';
import type { MatchRequest } from '../../../shared/api/matches.ts';
import { type MatchEnding, ONLINE_PREFIX, type SeatOffer } from '../../../shared/api/online.ts';
import { LIMITS } from '../../base/limits.ts';
import { log } from '../../base/log.ts';
import { outlastOutage } from '../../base/outage.ts';
import { RemoteSeat } from '../../match/remote-seat.ts';
import type { Database } from '../../store/database.ts';
import type { BotCatalog } from '../bot-catalog.ts';
import type { LiveMatch, LivePlan } from '../live-match.ts';
import { planMatch } from '../plan.ts';
import type { MatchRegistry } from '../registry.ts';
import type { Lease } from './lease.ts';
import { BUILTIN_RATINGS, type Contender, recordMatch, whyUnfair } from './ratings.ts';
import { endSeats, markDropped, offerSeats, type Reservation, reserveSeats, type WantedBot } from './seats.ts';

export interface OnlineParts {
  readonly db: Database;
  readonly lease: Lease;
  readonly registry: MatchRegistry;
  readonly catalog: BotCatalog;
  /** Called when a seat has been offered or has ended. */
  onNews(): void;
}

export interface Hosting {
  /** Whose share of the server the match takes. */
  readonly visitor?: string;
  /** Present if the match goes on its bots' public records. */
  readonly record?: { readonly unfair?: string };
}

/** Hosts matches in which online bots play, whichever servers those are connected to. */
export class OnlineMatches {
  /** The work of storing the ends of matches. */
  private readonly ending = new Set<Promise<void>>();

  constructor(private readonly parts: OnlineParts) {}

  /** Hosts the match of a request, any of whose seats may be `online:NAME`. */
  async challenge(
    request: MatchRequest,
    visitor: string,
    planOf = (wanted: MatchRequest): Promise<LivePlan> => planMatch(wanted, this.parts.catalog),
    unfair?: string,
  ): Promise<LiveMatch> {
    const { registry } = this.parts;
    const wanted = request.seats.map((seat) =>
      'bot' in seat && seat.bot.startsWith(ONLINE_PREFIX) ? { name: seat.bot.slice(ONLINE_PREFIX.length) } : undefined,
    );
    const seats = request.seats.map((seat, at) => (wanted[at] ? ({ remote: true } as const) : seat));
    const plan = await planOf({ ...request, seats });
    if (!wanted.some(Boolean)) return registry.host(plan, visitor);
    const record = { unfair: unfair ?? whyUnfair(request, plan.game) };
    return this.host({ ...plan, waitMs: LIMITS.onlineWaitMs }, wanted, { visitor, record });
  }

  /** Hosts a plan, and hands its remote seats to the bots that are `wanted` for them. Their tokens go to those alone. */
  async host(plan: LivePlan, wanted: readonly (WantedBot | undefined)[], hosting: Hosting = {}): Promise<LiveMatch> {
    const { db, lease, registry } = this.parts;
    await this.settled();
    const release = await lease.hold();
    const seats = new Map<number, Reservation>();
    let match: LiveMatch;
    try {
      const numbers = [...wanted.keys()].filter((seat) => wanted[seat]);
      const bots = wanted.filter((bot) => bot !== undefined);
      const reserved = await reserveSeats(db, { lease: lease.id, game: plan.game.id }, bots);
      for (const [at, seat] of numbers.entries()) seats.set(seat, reserved[at]);
      for (const [seat, { name }] of seats) remoteSeatOf(plan, seat).keepForBot(name);
      match = await registry.host(plan, hosting.visitor);
    } catch (error) {
      this.end(release, async () => {
        if (seats.size > 0) await endSeats(db, idsOf(seats), { result: null });
      });
      throw error;
    }
    const store = (): void => this.end(release, () => this.store(match, seats, hosting));
    match.finished.then(store, store);
    await this.offer(match, seats).catch((error: unknown) => {
      match.cancel('Its bots could not be told.');
      throw error;
    });
    return match;
  }

  /** Settles when the bots of the matches that are over are free again, or after a moment if the database is slow. */
  async settled(): Promise<void> {
    await Promise.race([Promise.all(this.ending), sleep(2000, undefined, { ref: false })]);
  }

  private async offer(match: LiveMatch, seats: ReadonlyMap<number, Reservation>): Promise<void> {
    const { db, onNews } = this.parts;
    const { id, game, names } = match.summary;
    const offers = new Map<string, SeatOffer>();
    for (const [seat, reservation] of seats) {
      const remote = remoteSeatOf(match.plan, seat);
      offers.set(reservation.id, { id, game, seat, names, path: `/bots/${game}/${id}/${remote.token.text}` });
      let written = Promise.resolve();
      remote.onDrop = (dropped) => {
        written = written.then(() => markDropped(db, reservation.id, dropped)).catch(logFailure);
      };
    }
    await offerSeats(db, offers);
    onNews();
  }

  private store(match: LiveMatch, seats: ReadonlyMap<number, Reservation>, { record }: Hosting): Promise<void> {
    const { id, result, error } = match.summary;
    const contenders = match.plan.players.map((player, seat): Contender => {
      const { bot, owner } = seats.get(seat) ?? {};
      if (bot && owner) return { bot, owner };
      const rating = player instanceof RemoteSeat ? undefined : BUILTIN_RATINGS.get(player.name);
      return rating === undefined ? undefined : { rating };
    });
    return this.parts.db.transaction().execute(async (inside) => {
      if (result && record) await recordMatch(inside, { id, result, ...record }, contenders);
      await endSeats(inside, idsOf(seats), { result, error } satisfies MatchEnding);
    });
  }

  private end(release: () => void, store: () => Promise<void>): void {
    const ended = outlastOutage(store)
      .catch(logFailure)
      .then(() => {
        release();
        this.ending.delete(ended);
        this.parts.onNews();
      });
    this.ending.add(ended);
  }
}

function remoteSeatOf({ players }: LivePlan, seat: number): RemoteSeat {
  const player = players[seat];
  if (player instanceof RemoteSeat) return player;
  throw new Error(`seat ${seat} is not remote, so an online bot cannot take it`);
}

function idsOf(seats: ReadonlyMap<number, Reservation>): string[] {
  return [...seats.values()].map(({ id }) => id);
}

function logFailure(err: unknown): void {
  log.error({ err }, "an online bot's seat could not be stored");
}
