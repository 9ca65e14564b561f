/** What lies on a cell. The first four are also the food codes of the wire. */
export const EMPTY = 0;
export const POSITIVE = 1;
export const NEGATIVE = 2;
export const POWER = 3;
export const WALL = 4;
/** Only in a sight, where it is the whole cell. */
export const HIDDEN = 5;
export type Ground = number;

/** A cell's ground, bomb value and power value in one number, so that a board is one flat list. */
export type Cell = number;

const GROUND_BITS = 0b111;
const VALUE_BITS = 0b1111;
const BOMB_SHIFT = 3;
const POWER_SHIFT = 7;

export function cellOf(ground: Ground, bomb: number, power: number): Cell {
  return ground | (bomb << BOMB_SHIFT) | (power << POWER_SHIFT);
}

export function groundOf(cell: Cell): Ground {
  return cell & GROUND_BITS;
}

export function bombOf(cell: Cell): number {
  return (cell >> BOMB_SHIFT) & VALUE_BITS;
}

export function powerOf(cell: Cell): number {
  return (cell >> POWER_SHIFT) & VALUE_BITS;
}

/** POSITIVE, NEGATIVE or POWER, or else EMPTY. */
export function foodOf(cell: Cell): Ground {
  return groundOf(cell) <= POWER ? groundOf(cell) : EMPTY;
}

export function isWall(cell: Cell): boolean {
  return groundOf(cell) === WALL;
}

export function isWorthEating(cell: Cell): boolean {
  return groundOf(cell) === POSITIVE || groundOf(cell) === POWER;
}
