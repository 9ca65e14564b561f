import { InputError } from '../../shared/base/errors.ts';
import type { Allowance, Clock, Sight } from '../../shared/game/contract.ts';
import type { Fault, Listener, Player, Usage } from '../bots/player.ts';

/** How many replies a bot may give before it has been asked for them. */
export const MAX_REPLIES_AHEAD = 5000;

export interface SeatEvents {
  /** A seat that was being waited for no longer is. */
  settled(): void;
  abort(error: unknown): void;
  faulted(fault: Fault): void;
}

/** One seat's side of the match: which replies it owes, its clock, and what becomes of a late reply. */
export class SeatClock implements Listener {
  fault: Fault | undefined;
  skipped = 0;
  slowestMoveMs = 0;
  /** Whether the step is being held up for this seat. */
  waiting = false;
  /** Whether the seat has given more replies than it was sent states. */
  ahead = false;
  /** The steps, counted from 0, whose states were dropped because the seat still owed a reply. */
  readonly unsent: number[] = [];

  private steps = 0;
  private sight: Sight | undefined;
  private answer: unknown = null;
  /** The state that the seat has been sent and has not answered. */
  private owed: Sight | undefined;
  private owedSince = 0;
  private early: unknown[] = [];
  private repliesToSpare = 0;
  private departure: Fault | undefined;
  private deadline: NodeJS.Timeout | undefined;
  private stopping: Promise<Usage | undefined> | undefined;
  private over = false;
  private limitMs: number | undefined;
  private clockHeld = false;

  constructor(
    readonly player: Player,
    private readonly late: Clock['late'],
    private readonly events: SeatEvents,
    private readonly allowance?: Allowance<unknown>,
  ) {}

  get owedMs(): number {
    return this.owed ? performance.now() - this.owedSince : 0;
  }

  ask(sight: Sight): void {
    const { timing, polled } = this.player;
    if (this.over) return;
    this.limitMs = this.sight ? timing?.moveMs : timing?.firstMoveMs;
    this.sight = sight;
    this.steps++;
    if (polled) return;
    this.waiting = true;
    if (!this.owed || this.late === 'latch') this.send(sight);
    if (this.waiting && this.departure) this.fail(this.departure);
    this.startClock();
  }

  /** Counts a step that was played before the player took the seat. */
  pass(): void {
    this.steps++;
  }

  holdClock(held: boolean): void {
    if (held === this.clockHeld) return;
    this.clockHeld = held;
    this.stopClock();
    this.startClock();
  }

  /** The seat's move for this step, or null if it has none. */
  take(): unknown {
    if (this.over) return null;
    const { player, sight, allowance } = this;
    const move = player.polled && sight && !this.fault ? (player.poll?.(sight) ?? null) : this.answer;
    this.answer = null;
    try {
      return move === null || !allowance ? move : allowance.admit(move);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.fail({ verdict: 'protocol', why: error.message });
      return null;
    }
  }

  reply(move: unknown): void {
    const { owed } = this;
    if (this.fault || this.over) return;
    this.ahead = ++this.repliesToSpare > 0;
    if (owed) this.noteTime();
    this.owed = undefined;

    if (this.late === 'latch' || (this.waiting && owed === this.sight)) {
      this.answer = move;
      this.settle();
    } else if (owed) {
      this.forget();
    } else if (this.early.push(move) > MAX_REPLIES_AHEAD) {
      this.fail({
        verdict: 'protocol',
        why: `it gave more than ${MAX_REPLIES_AHEAD} replies that nobody had asked for`,
      });
    }
  }

  forget(): void {
    this.owed = undefined;
    if (this.waiting && this.player.polled) this.settle();
    if (this.waiting && this.sight) this.send(this.sight);
  }

  fail(fault: Fault): void {
    if (this.fault || this.over) return;
    this.fault = fault;
    this.early = [];
    this.stopping = this.player.stop(false);
    this.stopping?.catch((error: unknown) => this.abort(error));
    this.events.faulted(fault);
    this.settle();
  }

  leave(fault: Fault): void {
    this.departure = fault;
    if (this.waiting) this.fail(fault);
  }

  abort(error: unknown): void {
    this.events.abort(error);
  }

  /** Nothing that the player does from now on is held against it. */
  async close(politely: boolean): Promise<Usage | undefined> {
    this.over = true;
    this.settle();
    this.stopping ??= this.player.stop(politely);
    return this.stopping;
  }

  private send(sight: Sight): void {
    if (!this.owed) this.owedSince = performance.now();
    this.owed = sight;
    this.repliesToSpare--;
    this.player.botLog?.openTurn(sight.turn);
    this.player.send(sight);
    if (this.owed && this.early.length > 0) {
      this.repliesToSpare--;
      this.reply(this.early.shift());
    }
  }

  private noteTime(): void {
    const ms = performance.now() - this.owedSince;
    this.slowestMoveMs = Math.max(this.slowestMoveMs, ms);
    this.player.botLog?.answered(ms);
  }

  /** When the time is up, the event loop gets one more pass, so that a reply already in the pipe counts. */
  private startClock(): void {
    const { limitMs } = this;
    if (!this.waiting || this.clockHeld || limitMs === undefined) return;
    const deadline = setTimeout(() => setImmediate(() => this.deadline === deadline && this.expire(limitMs)), limitMs);
    this.deadline = deadline;
  }

  private expire(limitMs: number): void {
    const hangMs = this.player.timing?.hangMs ?? Number.POSITIVE_INFINITY;
    this.skipped++;
    if (this.owed !== this.sight) this.unsent.push(this.steps - 1);
    this.settle();
    this.player.missed?.();
    if (this.late === 'crash' && this.owed) {
      this.fail({ verdict: 'timeout', why: `it did not answer turn ${this.sight?.turn} within ${limitMs} ms` });
    } else if (this.owedMs >= hangMs) {
      this.fail({ verdict: 'timeout', why: `it owed one reply for ${hangMs / 1000} s` });
    }
  }

  private settle(): void {
    if (!this.waiting) return;
    this.waiting = false;
    this.stopClock();
    this.events.settled();
  }

  private stopClock(): void {
    clearTimeout(this.deadline);
    this.deadline = undefined;
  }
}
