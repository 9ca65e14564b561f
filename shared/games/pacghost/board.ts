export const SIZE = 40;
export const CELL_COUNT = SIZE * SIZE;

/** How far a piece sees, and how far a bomb or a power field reaches, along each axis. */
export const SIGHT_REACH = 3;
export const FIELD_REACH = 2;

/** Where a cell is: y * SIZE + x, with y running down. */
export type Place = number;
export const NOWHERE: Place = -1;

export const PLACES: readonly Place[] = Array.from({ length: CELL_COUNT }, (_, place) => place);

/** Both coordinates wrap. */
export function placeAt(x: number, y: number): Place {
  return ((y + SIZE) % SIZE) * SIZE + ((x + SIZE) % SIZE);
}

export function xOf(place: Place): number {
  return place % SIZE;
}

export function yOf(place: Place): number {
  return Math.floor(place / SIZE);
}

export function describePlace(place: Place): string {
  return `(${xOf(place)}, ${yOf(place)})`;
}

export function halfTurn(place: Place): Place {
  return CELL_COUNT - 1 - place;
}

export const DIRECTIONS = ['L', 'R', 'U', 'D'] as const;
export type Direction = (typeof DIRECTIONS)[number];

export const OFFSETS = { L: { x: -1, y: 0 }, R: { x: 1, y: 0 }, U: { x: 0, y: -1 }, D: { x: 0, y: 1 } } as const;

/** The next cell in a direction. Beyond the border it is the far cell, or without wrapping NOWHERE. */
export function neighbour(place: Place, direction: Direction, wraps: boolean): Place {
  const x = xOf(place) + OFFSETS[direction].x;
  const y = yOf(place) + OFFSETS[direction].y;
  return wraps || onBoard(x, y) ? placeAt(x, y) : NOWHERE;
}

export function onBoard(x: number, y: number): boolean {
  return x >= 0 && x < SIZE && y >= 0 && y < SIZE;
}

/** Gives the square around any centre, row by row, and works each one out only once. */
function squares(reach: number, wraps: boolean): (centre: Place) => readonly Place[] {
  const known: Place[][] = [];
  return (centre) => {
    if (known[centre]) return known[centre];
    const square: Place[] = [];
    for (let y = yOf(centre) - reach; y <= yOf(centre) + reach; y++) {
      for (let x = xOf(centre) - reach; x <= xOf(centre) + reach; x++) {
        if (wraps || onBoard(x, y)) square.push(placeAt(x, y));
      }
    }
    known[centre] = square;
    return square;
  };
}

export const windowAround = squares(SIGHT_REACH, true);
export const powerFieldAround = squares(FIELD_REACH, true);
export const blastAround = squares(FIELD_REACH, false);

/** The larger of the distances along the two axes, without wrapping: the measure of a bomb's reach. */
export function separation(a: Place, b: Place): number {
  return Math.max(Math.abs(xOf(a) - xOf(b)), Math.abs(yOf(a) - yOf(b)));
}
