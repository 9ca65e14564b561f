import { errorAt } from '../../base/errors.ts';
import { plural, quote } from '../../base/text.ts';
import { reachableFrom } from '../../game/search.ts';
import {
  ADAPTER,
  CELL_COUNT,
  type Cell,
  EMPTY,
  indexOf,
  isObstacle,
  NEIGHBOURS,
  pile,
  pointAt,
  SHIELD,
  SIZE,
  SYMBOLS,
  symbolOf,
} from './board.ts';
import { childAt, startingChildren } from './child.ts';

export type FieldMap = readonly Cell[];

const MAP_SYMBOLS = '.TVWSALF';
const LARGEST_PILE = 9999;

/** Reads rows of tokens with x = row number, or the Icy Projectile layout: bare characters, drawn as seen. */
export function readMap(text: string): FieldMap {
  const rows = text
    .split('\n')
    .map((line, index) => ({ line: index + 1, tokens: line.trim().split(/\s+/) }))
    .filter(({ tokens }) => tokens[0] !== '' && !tokens[0].startsWith('#'));
  const drawnAsSeen = rows.every(({ tokens }) => tokens.length === 1);
  const starts = startingChildren();
  const cells = Array.from({ length: CELL_COUNT }, (): Cell => EMPTY);

  rows.forEach(({ line, tokens }, row) => {
    const symbols = drawnAsSeen ? [...tokens[0]] : tokens;
    if (row === SIZE) throw errorAt(line, `a field has ${SIZE} rows, and this is one more`);
    if (symbols.length !== SIZE) throw errorAt(line, `${plural(symbols.length, 'cell')}, but a row needs ${SIZE}`);
    symbols.forEach((symbol, column) => {
      const point = drawnAsSeen ? { x: column, y: SIZE - 1 - row } : { x: row, y: column };
      const cell = readCell(symbol.toUpperCase());
      if (cell === undefined) {
        throw errorAt(line, `${quote(symbol)} is not one of . T V W S A L F or P1 to P${LARGEST_PILE}`, column + 1);
      }
      if (isObstacle(cell) && childAt(starts, point)) {
        throw errorAt(line, `an obstacle on the start cell (${point.x}, ${point.y})`, column + 1);
      }
      cells[indexOf(point)] = cell;
    });
  });
  if (rows.length < SIZE) {
    throw errorAt(rows.at(-1)?.line ?? 1, `${plural(rows.length, 'row')}, but a field needs ${SIZE}`);
  }
  return cells;
}

function readCell(symbol: string): Cell | undefined {
  if (symbol.length === 1) return MAP_SYMBOLS.includes(symbol) ? SYMBOLS.indexOf(symbol) : undefined;
  const balls = /^P\d+$/.test(symbol) ? Number(symbol.slice(1)) : 0;
  return balls >= 1 && balls <= LARGEST_PILE ? pile(balls) : undefined;
}

export function writeMap(map: FieldMap): string {
  const rows = Array.from({ length: SIZE }, (_, x) => map.slice(x * SIZE, (x + 1) * SIZE));
  return rows.map((row) => `${row.map(symbolOf).join(' ')}\n`).join('');
}

export function flawsOf(map: FieldMap): string[] {
  const flaws: string[] = [];
  const place = (index: number): string => `(${pointAt(index).x}, ${pointAt(index).y})`;

  const lopsided = map.findIndex((cell, index) => cell !== map[CELL_COUNT - 1 - index]);
  if (lopsided >= 0)
    flaws.push(`it is not symmetric: ${place(lopsided)} differs from ${place(CELL_COUNT - 1 - lopsided)}`);

  const exits = (index: number): number[] => NEIGHBOURS[index].filter((next) => !isObstacle(map[next]));
  const reached = reachableFrom(indexOf(startingChildren()[0]), exits);
  const cutOff = map.findIndex((cell, index) => !isObstacle(cell) && !reached.has(index));
  if (cutOff >= 0) flaws.push(`it has unreachable cells, such as ${place(cutOff)}`);

  for (const [item, name] of [
    [SHIELD, 'shield'],
    [ADAPTER, 'adapter'],
  ] as const) {
    const count = map.filter((cell) => cell === item).length;
    if (count < 2) flaws.push(`it has ${plural(count, name)}, but needs at least 2`);
  }
  return flaws;
}
