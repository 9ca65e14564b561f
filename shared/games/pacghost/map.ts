import { errorAt, InputError } from '../../base/errors.ts';
import { plural, quote } from '../../base/text.ts';
import { reachableFrom } from '../../game/search.ts';
import { SEATS, type Seat } from '../../game/seats.ts';
import { DIRECTIONS, describePlace, neighbour, onBoard, type Place, placeAt, SIZE, xOf, yOf } from './board.ts';
import { type Cell, EMPTY, foodOf, isWall, isWorthEating } from './cell.ts';
import { isPac, nameOf, SIDE_NAMES, TEAM_SIZE, teamOf } from './piece.ts';

export interface MazeMap {
  readonly cells: readonly Cell[];
  /** By piece id. */
  readonly starts: readonly Place[];
}

/** In the order of the grounds. */
const SYMBOLS = '.+-*#';

/** Those of the original contest, for a map that gives none. */
export const USUAL_STARTS: readonly Place[] = [
  ...[placeAt(20, 1), placeAt(0, 19), placeAt(18, 20), placeAt(19, 20), placeAt(20, 20)],
  ...[placeAt(39, 19), placeAt(20, 38), placeAt(22, 20), placeAt(23, 20), placeAt(24, 20)],
];

export function readMap(text: string): MazeMap {
  const cells: Cell[] = [];
  const rowLines: number[] = [];
  const starts = [...USUAL_STARTS];
  const startLines: number[] = [];

  text.split('\n').forEach((untrimmed, index) => {
    const [line, content] = [index + 1, untrimmed.trim()];
    const seat = SEATS.find((side) => content.toLowerCase().startsWith(SIDE_NAMES[side].toLowerCase()));
    if (seat !== undefined) {
      if (startLines[seat]) throw errorAt(line, `line ${startLines[seat]} already gave ${SIDE_NAMES[seat]}'s starts`);
      starts.splice(seat * TEAM_SIZE, TEAM_SIZE, ...readStarts(content.slice(SIDE_NAMES[seat].length), line));
      startLines[seat] = line;
    } else if (content !== '') {
      cells.push(...readRow(content, line));
      if (rowLines.push(line) > SIZE) throw errorAt(line, `a maze has ${SIZE} rows, and this is one more`);
    }
  });
  if (rowLines.length < SIZE) throw new InputError(`${plural(rowLines.length, 'row')}, but a maze needs ${SIZE}`);

  starts.forEach((place, id) => {
    const where = `${describePlace(place)}, where ${nameOf(id)} starts`;
    if (isWall(cells[place])) throw errorAt(rowLines[yOf(place)], `an obstacle on ${where}`, xOf(place) + 1);
    const first = starts.indexOf(place);
    if (first < id) throw errorAt(startLines.at(-1) ?? 1, `${nameOf(first)} is already on ${where}`);
  });
  return { cells, starts };
}

function readRow(content: string, line: number): Cell[] {
  const row = [...content].map((symbol, index) => {
    if (!SYMBOLS.includes(symbol)) throw errorAt(line, `${quote(symbol)} is not one of # . + - *`, index + 1);
    return SYMBOLS.indexOf(symbol);
  });
  if (row.length !== SIZE) throw errorAt(line, `${plural(row.length, 'cell')}, but a row needs ${SIZE}`);
  return row;
}

function readStarts(text: string, line: number): Place[] {
  const words = text.split(/[\s,:()]+/).filter((word) => word !== '');
  if (words.length !== 2 * TEAM_SIZE || !words.every((word) => /^-?\d+$/.test(word))) {
    throw errorAt(line, 'starts are five pairs of x and y, as in "yellow 20 1, 0 19, 18 20, 19 20, 20 20"');
  }
  return Array.from({ length: TEAM_SIZE }, (_, slot) => {
    const [x, y] = words.slice(2 * slot, 2 * slot + 2).map(Number);
    if (!onBoard(x, y)) throw errorAt(line, `(${x}, ${y}) is off the board: x and y run from 0 to ${SIZE - 1}`);
    return placeAt(x, y);
  });
}

export function writeMap({ cells, starts }: MazeMap): string {
  const symbols = cells.map((cell) => SYMBOLS[cell]).join('');
  const rows = Array.from({ length: SIZE }, (_, y) => symbols.slice(y * SIZE, (y + 1) * SIZE));
  const startLine = (seat: Seat): string => {
    const pairs = teamOf(starts, seat).map((place) => `${xOf(place)} ${yOf(place)}`);
    return `${SIDE_NAMES[seat].toLowerCase()} ${pairs.join(', ')}`;
  };
  return `${[...rows, ...SEATS.map(startLine)].join('\n')}\n`;
}

/** Neither symmetry nor a limit on obstacles is asked for, as the original contest's own board had neither. */
export function flawsOf({ cells, starts }: MazeMap): string[] {
  const flaws: string[] = [];
  if (cells.some((cell) => foodOf(cell) !== EMPTY) && !cells.some(isWorthEating)) {
    flaws.push('its only food is negative: add some + or *, or leave all food to chance');
  }
  const free = cells.filter((cell) => !isWall(cell)).length;
  starts.forEach((place, id) => {
    const room = walkableFrom(cells, place).size;
    if (isPac(id) && 4 * room < free) flaws.push(`${nameOf(id)} is shut in with ${room} of the ${free} free cells`);
  });
  return flaws;
}

/** Where a Pac can walk without the help of a bomb. */
export function walkableFrom(cells: readonly Cell[], start: Place): Set<Place> {
  return reachableFrom(start, (place) =>
    DIRECTIONS.map((direction) => neighbour(place, direction, true)).filter((next) => !isWall(cells[next])),
  );
}
