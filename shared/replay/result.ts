import { z } from 'zod';
import { pair } from '../game/seat-shapes.ts';

const VERDICTS = ['ok', 'crashed', 'timeout', 'memory', 'protocol', 'disconnected', 'build-failed'] as const;
export type Verdict = (typeof VERDICTS)[number];

const seatResult = z.object({
  name: z.string(),
  score: z.number(),
  verdict: z.enum(VERDICTS),
  /** Missed deadlines. */
  skipped: z.int(),
  /** Cancelled commands. */
  alerts: z.int(),
  /** A sentence on a verdict other than `ok`. It is public, so it never quotes the bot's log. */
  why: z.string().optional(),
});

export const matchResult = z.object({
  game: z.string(),
  map: z.string(),
  seed: z.string(),
  turns: z.int(),
  winner: z.literal([0, 1]).nullable(),
  reason: z.string(),
  seats: pair(seatResult),
  figures: z.record(z.string(), pair(z.number())).optional(),
});

export type MatchResult = z.infer<typeof matchResult>;
