import { isRecord, type JsonRecord } from '../../../shared/game/json.ts';

export type Scalar = string | number | boolean | null | undefined;

export function isScalar(value: unknown): value is Scalar {
  return typeof value !== 'object' || value === null;
}

/** The rows of a value that looks like a board: lists of equal length, or lines of characters. */
export function boardIn(value: unknown): Scalar[][] | undefined {
  const lines = typeof value === 'string' ? value.replace(/\n$/, '').split('\n') : value;
  if (!Array.isArray(lines) || lines.length < 2) return undefined;
  const isText = lines.every((line) => typeof line === 'string');
  const rows: unknown[] = isText ? lines.map((line) => [...line]) : lines;
  const isRow = (row: unknown): row is Scalar[] => Array.isArray(row) && row.length > 1 && row.every(isScalar);
  if (!rows.every(isRow) || rows.some((row) => row.length !== rows[0].length)) return undefined;
  return isText && areWords(lines) ? undefined : rows;
}

/** A hand of cards or a list of directions may have words of one length, but a board has blanks or few kinds of cell. */
function areWords(lines: readonly string[]): boolean {
  const letters = [...lines.join('')];
  if (letters.length < 3 * lines.length) return true;
  return lines.every((line) => /^[\p{L}\d]+$/u.test(line)) && new Set(letters).size > 4;
}

/** The columns of a list of records, which may have gaps. */
export function columnsIn(list: readonly unknown[]): string[] | undefined {
  const records = list.filter((item): item is JsonRecord => isRecord(item));
  if (records.length === 0 || !list.every((item) => item === null || isRecord(item))) return undefined;
  return [...new Set(records.flatMap(Object.keys))];
}

export function memberOf(holder: unknown, name: string | number): unknown {
  return isScalar(holder) ? undefined : Object.getOwnPropertyDescriptor(holder, name)?.value;
}

/** Small numbers on a board are often seats, so they have the hues of the usual sides. */
const SEAT_HUES = [25, 250, 145, 100, 300, 60, 195, 350];

/** Gives each value of a board its hue. Empty cells have none, and 0 is empty where nothing else is. */
export function huesOf(board: readonly Scalar[][]): (cell: Scalar) => number | undefined {
  const isBlank = (cell: Scalar): boolean => /^(null|false|-1|[\s._-]*)$/.test(String(cell));
  const hasBlanks = board.some((row) => row.some(isBlank));
  return (cell) => {
    if (isBlank(cell) || (cell === 0 && !hasBlanks)) return undefined;
    const scattered = [...String(cell)].reduce((hue, letter) => ((hue + letter.charCodeAt(0)) * 137) % 360, 0);
    return SEAT_HUES[Number(cell)] ?? scattered;
  };
}
