import { errorAt, InputError } from '../../base/errors.ts';
import { plural, quote } from '../../base/text.ts';
import type { Pair } from '../../game/seats.ts';
import { type Board, EMPTY, exitsFrom, MAX_HEIGHT, MAX_WIDTH, MINE, type Point, type Square, WALL } from './board.ts';

export interface BattleMap extends Board {
  readonly starts: Readonly<Pair<Point>>;
}

export const START = 't';

/** Some of the contest's own boards have an `f`, which means nothing. */
const SQUARES: Readonly<Record<string, Square | undefined>> = { '.': EMPTY, x: WALL, o: MINE, t: EMPTY, f: EMPTY };
const LATER_EDITION: Readonly<Record<string, string | undefined>> = { $: 'a coin', p: 'poison' };

/** Reads rows of `.`, `x`, `o` and two `t`, as far as the first empty line after them. */
export function readMap(text: string): BattleMap {
  const lines = text.split('\n').map((line) => [...line.trim()]);
  const first = lines.findIndex((line) => line.length > 0);
  if (first < 0) throw new InputError('it is empty, but a board needs rows of . x o and two t');
  const end = lines.findIndex((line, index) => index > first && line.length === 0);
  const rows = lines.slice(first, end < 0 ? undefined : end);
  const width = rows[0].length;
  const squares: Square[] = [];
  const starts: Point[] = [];

  rows.forEach((row, y) => {
    const line = first + y + 1;
    if (y === MAX_HEIGHT) throw errorAt(line, `a board has at most ${MAX_HEIGHT} rows, and this is one more`);
    row.forEach((symbol, x) => {
      squares.push(readSquare(symbol, line, x + 1));
      if (symbol === START && starts.push({ x, y }) > 2) {
        throw errorAt(line, 'a third start (t), but a board needs exactly two', x + 1);
      }
    });
    if (width > MAX_WIDTH) throw errorAt(line, `${width} squares, but a row has at most ${MAX_WIDTH}`);
    if (row.length !== width) throw errorAt(line, `${plural(row.length, 'square')}, but the first row has ${width}`);
  });
  if (starts.length < 2) {
    const cut = lines.slice(first + rows.length).some((line) => line.length > 0);
    const where = cut ? ` before the empty line ${end + 1}, which ends it` : '';
    throw new InputError(`a board needs exactly two starts (t), and this has ${starts.length}${where}`);
  }
  return { width, height: rows.length, squares, starts: [starts[0], starts[1]] };
}

function readSquare(symbol: string, line: number, column: number): Square {
  const square = SQUARES[symbol];
  if (square !== undefined) return square;
  const later = LATER_EDITION[symbol];
  const problem = later ? `is ${later}, from a later edition of the game: replace it with "."` : 'is not . x o or t';
  throw errorAt(line, `${quote(symbol)} ${problem}`, column);
}

/** A contest plays each board from both sides, so a lopsided one is fair. */
export function flawsOf(map: BattleMap): string[] {
  return map.starts
    .filter((start) => exitsFrom(map, start).length === 0)
    .map(({ x, y }) => `the tank at (${x}, ${y}) is boxed in, so every game ends in its first round`);
}
