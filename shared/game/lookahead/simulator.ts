import { copyJson } from '../json.ts';
import type { Random } from '../random.ts';
import type { Rules } from '../rules.ts';

/** A throw takes as long as many steps. */
const STEPS_A_THROW = 50;

/** Plays imagined matches for one seat, with that seat's own generator, and counts the steps that it takes. */
export class Simulator {
  steps = 0;

  constructor(
    readonly rules: Rules,
    readonly seat: number,
    readonly seats: number,
    readonly random: Random,
    /** Starts a match like the real one, with nothing of its seed. */
    private readonly begin: () => unknown,
  ) {}

  start(): unknown {
    this.steps++;
    return copyJson(this.begin());
  }

  copy(state: unknown): unknown {
    this.steps++;
    return copyJson(state);
  }

  sight(state: unknown): unknown {
    return this.rules.sight(state, this.seat);
  }

  isToMove(state: unknown): boolean {
    return this.rules.toMove(state).includes(this.seat);
  }

  legalMoves(state: unknown, seat: number): readonly unknown[] {
    return this.rules.legalMoves?.(this.rules.sight(state, seat), seat) ?? [];
  }

  /** Every mover but the `chooser`, which plays `move`, picks at random. */
  step(state: unknown, movers: readonly number[], chooser?: number, move?: unknown): void {
    const moves: unknown[] = new Array(this.seats).fill(null);
    for (const seat of movers) {
      moves[seat] = seat === chooser ? move : (this.random.pick(this.legalMoves(state, seat)) ?? null);
    }
    this.steps++;
    this.rules.step(state, moves, this.random);
  }

  /**
   * An imagined state may be one that no match can reach, so rules that throw on it are not at fault. A RangeError means
   * that they hung or ran out of room, which is too slow to risk again, so it spends all the steps that there will ever be.
   */
  attempt<T>(imagine: () => T): T | undefined {
    if (this.steps === Number.POSITIVE_INFINITY) return undefined;
    try {
      return imagine();
    } catch (error) {
      const hasHung = error instanceof Error && error.cause instanceof RangeError;
      this.steps += hasHung ? Number.POSITIVE_INFINITY : STEPS_A_THROW;
      return undefined;
    }
  }
}
