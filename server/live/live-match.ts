import { EventEmitter } from 'node:events';
import type { MatchSummary } from '../../shared/api/matches.ts';
import type { RoomFacts, SeatState, Status } from '../../shared/api/room.ts';
import type { Game } from '../../shared/game/contract.ts';
import type { Terms } from '../../shared/game/setup.ts';
import type { Notes } from '../../shared/replay/notes.ts';
import { newId, Secret } from '../base/secret.ts';
import type { Fault, Player } from '../bots/player.ts';
import { type MatchPlan, type MatchReport, runMatch } from '../match/loop.ts';
import { RemoteSeat } from '../match/remote-seat.ts';
import { Resignations } from '../match/resignations.ts';
import { Breakpoints } from './breakpoints.ts';
import { Pacer } from './pacer.ts';
import type { SeatLinks } from './seat-links.ts';

export interface LivePlan
  extends Pick<MatchPlan, 'onFault' | 'onStall' | 'onMoves' | 'opening' | 'history' | 'pace' | 'schedule'> {
  readonly game: Game;
  readonly terms: Terms;
  readonly players: readonly Player[];
  readonly tickMs: number;
  readonly moveMs?: number;
  /** Holds back the first turn, so that a person can find their pieces. */
  readonly countdownMs?: number;
  /** Lifts the fog for spectators even though a remote seat is playing. */
  readonly open?: boolean;
  /** Lets breakpoints pause the match, and whoever has its key change settings. */
  readonly practice?: boolean;
  /** Keeps it out of every route and out of the archive: a broadcast is the only way to see it. */
  readonly unlisted?: boolean;
  /** It came from a request that anyone may make, so its players may ask for a rematch. */
  readonly casual?: boolean;
  /** Holds the start until someone is watching. */
  readonly awaitsAudience?: boolean;
  /** How long to wait for the remote seats to connect. For ever if absent. */
  readonly waitMs?: number;
}

/** Ends a match for a reason that anyone may be told. */
export class Cancellation extends Error {}

/** A match on a server, from waiting for its seats to its end. It emits `change` whenever there is news. */
export class LiveMatch extends EventEmitter<{ change: [] }> {
  readonly id = newId();
  /** Opens the bots' logs. Only the command line that started a match is given it. */
  readonly key = new Secret();
  readonly open: boolean;
  readonly breakpoints: Breakpoints | undefined;
  readonly pacer: Pacer;
  readonly resignations: Resignations;
  readonly finished: Promise<MatchReport>;
  status: Status = 'waiting';
  /** The game's state after the latest complete turn. */
  state: unknown;
  report: MatchReport | undefined;
  error: string | undefined;
  rematch: RoomFacts['rematch'];

  private readonly createdAt = new Date().toISOString();
  private readonly faults: (Fault | undefined)[] = [];
  private readonly aborter = new AbortController();
  private watched = false;
  private clients = 0;
  private lastAttendedAt = performance.now();

  constructor(readonly plan: LivePlan) {
    super();
    this.open = plan.open === true || this.remoteSeats.length === 0;
    for (const remote of this.remoteSeats) remote.onChange = () => this.noticeVisit();
    const rules = plan.practice ? plan.game.debugger : undefined;
    this.breakpoints = rules && new Breakpoints(plan.game, rules, () => this.emit('change'));
    this.pacer = new Pacer(plan.tickMs, plan.countdownMs ?? 0, () => this.noticePhase());
    this.resignations = new Resignations(plan.players.length);
    this.rematch = plan.casual ? 'possible' : 'off';
    this.finished = this.play();
  }

  get remoteSeats(): RemoteSeat[] {
    return this.plan.players.filter((player) => player instanceof RemoteSeat);
  }

  /** The remote seats that are still in play, and that nobody is connected to. */
  get missingSeats(): number[] {
    return [...this.plan.players.keys()].filter((seat) => {
      const remote = this.remoteSeat(seat);
      return remote?.isOpen && remote.occupant === 'vacant' && !this.resignations.has(seat);
    });
  }

  get gameId(): string {
    return this.plan.game.id;
  }

  get tokens(): SeatLinks['tokens'] {
    const remotes = this.plan.players.map((_, seat) => this.remoteSeat(seat));
    return remotes.map((remote) => (remote?.isKeptForBot ? undefined : remote?.token));
  }

  /** Whether a pause or another pace would put nobody else out. */
  get pausable(): boolean {
    const [only, ...others] = this.remoteSeats;
    return only !== undefined && others.length === 0 && !only.isKeptForBot && !this.plan.unlisted;
  }

  get remoteLogBytes(): number {
    return this.remoteSeats.reduce((sum, { botLog }) => sum + (botLog?.bytes ?? 0), 0);
  }

  remoteSeat(seat: number): RemoteSeat | undefined {
    const player = this.plan.players[seat];
    return player instanceof RemoteSeat ? player : undefined;
  }

  seatState(seat: number): SeatState {
    const occupant = this.remoteSeat(seat)?.occupant ?? 'hosted';
    return {
      name: this.plan.players[seat].name,
      occupant,
      verdict: this.faults[seat]?.verdict ?? 'ok',
      resigned: this.resignations.has(seat),
      ready: !this.pacer.unready.has(seat),
    };
  }

  get turn(): number {
    return this.state === undefined ? (this.plan.history?.turn ?? 0) : this.plan.game.turn(this.state);
  }

  get summary(): MatchSummary {
    const { id, status, turn, createdAt, error, plan } = this;
    const names = plan.players.map(({ name }) => name);
    const { id: game, version: gameVersion } = plan.game;
    return { id, game, gameVersion, status, names, turn, createdAt, result: this.report?.result ?? null, error };
  }

  /** Of every seat, or of one with none for the others. */
  notes(firstTurn = 0, only?: number): Notes {
    return this.plan.players.map(({ botLog }, seat) =>
      botLog && seat === (only ?? seat) ? botLog.notes(firstTurn) : [],
    );
  }

  /** How long nobody has played or watched: 0 while somebody does. */
  get unattendedMs(): number {
    const attended = this.clients > 0 || this.remoteSeats.some(({ occupant }) => occupant !== 'vacant');
    return attended ? 0 : performance.now() - this.lastAttendedAt;
  }

  /** Counts a client that has joined the room (1) or left (-1). */
  countClient(change: 1 | -1): void {
    this.watched = true;
    this.clients += change;
    this.lastAttendedAt = performance.now();
    if (change > 0) this.emit('change');
  }

  /** Says whether it counts. */
  resign(seat: number): boolean {
    if (this.status === 'finished' || !this.resignations.add({ seat, turn: this.turn })) return false;
    this.pacer.ready(seat);
    if (this.pausable) this.pacer.resume();
    this.emit('change');
    return true;
  }

  /** Lets a match that is waiting begin without these remote seats. They resign, and so share the last place. */
  forfeit(seats: readonly number[], why: string): void {
    for (const seat of seats) this.remoteSeat(seat)?.forfeit(why);
    this.resignations.addAtStart(seats);
    this.emit('change');
  }

  offerRematch(): void {
    this.rematch = 'offered';
    this.emit('change');
  }

  cancel(why: string): void {
    this.aborter.abort(new Cancellation(why));
  }

  /** Ends the match as the host's fault. */
  fail(error: unknown): void {
    this.aborter.abort(error);
  }

  private noticePhase(): void {
    const { phase } = this.pacer;
    for (const remote of this.remoteSeats) remote.excuse(phase !== 'playing');
    this.emit('change');
  }

  private noticeVisit(): void {
    for (const seat of this.pacer.unready) if (this.remoteSeat(seat)?.occupant === 'bot') this.pacer.ready(seat);
    if (this.remoteSeats.every(({ occupant }) => occupant !== 'vacant')) this.pacer.setAway(false);
    this.lastAttendedAt = performance.now();
    this.emit('change');
  }

  private async play(): Promise<MatchReport> {
    const { plan } = this;
    try {
      await this.everyoneReady();
      this.report = await runMatch({
        ...plan,
        record: true,
        signal: this.aborter.signal,
        pace: plan.pace ?? (() => this.pacer.pace()),
        resignations: this.resignations,
        hold: (state) => this.breakpoints?.hold(state),
        onTurn: (state) => {
          this.status = 'running';
          this.state = plan.game.clone(state);
          this.concludeExchanges(state);
          this.emit('change');
        },
        onFault: (seat, fault) => {
          this.faults[seat] = fault;
          this.pacer.ready(seat);
          plan.onFault?.(seat, fault);
        },
      });
      return this.report;
    } catch (error) {
      this.error = error instanceof Cancellation ? error.message : 'The host failed, so the match does not count.';
      for (const remote of this.remoteSeats) remote.stop(false);
      throw error;
    } finally {
      this.pacer.stop();
      this.status = 'finished';
      this.emit('change');
    }
  }

  /** A seat that is to move is sent the sight after its last move anyway. */
  private concludeExchanges(state: unknown): void {
    const { game, players } = this.plan;
    for (const seat of players.keys()) {
      const exchanges = this.remoteSeat(seat)?.exchanges;
      if (exchanges?.awaitsConclusion && !game.toMove(state).includes(seat))
        exchanges.concluded(game.sight(state, seat));
    }
  }

  private everyoneReady(): Promise<void> {
    const { waitMs, awaitsAudience } = this.plan;
    const { signal } = this.aborter;
    const patience =
      waitMs === undefined ? undefined : setTimeout(() => this.cancel('Its players did not arrive.'), waitMs);
    return new Promise<void>((resolve, reject) => {
      const check = (): void => {
        const waits = this.missingSeats.length > 0 || (awaitsAudience && !this.watched);
        if (waits && !this.resignations.endMatch) return;
        this.off('change', check);
        resolve();
      };
      signal.addEventListener('abort', () => reject(signal.reason));
      this.on('change', check);
      check();
    }).finally(() => clearTimeout(patience));
  }
}
