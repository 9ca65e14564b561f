import { z } from 'zod';
import { bySeat, seatNumber } from '../game/seat-shapes.ts';
import { ranksOf } from '../game/seats.ts';

export const VERDICTS = ['ok', 'crashed', 'timeout', 'memory', 'protocol', 'disconnected', 'build-failed'] as const;
export type Verdict = (typeof VERDICTS)[number];

const seatResult = z.object({
  name: z.string(),
  score: z.number(),
  /** 1 plus the number of seats that did better. A result that was stored without it is given it when read. */
  rank: z.int().default(0),
  verdict: z.enum(VERDICTS),
  /** Missed deadlines. */
  skipped: z.int(),
  /** Cancelled commands. */
  alerts: z.int(),
  /** A sentence on a verdict other than `ok`. It is public, so it never quotes the bot's log. */
  why: z.string().optional(),
  /** Present if the seat gave the match up. */
  resigned: z.literal(true).optional(),
});

const resultFields = z.object({
  game: z.string(),
  map: z.string(),
  seed: z.string(),
  turns: z.int(),
  winner: seatNumber.nullable(),
  reason: z.string(),
  seats: bySeat(seatResult),
  figures: z.record(z.string(), bySeat(z.number())).optional(),
});

export type MatchResult = z.infer<typeof resultFields>;

export const matchResult = resultFields.overwrite(withRanks);

function withRanks(result: MatchResult): MatchResult {
  const ranks = ranksOf(
    result.seats.map(({ score }) => score),
    result.winner,
  );
  return { ...result, seats: result.seats.map((seat, at) => (seat.rank === 0 ? { ...seat, rank: ranks[at] } : seat)) };
}
