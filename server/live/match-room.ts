import { type Client, Room } from '@colyseus/core';
import { z } from 'zod';
import { type MatchSummary, tickLength } from '../../shared/api/matches.ts';
import { branchOf, SENT_AWAY } from '../../shared/api/room.ts';
import { InputError, reading } from '../../shared/base/errors.ts';
import { checkShape } from '../../shared/base/validate.ts';
import type { Viewer } from '../../shared/game/seats.ts';
import { LIMITS } from '../base/limits.ts';
import { log } from '../base/log.ts';
import { drop, keepAlive, socketOf } from '../match/keep-alive.ts';
import type { Breakpoints } from './breakpoints.ts';
import type { LiveMatch } from './live-match.ts';
import type { Pacer } from './pacer.ts';
import { type SyncedRoot, SyncedState } from './state.ts';
import type { Tickets } from './tickets.ts';

/** What the join route has allowed a client. It never comes from the client itself. */
export interface Admission {
  readonly viewer: Viewer;
  readonly seat?: number;
  readonly readsLogs: boolean;
  /** The client is a person's page, which says when they are ready. */
  readonly attended?: boolean;
  /** The id of its ticket, as Colyseus copies an admission through JSON. */
  readonly ticket: string;
}

const PLACE_LOST = 'The server is full, and your address has more than its share of spectators.';

const moveMessage = z.object({ turn: z.int(), text: z.string() });

/** Shows one match to its clients, a patch a turn, and passes on the moves of people. */
export class MatchRoom extends Room<{ state: SyncedRoot; metadata: { summary?: MatchSummary } }> {
  override autoDispose = false;
  override patchRate = null;
  override maxMessagesPerSecond = LIMITS.messagesPerSecond;

  private match!: LiveMatch;
  private tickets!: Tickets;
  private synced!: SyncedState;
  private shownState: unknown;
  private readonly admissions = new Map<Client, Admission>();

  override onCreate({ match, tickets }: { match: LiveMatch; tickets: Tickets }): void {
    const { game, moveMs = 0, countdownMs = 0, history } = match.plan;
    const firstTurn = history?.turn ?? 0;
    this.match = match;
    this.tickets = tickets;
    this.synced = new SyncedState(game, match.plan.players.length);
    this.state = Object.assign(this.synced.root, { game: game.id, firstTurn, moveMs, countdownMs, open: match.open });
    this.onMessage('move', (client, message: unknown) => this.answer(client, () => this.hear(client, message)));
    this.onMessage('ready', (client) => this.answer(client, () => match.pacer.ready(this.seatOf(client, 'be ready'))));
    this.onMessage('pause', (client, paused: unknown) => this.answer(client, () => this.setPaused(client, paused)));
    this.onMessage('pace', (client, tickMs: unknown) => this.answer(client, () => this.setPace(client, tickMs)));
    this.onMessage('resume', (client) => this.answer(client, () => this.breakpointsFor(client).resume()));
    this.onMessage('set', (client, text: unknown) =>
      this.answer(client, () => this.breakpointsFor(client).set(checkShape(z.string(), text))),
    );
    this.onMessage('*', (client) => client.send('problem', 'there is no such message'));
    match.on('change', () => this.publish());
    this.publish();
  }

  override onJoin(client: Client, admission: Admission): void {
    const ticket = this.tickets.find(admission.ticket);
    if (!ticket) throw new InputError(PLACE_LOST);
    ticket.use(() => {
      client.send('problem', PLACE_LOST);
      client.leave(SENT_AWAY, PLACE_LOST);
    });
    keepAlive(socketOf(client));
    this.admissions.set(client, admission);
    client.view = this.synced.viewFor(admission.viewer);
    if (!this.state[branchOf(admission.viewer)].ready) this.shownState = undefined;
    this.countPerson(admission, 1);
    this.match.countClient(1);
  }

  override onLeave(client: Client): void {
    const admission = this.admissions.get(client);
    if (!admission) return;
    this.admissions.delete(client);
    this.tickets.find(admission.ticket)?.end();
    this.match.countClient(-1);
    this.countPerson(admission, -1);
  }

  /** Colyseus drops a client whose bytes it cannot decode; this keeps any other failure to that client too. */
  override onUncaughtException(error: Error): void {
    // Colyseus's wrapper carries the whole client or match, secrets included.
    const cause = error.cause ?? error;
    if (!(cause instanceof InputError)) log.error({ err: cause, match: this.roomId }, 'a room failed');
  }

  private countPerson({ seat, attended }: Admission, change: 1 | -1): void {
    const { match } = this;
    const remote = seat === undefined ? undefined : match.remoteSeat(seat);
    if (seat === undefined || !remote) return;
    remote.countPerson(change);
    if (attended && remote.occupant === 'person') match.pacer.awaitReady(seat);
    if (attended && match.pausable && remote.isOpen && remote.occupant === 'vacant') match.pacer.setAway(true);
  }

  private hear(client: Client, message: unknown): void {
    const remote = this.match.remoteSeat(this.seatOf(client, 'move'));
    remote?.hearPerson(reading('move', () => checkShape(moveMessage, message)));
  }

  private seatOf(client: Client, deed: string): number {
    const seat = this.admissions.get(client)?.seat;
    if (seat === undefined) throw new InputError(`a spectator cannot ${deed}`);
    return seat;
  }

  private pacerFor(client: Client): Pacer {
    this.seatOf(client, 'pause the match or change its pace');
    if (this.match.pausable) return this.match.pacer;
    throw new InputError("only a match against the server's own bots can be paused or change its pace");
  }

  private setPace(client: Client, tickMs: unknown): void {
    this.pacerFor(client).tickMs = reading('pace', () => checkShape(tickLength, tickMs));
    this.publish();
  }

  private setPaused(client: Client, paused: unknown): void {
    const pacer = this.pacerFor(client);
    if (reading('pause', () => checkShape(z.boolean(), paused))) pacer.pause();
    else pacer.resume();
  }

  private breakpointsFor(client: Client): Breakpoints {
    const { breakpoints } = this.match;
    if (breakpoints && this.admissions.get(client)?.readsLogs) return breakpoints;
    throw new InputError('only the owner of a practice match can debug it');
  }

  private answer(client: Client, act: () => void): void {
    try {
      act();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      client.send('problem', error.message);
    }
  }

  private publish(): void {
    const { match, state } = this;
    const result = match.report ? JSON.stringify(match.report.result) : '';
    const isNewTurn = state.turn !== match.turn;
    if (state.status !== match.status && !match.plan.unlisted) this.tellPeers();
    Object.assign(state, { status: match.status, turn: match.turn, result, error: match.error ?? '' });
    const { pacer, pausable, rematch } = match;
    Object.assign(state, { tickMs: pacer.tickMs, phase: pacer.phase, pausable, rematch });
    state.breakpoints = match.breakpoints ? (match.breakpoints.paused ? 'paused' : 'armed') : 'off';
    for (const seat of match.plan.players.keys()) {
      Object.assign(state.seats[seat], match.seatState(seat));
      state[branchOf(seat)].answered = match.remoteSeat(seat)?.answered ?? -1;
    }
    if (match.state !== this.shownState) this.showTurn();
    this.shownState = match.state;

    if (isNewTurn) this.serveClients();
    this.broadcastPatch();
  }

  /** An operator's own rules may fail for a viewer that only a room asks about. */
  private showTurn(): void {
    try {
      this.synced.show(this.match.state);
    } catch (error) {
      this.match.fail(error);
    }
  }

  /** Other servers' lobbies list the match from this. */
  private tellPeers(): void {
    this.setMetadata({ summary: this.match.summary }).catch((error: Error) => this.onUncaughtException(error));
  }

  /** A client that has stopped reading is cut off; when it returns it starts from a full state. */
  private serveClients(): void {
    for (const [client, { readsLogs, seat }] of this.admissions) {
      const socket = socketOf(client);
      if (socket.bufferedAmount > LIMITS.unreadBytes) drop(socket, 'it has stopped reading');
      else if (readsLogs || (seat !== undefined && this.match.remoteSeat(seat)?.botLog))
        client.send('notes', this.match.notes(this.match.turn - 1, seat));
    }
  }
}
