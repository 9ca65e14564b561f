import { errorAt, InputError } from '../../../base/errors.ts';
import { quote } from '../../../base/text.ts';
import { type Arena, EMPTY, MAX_LEVEL_SIDE, type Point, SYMBOLS, TILES, tileAt } from '../level.ts';
import { Draft } from './draft.ts';

/** In the order in which they are dealt. */
const SPAWN_MARKS = 'P0123456789';

export interface Line {
  readonly number: number;
  readonly text: string;
}

/** Reads the original's level format, and `spawn X Y` lines for points that a mark cannot express. */
export function readArena(lines: readonly Line[]): Arena {
  const isSpawn = ({ text }: Line): boolean => /^spawn\b/i.test(text);
  const rows = lines.filter((line) => !isSpawn(line));
  while (rows.at(-1)?.text === '') rows.pop();
  if (rows.length === 0) throw new InputError('there is no level here: draw its rows, or write "generator Simple"');
  if (rows.length > MAX_LEVEL_SIDE) {
    throw errorAt(rows[MAX_LEVEL_SIDE].number, `a level has at most ${MAX_LEVEL_SIDE} rows`);
  }
  const wide = rows.find(({ text }) => text.length > MAX_LEVEL_SIDE);
  if (wide) throw errorAt(wide.number, `${wide.text.length} tiles, but a row has at most ${MAX_LEVEL_SIDE}`);

  const draft = new Draft(Math.max(...rows.map(({ text }) => text.length)), rows.length);
  const marked = [...SPAWN_MARKS].map((): Point[] => []);
  for (const [fromTop, { number, text }] of rows.entries()) {
    const row = rows.length - 1 - fromTop;
    for (const [column, symbol] of [...text].entries()) {
      if (SYMBOLS.includes(symbol)) draft.fill(TILES[SYMBOLS.indexOf(symbol)], column, row);
      else if (SPAWN_MARKS.includes(symbol)) marked[SPAWN_MARKS.indexOf(symbol)].push({ x: column + 0.5, y: row });
      else throw errorAt(number, `${quote(symbol)} is no tile: use . # ^ H T, or P or a digit for a spawn`, column + 1);
    }
  }
  return { level: draft.finish(), spawns: [...marked.flat(), ...lines.filter(isSpawn).map(readSpawn)] };
}

function readSpawn({ number, text }: Line): Point {
  const point = text.split(/\s+/).slice(1).map(Number);
  if (point.length === 2 && point.every((value) => Math.abs(value) <= MAX_LEVEL_SIDE)) {
    return { x: point[0], y: point[1] };
  }
  throw errorAt(number, `write a spawn point as "spawn X Y", with numbers of at most ${MAX_LEVEL_SIDE}`);
}

/** Marks the spawn points with digits when it can, so that the original reads the text too. */
export function writeArena({ level, spawns }: Arena): string {
  const rows = Array.from({ length: level.height }, (_, row) =>
    Array.from({ length: level.width }, (_, column) => SYMBOLS[tileAt(level, column, row)]),
  );
  const unmarked: string[] = [];
  for (const [index, { x, y }] of spawns.entries()) {
    if (unmarked.length === 0 && index < 9 && rows[y]?.[x - 0.5] === SYMBOLS[EMPTY]) rows[y][x - 0.5] = `${index + 1}`;
    else unmarked.push(`spawn ${x} ${y}`);
  }
  return `${[...rows.reverse().map((row) => row.join('')), ...unmarked].join('\n')}\n`;
}
