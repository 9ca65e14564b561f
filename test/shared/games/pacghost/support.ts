import { startGame } from '../../../../shared/game/setup.ts';
import { placeAt, SIZE, xOf, yOf } from '../../../../shared/games/pacghost/board.ts';
import {
  bombOf,
  EMPTY,
  groundOf,
  NEGATIVE,
  POSITIVE,
  POWER,
  powerOf,
  WALL,
} from '../../../../shared/games/pacghost/cell.ts';
import { pacghost } from '../../../../shared/games/pacghost/index.ts';

export const OPEN_MAP = { name: 'Open', text: `${'.'.repeat(SIZE)}\n`.repeat(SIZE) };

const ROLES = ['pac1', 'pac2', 'ghost1', 'ghost2', 'ghost3'];
const GROUNDS = { walls: WALL, positive: POSITIVE, negative: NEGATIVE, power: POWER };

export function place(text) {
  const [x, y] = text.split(' ').map(Number);
  return placeAt(x, y);
}

/** A bare maze with the things named. Pieces that are not named stand apart, far away on row 30. */
export function position({ yellow = {}, green = {}, options = {}, seed = 1n, ...things } = {}) {
  const maze = startGame(pacghost, { map: OPEN_MAP, seed, options });
  maze.cells.fill(EMPTY);
  for (const [kind, places] of Object.entries(things))
    for (const text of places) maze.cells[place(text)] = GROUNDS[kind];
  for (const piece of maze.pieces) {
    piece.place = place([yellow, green][Math.floor(piece.id / 5)][ROLES[piece.id % 5]] ?? `${5 + 3 * piece.id} 30`);
  }
  return maze;
}

/** Plays the next half. Steps are given by role, with a Y added for a bomb: `{ pac1: 'L', ghost2: 'UY' }`. */
export function half(maze, orders = {}) {
  const given = ROLES.map((role) => orders[role] ?? 'F');
  const tokens = [...given.map((order) => order[0]), ...given.slice(2).map((order) => order[1] ?? 'N')];
  reply(maze, tokens.join(' '));
}

export function reply(maze, line) {
  const move = line === null ? null : pacghost.notation.read(line);
  pacghost.step(maze, maze.mover === 0 ? [move, null] : [null, move]);
}

export function play(maze, { yellow, green } = {}, turns = 1) {
  for (let turn = 0; turn < turns; turn++) {
    half(maze, yellow);
    half(maze, green);
  }
}

/** Where a piece stands, as in `where(maze, 'green pac1')`. */
export function where(maze, name) {
  const [side, role] = name.split(' ');
  const piece = maze.pieces[(side === 'green' ? 5 : 0) + ROLES.indexOf(role)];
  return `${xOf(piece.place)} ${yOf(piece.place)}`;
}

export const groundAt = (maze, text) => groundOf(maze.cells[place(text)]);
export const bombAt = (maze, text) => bombOf(maze.cells[place(text)]);
export const powerAt = (maze, text) => powerOf(maze.cells[place(text)]);

export function stateText(maze, seat) {
  return Buffer.from(pacghost.wire.encoder(seat).encode(pacghost.sight(maze, seat))).toString();
}
