import { setTimeout as sleep } from 'node:timers/promises';
import { type IRoomCache, matchMaker } from '@colyseus/core';
import type { JoinRequest, MatchSummary } from '../../shared/api/matches.ts';
import type { Exchange } from '../../shared/api/online.ts';
import { quote } from '../../shared/base/text.ts';
import { writeReplay } from '../../shared/replay/file.ts';
import type { Notes } from '../../shared/replay/notes.ts';
import { LIMITS } from '../base/limits.ts';
import { log } from '../base/log.ts';
import { Refusal } from '../base/refusal.ts';
import type { Secret } from '../base/secret.ts';
import { FairQueue } from '../match/fair-queue.ts';
import { ThreadedPlayer } from '../match/threaded-player.ts';
import type { Archive } from '../store/archive.ts';
import { KeptLogs } from './kept-logs.ts';
import { Cancellation, LiveMatch, type LivePlan } from './live-match.ts';
import { MatchClaim, matchResources } from './match-claim.ts';
import { type Admission, MatchRoom } from './match-room.ts';
import type { Peers } from './peers.ts';
import { seatWith } from './seat-links.ts';
import { type Claim, Shares } from './shares.ts';
import { Tickets } from './tickets.ts';

const RECENT_MATCHES = 30;
/** The visitor when this process asks for something itself. */
const OPERATOR = '';

interface Entry {
  readonly match: LiveMatch;
  readonly room: Promise<IRoomCache>;
  /** Settles when the match has ended and is in the archive. */
  readonly archived: Promise<void>;
  /** Absent for an unlisted match: it is never refused, or casual matches could prevent a broadcast. */
  readonly claim?: MatchClaim;
  /** The account that may have no other match meanwhile. */
  readonly player?: string;
}

/** Every match that this server hosts or remembers. */
export class MatchRegistry {
  draining = false;
  private readonly entries = new Map<string, Entry>();
  private readonly sharedNotes = new Map<string, { key: Secret; read(): Notes }>();
  private readonly keptLogs = new KeptLogs();
  private readonly steps = new FairQueue();
  private readonly matchShares = new Shares(matchResources);
  private readonly tickets = new Tickets();
  private readonly lingerShares = new Shares<Claim & { readonly memoryMb: number }>(() => [
    { capacity: LIMITS.lingerMemoryMb, unit: 'MB for finished matches', demand: ({ memoryMb }) => memoryMb },
  ]);

  constructor(
    readonly archive: Archive,
    private readonly peers: Peers,
  ) {
    matchMaker.defineRoomType('match', MatchRoom);
  }

  /** The match comes out of the visitor's share. If `player` names an account, it replaces that account's last one. */
  async host(plan: LivePlan, visitor = OPERATOR, player?: string): Promise<LiveMatch> {
    if (this.draining) throw new Refusal(503, 'the server is stopping');
    if (!this.peers.connected)
      throw new Refusal(503, 'Redis does not answer or refuses writes, so no room can be opened');
    const claim = plan.unlisted ? undefined : new MatchClaim(visitor, plan);
    const match = claim ? this.startCasual(plan, claim, player) : new LiveMatch(plan);
    const room = matchMaker.handleCreateRoom('match', { match, tickets: this.tickets }, undefined, match.id);
    const archived = this.archiveWhenOver(match, room, claim);
    this.entries.set(match.id, { match, room, archived, claim, player });
    try {
      await room;
      return match;
    } catch (error) {
      log.error({ err: error, match: match.id }, 'a room could not be opened');
      match.removeAllListeners().cancel('Its room could not be opened.');
      await archived;
      throw new Refusal(503, "no room could be opened for the match; the server's log says why");
    }
  }

  /** Lets whoever has the key read a match's logs. */
  shareNotes(id: string, key: Secret, read: () => Notes): void {
    this.sharedNotes.set(id, { key, read });
  }

  notes(id: string, key: string): Notes {
    const shared = this.sharedNotes.get(id);
    const notes = shared?.key.matches(key) ? shared.read() : this.keptLogs.read(id, key, this.entries.get(id)?.match);
    if (!notes) throw new Refusal(403, "a bot's log is for its owner alone");
    return notes;
  }

  exchanges(id: string, token: string): Exchange[] {
    const remote = this.entries.get(id)?.match.remoteSeats.find((seat) => seat.token.matches(token));
    if (!remote)
      throw new Refusal(403, "what a bot sent is for its owner alone, and only while the match's room is open");
    return remote.exchanges.list();
  }

  async list(): Promise<MatchSummary[]> {
    const here = this.openMatches.filter(({ plan }) => !plan.unlisted).map((match) => match.summary);
    const elsewhere = (await this.peers.rooms<{ summary?: MatchSummary }>('match'))
      .flatMap(({ metadata }) => metadata?.summary ?? [])
      .filter(({ id, status }) => status !== 'finished' && !this.entries.has(id));
    const open = [...elsewhere, ...here].reverse().sort((a, b) => b.createdAt.localeCompare(a.createdAt));
    return [...open, ...(await this.archive.recent(RECENT_MATCHES))];
  }

  async summary(id: string): Promise<MatchSummary> {
    const summary = this.listed(id)?.match.summary ?? (await this.archive.summary(id));
    if (summary) return summary;
    if (this.peers.connected) throw new Refusal(404, `there is no match ${quote(id)}`);
    throw new Refusal(503, "Redis does not answer or refuses writes, so other servers' matches cannot be found");
  }

  async replay(id: string): Promise<Uint8Array> {
    if ((await this.summary(id)).status !== 'finished')
      throw new Refusal(409, 'the replay is secret until the match is over');
    await this.entries.get(id)?.archived;
    const replay = await this.archive.replay(id);
    if (!replay) throw new Refusal(404, 'the match ended without a result, so it has no replay');
    return replay;
  }

  async join(
    id: string,
    { token, view, key, attended }: JoinRequest,
    visitor = OPERATOR,
  ): Promise<matchMaker.ISeatReservation> {
    const { match, room } = await this.findEntry(id);
    // The token of an online bot's seat is its author's key to the match.
    const proof =
      token ??
      (match.remoteSeats.some((remote) => remote.isKeptForBot && remote.token.matches(key ?? '')) ? key : null);
    const seat = typeof proof === 'string' ? seatOf(match, proof) : undefined;
    if (typeof view === 'number' && view >= match.plan.players.length)
      throw new Refusal(400, `view: this match has no seat ${view}`);
    if (view !== undefined && view !== seat && !match.open) {
      throw new Refusal(403, 'the fog stays down while a remote seat is playing, unless the match was created open');
    }
    const viewer = seat ?? view ?? (match.open ? 'all' : 'public');
    const readsLogs = seat === undefined && match.key.matches(key ?? '');
    const ticket = this.tickets.issue(visitor, seat === undefined ? undefined : match.remoteSeat(seat));
    const admission: Admission = { viewer, seat, readsLogs, attended, ticket: ticket.id };
    try {
      return await matchMaker.reserveSeatFor(await room, admission);
    } catch (error) {
      ticket.end();
      throw error;
    }
  }

  /** Settles when the match is over and stored, if that ends it. */
  async resign(id: string, token: string): Promise<void> {
    const entry = this.listed(id);
    if (!entry) await this.summary(id);
    if (!entry?.match.resign(seatOf(entry.match, token)))
      throw new Refusal(409, 'the match is already over for this seat, so it cannot resign');
    if (entry.match.resignations.endMatch) await entry.archived;
  }

  /** A listed match whose room is on this server. */
  local(id: string): LiveMatch | undefined {
    return this.listed(id)?.match;
  }

  /** A seat's token opens even an unlisted match. */
  async findSeat(id: string, token: string): Promise<{ match: LiveMatch; seat: number }> {
    const { match } = this.entries.get(id) ?? (await this.findEntry(id));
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
    await Promise.all([...this.entries.values()].map(({ archived }) => archived));
  }

  get openMatches(): LiveMatch[] {
    return [...this.entries.values()].map(({ match }) => match).filter(({ status }) => status !== 'finished');
  }

  private listed(id: string): Entry | undefined {
    const entry = this.entries.get(id);
    return entry?.match.plan.unlisted ? undefined : entry;
  }

  private async findEntry(id: string): Promise<Entry> {
    const entry = this.listed(id);
    if (entry) return entry;
    await this.summary(id);
    throw new Refusal(410, 'the match is over and its room has closed: watch its replay instead');
  }

  private startCasual(plan: LivePlan, claim: MatchClaim, player?: string): LiveMatch {
    const replaced = [...this.entries.values()].findLast((entry) => player !== undefined && entry.player === player);
    this.matchShares.admit(claim, replaced?.claim);
    replaced?.match.cancel('Its player began another match.');
    const requester = { visitor: claim.visitor, interactive: claim.interactive };
    for (const bot of plan.players) if (bot instanceof ThreadedPlayer) bot.requester = requester;
    claim.match = new LiveMatch({
      ...plan,
      schedule: (job) => this.steps.add(requester, job),
      onMoves: (moves) => {
        plan.onMoves?.(moves);
        if (claim.countMoves(moves)) this.matchShares.shed();
      },
    });
    return claim.match;
  }

  private async archiveWhenOver(match: LiveMatch, room: Promise<IRoomCache>, claim?: MatchClaim): Promise<void> {
    const replay = (await match.finished.catch(logFailureOf(match)))?.replay;
    if (claim) this.matchShares.release(claim);
    const [opening] = await Promise.allSettled([room]);
    if (opening.status === 'rejected') return this.clear(match);
    const save = async (): Promise<void> =>
      this.archive.save({ summary: match.summary, replay: replay && writeReplay(replay) });
    if (!match.plan.unlisted) await save().catch(logFailureOf(match));
    this.linger(match, claim);
  }

  /** Keeps the room for a while, so that those who come late see the end. */
  private linger(match: LiveMatch, claim?: MatchClaim): void {
    const room = {
      visitor: claim?.visitor ?? OPERATOR,
      memoryMb: claim?.memoryMb ?? 0,
      working: false,
      interactive: false,
      get unattendedMs(): number {
        return match.unattendedMs;
      },
      evict: (): void => {
        clearTimeout(timer);
        this.lingerShares.release(room);
        this.clear(match);
      },
    };
    const timer = setTimeout(room.evict, LIMITS.lingerMs).unref();
    this.lingerShares.add(room);
    this.lingerShares.shed();
  }

  private clear(match: LiveMatch): void {
    const disconnect = async (): Promise<unknown> => matchMaker.getLocalRoomById(match.id)?.disconnect();
    this.entries.delete(match.id);
    this.keptLogs.keep(match);
    disconnect().catch(logFailureOf(match));
  }
}

function logFailureOf({ id }: LiveMatch): (error: unknown) => undefined {
  return (error) => {
    if (!(error instanceof Cancellation)) log.error({ err: error, match: id }, 'a match failed');
  };
}

function seatOf(match: LiveMatch, token: string): number {
  return seatWith({ tokens: match.plan.players.map((_, seat) => match.remoteSeat(seat)?.token) }, token);
}
