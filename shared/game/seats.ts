export const MAX_SEATS = 8;

/** Whatever hosts a match numbers its seats from 0. `Seat` and `Pair` are for what always has two: some games, and a series. */
export const SEATS = [0, 1] as const;
export type Seat = (typeof SEATS)[number];
export type Pair<T> = [T, T];

/** One value for each seat: a pair where `S` is `Seat`. A conditional type would keep a two-seat game from being a `Game`. */
export type BySeat<T, S extends number> = { 0: Pair<T>; 1: Pair<T>; [seat: number]: T[] }[S];

/** Who is looking: a seat, the public (only what the rules tell every side), or all-seeing. */
export type Viewer<S extends number = number> = S | 'public' | 'all';

export function seatNumbers(count: number): number[] {
  return Array.from({ length: count }, (_, seat) => seat);
}

export function viewersOf(seatCount: number): Viewer[] {
  return [...seatNumbers(seatCount), 'public', 'all'];
}

export function opponent(seat: Seat): Seat {
  return seat === 0 ? 1 : 0;
}

export function perSeat<T>(make: (seat: Seat) => T): Pair<T> {
  return [make(0), make(1)];
}

/** The seat with the larger value, or null when the two are equal. */
export function leader(values: readonly number[]): Seat | null {
  if (values[0] === values[1]) return null;
  return values[0] > values[1] ? 0 : 1;
}

/** For each seat, 1 plus the number that did better. Of two seats, the rules may name a winner whose score is not higher. */
export function ranksOf(scores: readonly number[], winner: number | null): number[] {
  if (scores.length === 2) return SEATS.map((seat) => (winner === opponent(seat) ? 2 : 1));
  return scores.map((score) => 1 + scores.filter((other) => other > score).length);
}
