import { setTimeout as sleep } from 'node:timers/promises';
import type { MatchRequest } from '../../../shared/api/matches.ts';
import { type MatchEnding, ONLINE_PREFIX, type SeatOffer } from '../../../shared/api/online.ts';
import { LIMITS } from '../../base/limits.ts';
import { log } from '../../base/log.ts';
import { outlastOutage } from '../../base/outage.ts';
import { PeriodicTask } from '../../base/periodic-task.ts';
import { RemoteSeat } from '../../match/remote-seat.ts';
import type { Database } from '../../store/database.ts';
import type { BotCatalog } from '../bot-catalog.ts';
import type { LiveMatch, LivePlan } from '../live-match.ts';
import { planMatch } from '../plan.ts';
import type { MatchRegistry } from '../registry.ts';
import type { Lease } from './lease.ts';
import { BUILTIN_RATINGS, type Contender, recordMatch, whyUnfair } from './ratings.ts';
import {
  endSeats,
  markDropped,
  offerSeats,
  type Reservation,
  recalledSeats,
  reserveSeats,
  type WantedBot,
} from './seats.ts';

const WATCH_MS = 1000;
const UNSTORED = { result: null, error: 'Its result could not be stored.' } satisfies MatchEnding;
const HELD_BACK = {
  result: null,
  held: true,
  error: 'Its result is held back for the broadcast.',
} satisfies MatchEnding;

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
  /** Present for a contest's game. Its seats keep their teams' names. */
  readonly series?: { readonly id: string; readonly held: boolean };
}

/** Hosts matches in which online bots play, whichever servers those are connected to. */
export class OnlineMatches {
  /** The work of storing the ends of matches. */
  private readonly ending = new Set<Promise<void>>();
  /** The running matches that are no contest's, by the ids of their bots' seats. */
  private readonly open = new Map<string, LiveMatch>();
  /** Seats whose ends could not be stored, and which would keep their bots full for ever. */
  private readonly stranded = new Set<string>();
  private readonly watch = new PeriodicTask("watching online bots' matches", WATCH_MS, () => this.freeBots());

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
    if (!wanted.some(Boolean)) return registry.host(await planOf(request), visitor);
    const tickMs = request.tickMs && Math.min(request.tickMs, LIMITS.onlineTickMs);
    const plan = await planOf({ ...request, seats, tickMs });
    const record = { unfair: unfair ?? whyUnfair(request, plan.game) };
    return this.host({ ...plan, waitMs: LIMITS.onlineWaitMs }, wanted, { visitor, record });
  }

  /** Hosts a plan, and hands its remote seats to the bots that are `wanted` for them. Their tokens go to those alone. */
  async host(plan: LivePlan, wanted: readonly (WantedBot | undefined)[], hosting: Hosting = {}): Promise<LiveMatch> {
    const { db, lease, registry } = this.parts;
    await this.settled();
    const release = await lease.hold();
    const seats = new Map<number, Reservation>();
    const inContest = hosting.series !== undefined;
    let match: LiveMatch;
    try {
      const numbers = [...wanted.keys()].filter((seat) => wanted[seat]);
      const bots = wanted.filter((bot) => bot !== undefined);
      const reserved = await reserveSeats(db, { lease: lease.id, game: plan.game.id, inContest }, bots);
      for (const [at, seat] of numbers.entries()) seats.set(seat, reserved[at]);
      for (const [seat, { name }] of seats)
        remoteSeatOf(plan, seat).keepForBot(inContest ? plan.players[seat].name : name);
      match = await registry.host(plan, hosting.visitor);
    } catch (error) {
      this.end(release, seats, async () => {
        if (seats.size > 0) await endSeats(db, idsOf(seats), { result: null });
      });
      throw error;
    }
    if (!inContest) for (const id of idsOf(seats)) this.open.set(id, match);
    const store = (): void => {
      for (const id of idsOf(seats)) this.open.delete(id);
      this.end(release, seats, () => this.store(match, seats, hosting));
    };
    match.finished.then(store, store);
    await this.offer(match, seats, hosting).catch((error: unknown) => {
      match.cancel('Its bots could not be told.');
      throw error;
    });
    return match;
  }

  /** Settles when the bots of the matches that are over are free again, or after a moment if the database is slow. */
  async settled(): Promise<void> {
    await Promise.race([Promise.all(this.ending), sleep(2000, undefined, { ref: false })]);
  }

  async close(): Promise<void> {
    await Promise.all([this.watch.stop(), this.settled()]);
  }

  /** Ends the matches that would keep a bot from others for long, or from a contest. */
  private async freeBots(): Promise<void> {
    const { db, lease } = this.parts;
    for (const match of new Set(this.open.values())) resignSilentSeats(match);
    for (const id of this.stranded) {
      await endSeats(db, [id], UNSTORED);
      this.stranded.delete(id);
    }
    for (const id of this.open.size > 0 ? await recalledSeats(db, lease.id) : [])
      this.open.get(id)?.cancel('One of its bots is needed in a contest.');
  }

  private async offer(match: LiveMatch, seats: ReadonlyMap<number, Reservation>, { series }: Hosting): Promise<void> {
    const { db, onNews } = this.parts;
    const { id, game, names } = match.summary;
    const offers = new Map<string, SeatOffer>();
    for (const [seat, reservation] of seats) {
      const remote = remoteSeatOf(match.plan, seat);
      const path = `/bots/${game}/${id}/${remote.token.text}`;
      offers.set(reservation.id, { id, game, seat, names, series: series?.id, path });
      let written = Promise.resolve();
      remote.onDrop = (dropped) => {
        written = written.then(() => markDropped(db, reservation.id, dropped)).catch(logFailure);
      };
    }
    await offerSeats(db, offers);
    onNews();
  }

  private store(match: LiveMatch, seats: ReadonlyMap<number, Reservation>, { record, series }: Hosting): Promise<void> {
    const { id, result, error } = match.summary;
    const contenders = match.plan.players.map((player, seat): Contender => {
      const { bot, owner } = seats.get(seat) ?? {};
      if (bot && owner) return { bot, owner };
      const rating = player instanceof RemoteSeat ? undefined : BUILTIN_RATINGS.get(player.name);
      return rating === undefined ? undefined : { rating };
    });
    return this.parts.db.transaction().execute(async (inside) => {
      if (result && record) await recordMatch(inside, { id, result, ...record }, contenders);
      await endSeats(inside, idsOf(seats), result && series?.held ? HELD_BACK : { result, error });
    });
  }

  private end(release: () => void, seats: ReadonlyMap<number, Reservation>, store: () => Promise<void>): void {
    const ended = outlastOutage(store)
      .catch((error: unknown) => {
        logFailure(error);
        for (const id of idsOf(seats)) this.stranded.add(id);
      })
      .then(() => {
        release();
        this.ending.delete(ended);
        this.parts.onNews();
      });
    this.ending.add(ended);
  }
}

/** The match's own clock does not bound this, as the challenger chose it. */
function resignSilentSeats(match: LiveMatch): void {
  const ageMs = Date.now() - Date.parse(match.summary.createdAt);
  for (const seat of match.plan.players.keys()) {
    const silentMs = match.pacer.unready.has(seat) ? ageMs : (match.remoteSeat(seat)?.silentMs ?? 0);
    if (silentMs >= LIMITS.onlineSilenceMs) match.resign(seat);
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
