import { z } from 'zod';
import type { Game, Outcome } from '../game/contract.ts';
import { seatNumber } from '../game/seat-shapes.ts';
import { ranksOf, seatNumbers } from '../game/seats.ts';

/** A seat gave up when `turn` turns were complete. It makes no move after that. */
export const resignation = z.object({ seat: seatNumber, turn: z.int().min(0) });
export type Resignation = z.infer<typeof resignation>;

export interface RankedOutcome extends Outcome {
  readonly ranks: readonly number[];
}

/** Whether so many resignations leave nobody to play against. */
export function endsMatch(resigned: number, seats: number): boolean {
  return resigned >= Math.max(1, seats - 1);
}

/** The rules' outcome, except that a seat that resigned comes after every seat that played on for longer. */
export function rankedOutcome(game: Game, state: unknown, resignations: readonly Resignation[] = []): RankedOutcome {
  const outcome = game.outcome(state);
  const { scores } = outcome;
  if (resignations.length === 0) return { ...outcome, ranks: ranksOf(scores, outcome.winner) };

  const seats = seatNumbers(scores.length);
  const lasted = seats.map((seat) => resignations.find((one) => one.seat === seat)?.turn ?? Number.POSITIVE_INFINITY);
  const stayed = seats.filter((seat) => lasted[seat] === Number.POSITIVE_INFINITY);
  const beats = (one: number, other: number): boolean =>
    stayed.includes(one) && stayed.includes(other) ? scores[one] > scores[other] : lasted[one] > lasted[other];
  const ranks = seats.map((seat) => 1 + seats.filter((other) => beats(other, seat)).length);
  const first = stayed.filter((seat) => ranks[seat] === 1);
  const winner = first.length === 1 ? first[0] : null;

  let reason = winner === null ? 'equal scores' : 'highest score of those who played on';
  if (stayed.length <= 1)
    reason = seats.length > 2 ? 'the others resigned' : `${game.sides[resignations[0].seat].name} resigned`;
  return { ...outcome, winner, reason, ranks };
}
