import type { Point } from '../../game/point.ts';

export const EMPTY = 0;
export const WALL = 1;
export const PLATFORM = 2;
export const LADDER = 3;
export const JUMP_PAD = 4;
/** In the order of their numbers, which are those on the wire. */
export const TILES = [EMPTY, WALL, PLATFORM, LADDER, JUMP_PAD] as const;
export type Tile = (typeof TILES)[number];
/** In a level file, in the same order. */
export const SYMBOLS = '.#^HT';

export const MAX_LEVEL_SIDE = 200;

/** X points right and Y up. Tile (column, row) covers the unit square whose lower left corner is there. */
export interface Level {
  readonly width: number;
  readonly height: number;
  /** Column after column, each from the bottom up. */
  readonly tiles: readonly Tile[];
}

export type { Point };

/** A level and where units start on it: the seats take the points in turn. */
export interface Arena {
  readonly level: Level;
  readonly spawns: readonly Point[];
}

/** Takes whole numbers. Outside the level there is nothing. */
export function tileAt(level: Level, column: number, row: number): Tile {
  const inside = column >= 0 && column < level.width && row >= 0 && row < level.height;
  return inside ? level.tiles[column * level.height + row] : EMPTY;
}

export const NOWHERE = -1;

/**
 * The index of the first such tile in a block of whole columns and rows, or NOWHERE. The right and
 * top ends are left out, so a box covers `floor(left), ceil(right), floor(bottom), ceil(top)`.
 */
export function findTile(level: Level, tile: Tile, left: number, right: number, bottom: number, top: number): number {
  const { width, height, tiles } = level;
  const columnEnd = clip(right, width);
  const firstRow = clip(bottom, height);
  const rowEnd = clip(top, height);
  for (let column = clip(left, width); column < columnEnd; column++) {
    for (let row = firstRow; row < rowEnd; row++) {
      if (tiles[column * height + row] === tile) return column * height + row;
    }
  }
  return NOWHERE;
}

function clip(line: number, end: number): number {
  return line <= 0 ? 0 : line >= end ? end : line | 0;
}

/** Whether loot could lie here: an empty tile with something to stand on below. */
export function isLedge(level: Level, column: number, row: number): boolean {
  const below = tileAt(level, column, row - 1);
  return tileAt(level, column, row) === EMPTY && below !== EMPTY && below !== JUMP_PAD;
}

/** Every tile's place, column after column. */
export function placesOf({ width, height }: Level): Point[] {
  return Array.from({ length: width * height }, (_, index) => ({ x: Math.floor(index / height), y: index % height }));
}
