import type { Pair, Seat } from '../game/seats.ts';

/** Entrants are numbered from 0 in the order of their seeding. */
export interface Pairing {
  /** Names the pairing for good, so that its result can be stored and found again. */
  readonly key: string;
  /** From 1. */
  readonly round: number;
  readonly entrants: Pair<number>;
  /** Whether it must have a winner. */
  readonly decisive: boolean;
  readonly result?: SeriesResult;
}

export interface SeriesResult {
  /** Which of the pairing's two entrants won. */
  readonly winner: Seat | null;
  readonly gamesWon: Pair<number>;
  /** Absent from a walkover. */
  readonly totals?: Totals;
}

/** Sums over the games of a series. */
export interface Totals {
  readonly games: number;
  readonly scores: Pair<number>;
  /** Games that ended with a verdict other than `ok`. */
  readonly faults: Pair<number>;
  readonly figures: Readonly<Record<string, Pair<number>>>;
}

export interface Standing {
  /** From 1. Entrants that nothing separates share a rank. */
  readonly rank: number;
  readonly entrant: number;
  readonly points: number;
  /** Series won, drawn and lost. */
  readonly record: readonly [number, number, number];
  /** What it was ranked by, in the order of the draw's `columns`. Larger is better. */
  readonly merits: readonly number[];
}

/** A place in a bracket: an entrant, a bye, or still to be decided. */
export type Slot = number | 'bye' | 'open';

export const SECTIONS = ['main', 'third place', 'upper', 'lower', 'final'] as const;
export type Section = (typeof SECTIONS)[number];

/** A box of a bracket as it is drawn, whether or not its entrants are known. */
export interface BracketNode {
  readonly section: Section;
  readonly round: number;
  /** Counts the rounds of its own section, from 1. */
  readonly step: number;
  readonly slots: Pair<Slot>;
  readonly pairing?: Pairing;
}

export interface Draw {
  /** Every pairing whose entrants are known, without byes. The contest is over when all have a result. */
  readonly pairings: readonly Pairing[];
  readonly standings: readonly Standing[];
  /** The names of the standings' merits. */
  readonly columns: readonly string[];
  /** How many rounds are planned. Ties may add more. */
  readonly rounds: number;
  readonly bracket?: readonly BracketNode[];
}

export interface Results {
  get(key: string, entrants: Pair<number>): SeriesResult | undefined;
}

/** What a contest may change about a format. docs/contests.md describes each. */
export interface Rules {
  readonly points?: { readonly win: number; readonly draw: number };
  readonly tieBreaks?: readonly string[];
  readonly rounds?: number;
  readonly cycles?: number;
  readonly thirdPlace?: boolean;
  readonly survivors?: number;
  readonly playOffAt?: number;
  /** For drawing lots. */
  readonly seed?: bigint;
  /** Each entrant's submission: a name that is new with every version, and when it was made. */
  readonly versions?: readonly { readonly name: string; readonly at: number }[];
  /** Pairings of an earlier part, among the same entrants, whose points carry over. */
  readonly carried?: readonly Pairing[];
}

/**
 * A format keeps no state: it works the draw out afresh from the results so far. A key names the
 * entrants too, so taking a result away also undoes whatever followed from it.
 */
export type Format = (entrantCount: number, results: Results, rules?: Rules) => Draw;

export function pairing(
  place: string,
  round: number,
  entrants: Pair<number>,
  decisive: boolean,
  results: Results,
): Pairing {
  const key = `${place}:${entrants.join('-')}`;
  return { key, round, entrants, decisive, result: results.get(key, entrants) };
}

export function numbered(count: number): number[] {
  return Array.from({ length: count }, (_, index) => index);
}

export interface Tally {
  points: number;
  /** Series won, drawn and lost. */
  readonly record: [number, number, number];
  games: number;
  gamesWon: number;
  gamesLost: number;
  scored: number;
  conceded: number;
  readonly figures: Record<string, number>;
  readonly opponents: number[];
}
