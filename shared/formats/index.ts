import { doubleElimination, singleElimination } from './elimination.ts';
import type { Format } from './format.ts';
import { continuousRoundRobin, roundRobin, waves } from './round-robin.ts';
import { swiss } from './swiss.ts';

/** The formats that a draw describes. A ladder has no end and no fixed pairings: see ladder.ts. */
export const FORMATS = {
  'round-robin': roundRobin,
  'continuous-round-robin': continuousRoundRobin,
  'single-elimination': singleElimination,
  'double-elimination': doubleElimination,
  swiss,
  waves,
} as const satisfies Record<string, Format>;

export type FormatName = keyof typeof FORMATS;
