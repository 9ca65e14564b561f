import { setImmediate as nextPass, setTimeout as sleep } from 'node:timers/promises';
import type { Game } from '../../shared/game/contract.ts';
import { RulesError } from '../../shared/game/rules.ts';
import type { Pair } from '../../shared/game/seats.ts';
import { startGame, type Terms } from '../../shared/game/setup.ts';
import type { Replay } from '../../shared/replay/file.ts';
import { Recorder } from '../../shared/replay/record.ts';
import { type RankedOutcome, rankedOutcome } from '../../shared/replay/resignation.ts';
import type { MatchResult } from '../../shared/replay/result.ts';
import type { Fault, Player, Usage } from '../bots/player.ts';
import type { Resignations } from './resignations.ts';
import { SeatClock } from './seat-clock.ts';

/** How long a seat without a clock may be silent before `onStall` is told. */
export const STALL_MS = 3000;
/** A bot that is ahead at the end is listened to for this long, in case it is printing for ever. */
const FLOOD_WATCH_MS = 300;
/** A match that waits for nobody lets the event loop run this often, or no timer could abort it. */
const BUSY_MS = 10;

/** The moves of another match, and how many of its turns to take from them. */
export interface History {
  readonly moves: Readonly<Replay['moves']>;
  readonly turn: number;
}

export interface MatchPlan {
  readonly game: Game;
  readonly terms: Terms;
  /** By seat. */
  readonly players: readonly Player[];
  /** Called as each turn opens. The turn is played no sooner than this settles. */
  pace?(): Promise<void>;
  /** Called with the first state, and after each complete turn. The state is only to be read. */
  onTurn?(state: unknown): void;
  /** Called before a turn opens. Nobody is asked to move until what it returns, if anything, has settled. */
  hold?(state: unknown): Promise<void> | undefined;
  onFault?(seat: number, fault: Fault): void;
  onStall?(seat: number): void;
  /** In a recorded match, called after each complete turn with all the moves so far. */
  onMoves?(moves: Readonly<Replay['moves']>): void;
  /** Moves to play, unpaced, in place of the players' first ones. The players are asked all the same, so that they keep up. */
  readonly opening?: Readonly<Replay['moves']>;
  /** Played before the players are asked anything: they take over where it ends. */
  readonly history?: History;
  readonly resignations?: Resignations;
  /** Whether to make a replay. */
  readonly record?: boolean;
  readonly signal?: AbortSignal;
  /** Runs the work of a step, at once or when the match's share of the thread allows. */
  schedule?(job: () => void): void;
}

export interface SeatReport extends Partial<Usage> {
  readonly slowestMoveMs: number;
  readonly fault?: Fault;
}

export interface MatchReport {
  readonly result: MatchResult;
  readonly seats: SeatReport[];
  readonly replay?: Replay;
  /** For the next game of a series. */
  readonly memories?: Pair<string>;
}

/** Plays a match to its end. A bot's fault is part of the result. It rejects only if the host fails or it is aborted. */
export async function runMatch(plan: MatchPlan): Promise<MatchReport> {
  const loop = new MatchLoop(plan);
  const abort = (): void => loop.abort(plan.signal?.reason);
  const stallWatch = plan.onStall && setInterval(() => loop.reportStalls(), STALL_MS / 6);
  plan.signal?.addEventListener('abort', abort);
  try {
    plan.signal?.throwIfAborted();
    return await loop.play();
  } catch (error) {
    await Promise.allSettled(loop.seatClocks.map((seatClock) => seatClock.close(false)));
    if (error instanceof RulesError) error.message += ` (turn ${loop.turn}, seed ${plan.terms.seed})`;
    throw error;
  } finally {
    clearInterval(stallWatch);
    plan.signal?.removeEventListener('abort', abort);
  }
}

function readMove(game: Game, text: string | null = null): unknown {
  return text === null ? null : game.notation.read(text);
}

class MatchLoop {
  readonly seatClocks: readonly SeatClock[];
  /** How many turns are complete. */
  turn = 0;
  private readonly stalled = new Set<number>();
  private failure: { error: unknown } | undefined;
  private wake: (() => void) | undefined;
  private cutWaitShort: (() => void) | undefined;

  constructor(private readonly plan: MatchPlan) {
    this.seatClocks = plan.players.map(
      (player, seat) =>
        new SeatClock(
          player,
          plan.game.clock.late,
          {
            settled: () => this.isWaiting || this.wake?.(),
            abort: (error) => this.abort(error),
            faulted: (fault) => plan.onFault?.(seat, fault),
          },
          plan.game.allowance?.(),
        ),
    );
  }

  async play(): Promise<MatchReport> {
    const { game, players, pace, hold, onTurn, onMoves, record, signal, history, resignations } = this.plan;
    const terms = { ...this.plan.terms, seats: players.length };
    const opening = this.plan.opening?.toReversed() ?? [];
    const { seatClocks } = this;
    const state = startGame(game, terms);
    const recorder = record ? new Recorder(game, terms) : undefined;
    // Standard error is a pipe of its own: one more pass of the event loop files its lines under the right turn.
    const keepsLogs = players.some((player) => player.botLog);

    // A player that thinks on this thread goes first, so that its thinking is on nobody else's clock.
    const askingOrder = [...players.keys()].sort((a, b) => Number(!players[a].blocks) - Number(!players[b].blocks));

    await this.until(Promise.all(seatClocks.map(async (seatClock) => seatClock.player.start(seatClock))));
    this.turn = game.turn(state);
    if (history) await this.playHistory(history, state, recorder);
    this.followResignations();
    onTurn?.(state);
    let opensTurn = true;
    let busySince = performance.now();
    const step = (seats: readonly number[], moves: unknown[]): void => {
      const { turn } = this;
      // A resignation between two turns ends the match there. One within a turn lets the turn finish.
      if (opensTurn && resignations?.endMatch) return;
      recorder?.step(seats, moves);
      game.step(state, moves);
      this.turn = game.turn(state);
      const isOver = game.toMove(state).length === 0;
      if (isOver) resignations?.close();
      opensTurn = this.turn !== turn || isOver;
      if (!opensTurn) return;
      recorder?.turn(state);
      if (recorder) onMoves?.(recorder.moves);
      onTurn?.(state);
    };
    for (let seats = game.toMove(state); seats.length > 0; seats = game.toMove(state)) {
      if (opensTurn && resignations?.endMatch) {
        recorder?.cutShort(state);
        break;
      }
      const held = opensTurn ? hold?.(state) : undefined;
      if (held) await this.untilResigned(held);
      const tick = opensTurn && opening.length === 0 ? pace?.() : undefined;
      for (const seat of askingOrder) {
        if (seats.includes(seat) && !seatClocks[seat].fault) seatClocks[seat].ask(game.sight(state, seat));
      }
      if (this.isWaiting && !this.failure) {
        await this.woken();
        if (keepsLogs) await nextPass();
      } else if (signal && !tick && performance.now() - busySince > BUSY_MS) {
        await nextPass();
        busySince = performance.now();
      }
      if (tick) await this.untilResigned(tick);
      if (this.failure) throw this.failure.error;

      const moves = seatClocks.map((seatClock, seat) => (seats.includes(seat) ? seatClock.take() : null));
      for (const seat of opening.length > 0 ? seats : []) moves[seat] = readMove(game, opening.pop());
      if (this.plan.schedule) await this.scheduled(() => step(seats, moves));
      else step(seats, moves);
    }

    if (seatClocks.some((seatClock) => seatClock.ahead && !seatClock.fault)) await sleep(FLOOD_WATCH_MS);
    for (const seatClock of seatClocks) {
      const breach = seatClock.fault || resignations?.endMatch ? undefined : await seatClock.player.lastLook?.();
      if (breach) seatClock.fail(breach);
    }
    const usage = await Promise.all(seatClocks.map((seatClock) => seatClock.close(true)));
    const outcome = rankedOutcome(game, state, resignations?.list);
    const result = this.resultOf(outcome, game.turn(state));
    const seats = seatClocks.map(({ slowestMoveMs, fault }, seat) => ({ ...usage[seat], slowestMoveMs, fault }));
    return {
      result,
      seats,
      memories: outcome.memories,
      replay: recorder?.finish(
        result,
        seatClocks.map(({ unsent }) => unsent),
        resignations?.list,
      ),
    };
  }

  abort(error: unknown): void {
    this.failure ??= { error };
    this.wake?.();
  }

  reportStalls(): void {
    for (const [seat, { player, waiting, owedMs }] of this.seatClocks.entries()) {
      if (player.timing || !waiting || owedMs < STALL_MS || this.stalled.has(seat)) continue;
      this.stalled.add(seat);
      this.plan.onStall?.(seat);
    }
  }

  /** A turn at a time, so that a long history holds up no other match. */
  private async playHistory({ moves, turn }: History, state: unknown, recorder?: Recorder): Promise<void> {
    const { game, schedule, onMoves } = this.plan;
    let played = 0;
    const playTurn = (): void => {
      for (const begun = this.turn; this.turn === begun; this.turn = game.turn(state)) {
        const seats = game.toMove(state);
        if (played >= moves.length) throw new Error(`the history has no moves for turn ${begun}`);
        const step = this.seatClocks.map((): unknown => null);
        for (const seat of seats) {
          step[seat] = readMove(game, moves[played++]);
          this.seatClocks[seat].pass();
        }
        recorder?.step(seats, step);
        game.step(state, step);
      }
      recorder?.turn(state);
    };
    while (this.turn < turn) {
      if (schedule) await this.scheduled(playTurn);
      else playTurn();
    }
    if (recorder) onMoves?.(recorder.moves);
  }

  /** A seat that has resigned is asked for no more moves. Nor is anyone, once that has decided the match. */
  private followResignations(): void {
    const { resignations } = this.plan;
    if (!resignations) return;
    resignations.onAdd = (seat) => {
      for (const seatClock of resignations.endMatch ? this.seatClocks : [this.seatClocks[seat]])
        seatClock.close(true).catch((error: unknown) => this.abort(error));
      if (resignations.endMatch) this.cutWaitShort?.();
    };
    for (const { seat } of resignations.list) resignations.onAdd(seat);
  }

  private untilResigned(work: Promise<unknown>): Promise<void> {
    const { resignations } = this.plan;
    if (!resignations) return this.until(work);
    return this.until(
      new Promise<void>((resolve, reject) => {
        this.cutWaitShort = resolve;
        work.then(() => resolve(), reject);
        if (resignations.endMatch) resolve();
      }),
    );
  }

  private get isWaiting(): boolean {
    return this.seatClocks.some(({ waiting }) => waiting);
  }

  private woken(): Promise<void> {
    return new Promise((resolve) => {
      this.wake = resolve;
    });
  }

  private scheduled(work: () => void): Promise<void> {
    const done = new Promise<void>((resolve, reject) =>
      this.plan.schedule?.(() => {
        try {
          if (!this.failure) work();
          resolve();
        } catch (error) {
          reject(error);
        }
      }),
    );
    return this.until(done);
  }

  /** Waits for `work`, unless the match is aborted first. */
  private async until(work: Promise<unknown>): Promise<void> {
    let done = false;
    const finish = (): void => {
      done = true;
      this.wake?.();
    };
    work.then(finish, (error: unknown) => this.abort(error));
    while (!done && !this.failure) await this.woken();
    if (this.failure) throw this.failure.error;
  }

  private resultOf({ winner, reason, scores, alerts, ranks, figures }: RankedOutcome, turns: number): MatchResult {
    const { game, terms, resignations } = this.plan;
    const seats = this.seatClocks.map(({ player, fault, skipped }, seat) => {
      const verdict = fault?.verdict ?? 'ok';
      return {
        name: player.name,
        score: scores[seat],
        rank: ranks[seat],
        verdict,
        skipped,
        alerts: alerts[seat],
        ...(fault && { why: fault.why }),
        ...(resignations?.has(seat) && { resigned: true as const }),
      } as const;
    });
    return {
      game: game.id,
      map: terms.map.name,
      seed: String(terms.seed),
      turns,
      winner,
      reason,
      seats,
      ...(figures && { figures }),
    };
  }
}
