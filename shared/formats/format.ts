import type { Pair } from '../game/seats.ts';

/** Entrants are numbered from 0 in the order of their seeding. */
export interface Pairing {
  /** Names the pairing for good, so that its result can be stored and found again. */
  readonly key: string;
  /** From 1. */
  readonly round: number;
  /** Its sides, of which there are one to eight. */
  readonly entrants: readonly number[];
  /** Whether it must have a winner. */
  readonly decisive: boolean;
  readonly result?: SeriesResult;
}

/** What settles a level series that must have a winner, in order: more games, the total score, the better seed. */
export const DECIDERS = ['games', 'score', 'seed'] as const;
export type Decider = (typeof DECIDERS)[number];

/** Its lists are by side. */
export interface SeriesResult {
  /** The side that came first, unless it shares that place. */
  readonly winner: number | null;
  readonly gamesWon: readonly number[];
  /** 1 plus the number of sides that did better. Only a series of more than two has them: see `ranksIn`. */
  readonly ranks?: readonly number[];
  /** Absent when it needed no tie-break. */
  readonly decidedBy?: Decider;
  /** Absent from a walkover. */
  readonly totals?: Totals;
}

/** Sums over the games of a series. */
export interface Totals {
  readonly games: number;
  readonly scores: readonly number[];
  /** Games that ended with a verdict other than `ok`. */
  readonly faults: readonly number[];
  readonly figures: Readonly<Record<string, readonly number[]>>;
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
  get(key: string, entrants: readonly number[]): SeriesResult | undefined;
}

/** What a contest may change about a format. docs/contests.md describes each. */
export interface Rules {
  /** How many entrants meet in a series, if not two. `checkSeats` says which formats can do that. */
  readonly seats?: number;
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
  entrants: readonly number[],
  decisive: boolean,
  results: Results,
): Pairing {
  const key = `${place}:${entrants.join('-')}`;
  return { key, round, entrants, decisive, result: results.get(key, entrants) };
}

export function ranksIn({ winner, gamesWon, ranks }: Omit<SeriesResult, 'totals'>): readonly number[] {
  return ranks ?? gamesWon.map((_, side) => (winner === null || winner === side ? 1 : 2));
}

/** In the order of a record. */
export const OUTCOMES = ['won', 'drew', 'lost'] as const;

/** Which of `OUTCOMES`: first place alone, a share of it, or any other. */
export function outcomeOf(ranks: readonly number[], side: number): 0 | 1 | 2 {
  if (ranks[side] > 1) return 2;
  return ranks.filter((rank) => rank === 1).length > 1 ? 1 : 0;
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
