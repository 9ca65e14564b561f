export const SEATS = [0, 1] as const;
export type Seat = (typeof SEATS)[number];

/** One value for each seat. */
export type Pair<T> = [T, T];

/** Who is looking: a seat, the public (only what the rules tell both sides), or all-seeing. */
export const VIEWERS = [0, 1, 'public', 'all'] as const;
export type Viewer = (typeof VIEWERS)[number];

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
