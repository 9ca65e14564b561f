import { doubleElimination, singleElimination } from './elimination.ts';
import type { Format } from './format.ts';
import { roundRobin } from './round-robin.ts';
import { swiss } from './swiss.ts';

export const FORMATS = {
  'round-robin': roundRobin,
  'single-elimination': singleElimination,
  'double-elimination': doubleElimination,
  swiss,
} as const satisfies Record<string, Format>;

export type FormatName = keyof typeof FORMATS;
