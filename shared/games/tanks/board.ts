import { type Point, samePoint } from '../../game/point.ts';

export const MAX_WIDTH = 14;
export const MAX_HEIGHT = 12;

export const EMPTY = '.';
export const WALL = 'x';
export const MINE = 'o';
export type Square = typeof EMPTY | typeof WALL | typeof MINE;

/** (0, 0) is the top left square. */
export { type Point, samePoint } from '../../game/point.ts';

export interface Board {
  readonly width: number;
  readonly height: number;
  /** Row by row. */
  readonly squares: readonly Square[];
}

export const DIRECTIONS = ['L', 'R', 'U', 'D'] as const;
export type Direction = (typeof DIRECTIONS)[number];

/** The rule book's null direction. */
export const NONE = '-';
export type Aim = Direction | typeof NONE;

export const DIRECTION_NAMES: Readonly<Record<Direction, string>> = { L: 'left', R: 'right', U: 'up', D: 'down' };
export const OPPOSITE: Readonly<Record<Direction, Direction>> = { L: 'R', R: 'L', U: 'D', D: 'U' };

/** Straight on, as a missile flies: the result may be off the board. */
export function ahead({ x, y }: Point, direction: Direction, distance = 1): Point {
  return {
    x: direction === 'L' ? x - distance : direction === 'R' ? x + distance : x,
    y: direction === 'U' ? y - distance : direction === 'D' ? y + distance : y,
  };
}

/** One step as a tank drives: over an edge and in at the opposite one. */
export function neighbour({ width, height }: Board, from: Point, direction: Direction): Point {
  const { x, y } = ahead(from, direction);
  return { x: (x + width) % width, y: (y + height) % height };
}

/** How many steps a tank needs if nothing is in its way. */
export function stepsBetween({ width, height }: Board, a: Point, b: Point): number {
  const across = Math.abs(a.x - b.x);
  const down = Math.abs(a.y - b.y);
  return Math.min(across, width - across) + Math.min(down, height - down);
}

export function onBoard({ width, height }: Board, { x, y }: Point): boolean {
  return x >= 0 && x < width && y >= 0 && y < height;
}

export function indexOf({ width }: Board, { x, y }: Point): number {
  return x + y * width;
}

export function pointAt({ width }: Board, index: number): Point {
  return { x: index % width, y: Math.floor(index / width) };
}

/** Beyond the edge there is nothing to hit. */
export function squareAt(board: Board, point: Point): Square {
  return onBoard(board, point) ? board.squares[indexOf(board, point)] : EMPTY;
}

/** The directions that lead to neither a wall nor a mine, counting the one about to be laid. */
export function exitsFrom(board: Board, from: Point): Direction[] {
  return DIRECTIONS.filter((direction) => {
    const to = neighbour(board, from, direction);
    return squareAt(board, to) === EMPTY && !samePoint(to, from);
  });
}

export function rowsOf(symbols: readonly string[], width: number): string[] {
  return Array.from({ length: symbols.length / width }, (_, y) => symbols.slice(y * width, (y + 1) * width).join(''));
}
