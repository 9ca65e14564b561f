import type { Wire } from '../../game/contract.ts';
import { lineDecoder } from '../../game/lines.ts';
import { opponent, type Seat } from '../../game/seats.ts';
import { SIGHT_REACH, windowAround, xOf, yOf } from './board.ts';
import { bombOf, foodOf, isWall, powerOf } from './cell.ts';
import { type Move, readMove } from './move.ts';
import type { PacGhost } from './parts.ts';
import { TEAM_SIZE, teamOf } from './piece.ts';
import type { MazeSight } from './sight.ts';

const ZERO = 48;
const WINDOW = 2 * SIGHT_REACH + 1;
const BLANK_MATRIX = `${`${Array(WINDOW).fill(0).join(' ')}\n`.repeat(WINDOW)}\n`;
/** Food, bombs, power and obstacles. */
const BLANK_PIECE = `${BLANK_MATRIX.repeat(4)}\n`;

const ascii = new TextEncoder();
const BLANK_WINDOWS = ascii.encode(BLANK_PIECE.repeat(TEAM_SIZE));

/** The 177 lines of a state. Every entry of a matrix is one digit, so they are filled into a blank form. */
export function writeState({ turn, scores, pieces, cells }: MazeSight, seat: Seat): Uint8Array {
  const own = teamOf(pieces, seat);
  let head = `${turn}\n${scores[seat]} ${scores[opponent(seat)]}\n`;
  for (const { place } of [...own, ...teamOf(pieces, opponent(seat))]) head += `${xOf(place)} ${yOf(place)}\n`;

  const bytes = new Uint8Array(head.length + BLANK_WINDOWS.length);
  ascii.encodeInto(head, bytes);
  bytes.set(BLANK_WINDOWS, head.length);
  own.forEach((piece, slot) => {
    let at = head.length + slot * BLANK_PIECE.length;
    for (const place of windowAround(piece.place)) {
      const cell = cells[place];
      bytes[at] = ZERO + foodOf(cell);
      bytes[at + BLANK_MATRIX.length] = ZERO + bombOf(cell);
      bytes[at + 2 * BLANK_MATRIX.length] = ZERO + powerOf(cell);
      bytes[at + 3 * BLANK_MATRIX.length] = ZERO + Number(isWall(cell));
      at += 2;
    }
  });
  return bytes;
}

function readLine(line: string, strays: () => void): Move | undefined {
  if (!/^\S(\s|$)/.test(line)) strays();
  return readMove(line);
}

export const wire: Wire<PacGhost, Seat> = {
  binary: false,
  encoder: (seat) => ({ encode: (sight) => writeState(sight, seat) }),
  decoder: () => lineDecoder(readLine),
  // Nothing marks the end of a game, and bots written for the contest spin or throw at the end of their input.
  exitMs: 0,
};
