import { setTimeout as sleep } from 'node:timers/promises';
import { type IRoomCache, matchMaker } from '@colyseus/core';
import type { JoinRequest, MatchSummary } from '../../shared/api.ts';
import { writeReplay } from '../../shared/replay/file.ts';
import type { Notes } from '../../shared/replay/notes.ts';
import { SEATS, type Seat } from '../../shared/seats.ts';
import { quote } from '../../shared/text.ts';
import type { Peers } from '../cluster/peers.ts';
import { Refusal } from '../http/errors.ts';
import { LIMITS } from '../limits.ts';
import { log } from '../operations/log.ts';
import { ProcessPlayer } from '../seats/process.ts';
import type { Secret } from '../secret.ts';
import type { Archive } from './archive.ts';
import { Cancellation, LiveMatch, type LivePlan } from './live-match.ts';
import { type Admission, MatchRoom } from './match-room.ts';

const RECENT_MATCHES = 30;

interface Venue {
  readonly match: LiveMatch;
  readonly room: Promise<IRoomCache>;
  /** Settles when the match has ended and is in the archive. */
  readonly archived: Promise<void>;
}

/** Every match that this server hosts or remembers. */
export class Arena {
  draining = false;
  private readonly venues = new Map<string, Venue>();
  private readonly notebooks = new Map<string, { key: Secret; read(): Notes }>();

  constructor(
    readonly archive: Archive,
    private readonly peers: Peers,
  ) {
    matchMaker.defineRoomType('match', MatchRoom);
  }

  async host(plan: LivePlan): Promise<LiveMatch> {
    this.checkCapacity(plan);
    const match = new LiveMatch(plan);
    const room = matchMaker.handleCreateRoom('match', { match }, undefined, match.id);
    this.venues.set(match.id, { match, room, archived: this.archiveWhenOver(match, room) });
    await room;
    return match;
  }

  /** Lets whoever has the key read a match's logs. */
  shareNotes(id: string, key: Secret, read: () => Notes): void {
    this.notebooks.set(id, { key, read });
  }

  notes(id: string, key: string): Notes {
    const notebook = this.notebooks.get(id);
    if (!notebook?.key.matches(key)) throw new Refusal(403, "a bot's log is for its owner alone");
    return notebook.read();
  }

  async list(): Promise<MatchSummary[]> {
    const here = this.openMatches.filter(({ plan }) => !plan.unlisted).map((match) => match.summary);
    const elsewhere = (await this.peers.rooms<{ summary?: MatchSummary }>('match'))
      .flatMap(({ metadata }) => metadata?.summary ?? [])
      .filter(({ id, status }) => status !== 'finished' && !this.venues.has(id));
    const open = [...elsewhere, ...here].reverse().sort((a, b) => b.createdAt.localeCompare(a.createdAt));
    return [...open, ...(await this.archive.recent(RECENT_MATCHES))];
  }

  async summary(id: string): Promise<MatchSummary> {
    const summary = this.listed(id)?.match.summary ?? (await this.archive.summary(id));
    if (!summary) throw new Refusal(404, `there is no match ${quote(id)}`);
    return summary;
  }

  async replay(id: string): Promise<Uint8Array> {
    if ((await this.summary(id)).status !== 'finished')
      throw new Refusal(409, 'the replay is secret until the match is over');
    await this.venues.get(id)?.archived;
    const replay = await this.archive.replay(id);
    if (!replay) throw new Refusal(404, 'the match ended without a result, so it has no replay');
    return replay;
  }

  async join(id: string, { token, view, key }: JoinRequest): Promise<matchMaker.ISeatReservation> {
    const { match, room } = await this.venue(id);
    const seat = typeof token === 'string' ? seatOf(match, token) : undefined;
    if (view !== undefined && view !== seat && !match.open) {
      throw new Refusal(403, 'the fog stays down while a remote seat is playing, unless the match was created open');
    }
    const viewer = seat ?? view ?? (match.open ? 'all' : 'public');
    const admission: Admission = { viewer, seat, readsLogs: seat === undefined && match.key.matches(key ?? '') };
    return matchMaker.reserveSeatFor(await room, admission);
  }

  async findSeat(id: string, token: string): Promise<{ match: LiveMatch; seat: Seat }> {
    const { match } = await this.venue(id);
    return { match, seat: seatOf(match, token) };
  }

  /** Takes no more matches, and waits for those that are running to end, but no longer than `patienceMs`. */
  async drain(patienceMs: number): Promise<void> {
    this.draining = true;
    const running = this.openMatches.filter(({ status }) => status === 'running').map(({ finished }) => finished);
    await Promise.race([Promise.allSettled(running), sleep(patienceMs, undefined, { ref: false })]);
  }

  async close(): Promise<void> {
    for (const match of this.openMatches) match.cancel('The server was stopped.');
    await Promise.all([...this.venues.values()].map(({ archived }) => archived));
  }

  get openMatches(): LiveMatch[] {
    return [...this.venues.values()].map(({ match }) => match).filter(({ status }) => status !== 'finished');
  }

  private listed(id: string): Venue | undefined {
    const venue = this.venues.get(id);
    return venue?.match.plan.unlisted ? undefined : venue;
  }

  private async venue(id: string): Promise<Venue> {
    const venue = this.listed(id);
    if (venue) return venue;
    await this.summary(id);
    throw new Refusal(410, 'the match is over and its room has closed: watch its replay instead');
  }

  private checkCapacity(plan: LivePlan): void {
    if (this.draining) throw new Refusal(503, 'the server is stopping');
    if (!this.peers.connected) throw new Refusal(503, 'Redis does not answer, so no room can be opened');
    // Casual matches must not be able to keep a final off the air.
    if (plan.unlisted) return;
    const spawns = ({ players }: LivePlan): boolean => players.some((player) => player instanceof ProcessPlayer);
    const open = this.openMatches;
    if (open.length >= LIMITS.openMatches) {
      throw new Refusal(429, `the server already has ${LIMITS.openMatches} open matches: try again when one has ended`);
    }
    if (spawns(plan) && open.filter((match) => spawns(match.plan)).length >= LIMITS.spawningMatches) {
      throw new Refusal(
        429,
        `the server already has ${LIMITS.spawningMatches} matches with spawned bots: try again when one has ended`,
      );
    }
  }

  private async archiveWhenOver(match: LiveMatch, room: Promise<IRoomCache>): Promise<void> {
    const complain = (error: unknown): undefined => {
      if (!(error instanceof Cancellation)) log.error({ err: error, match: match.id }, 'a match failed');
    };
    const replay = (await match.finished.catch(complain))?.replay;
    if (!match.plan.unlisted)
      await this.archive.save({ summary: match.summary, replay: replay && writeReplay(replay) }).catch(complain);
    const clear = async (): Promise<void> => {
      this.venues.delete(match.id);
      await matchMaker.getLocalRoomById((await room).roomId)?.disconnect();
    };
    setTimeout(() => clear().catch(complain), LIMITS.lingerMs).unref();
  }
}

function seatOf(match: LiveMatch, token: string): Seat {
  const seat = SEATS.find((known) => match.remoteSeat(known)?.token.matches(token));
  if (seat === undefined) throw new Refusal(403, 'that token is not for a seat of this match');
  return seat;
}
