import type { Pair, Seat } from '../seats.ts';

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
}

export interface Standing {
  /** From 1. Entrants that nothing separates share a rank. */
  readonly rank: number;
  readonly entrant: number;
  readonly points: number;
}

export interface Draw {
  /** Every pairing whose entrants are known, without byes. The contest is over when all have a result. */
  readonly pairings: readonly Pairing[];
  readonly standings: readonly Standing[];
}

export type Results = ReadonlyMap<string, SeriesResult>;

/**
 * A format keeps no state: it works the draw out afresh from the results so far. A key names the
 * entrants too, so taking a result away also undoes whatever followed from it.
 */
export type Format = (entrantCount: number, results: Results) => Draw;

export function pairing(
  place: string,
  round: number,
  entrants: Pair<number>,
  decisive: boolean,
  results: Results,
): Pairing {
  const key = `${place}:${entrants.join('-')}`;
  return { key, round, entrants, decisive, result: results.get(key) };
}
