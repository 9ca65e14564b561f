import { Random } from '../../game/random.ts';
import { opponent, type Pair } from '../../game/seats.ts';
import { blastAround, CELL_COUNT, DIRECTIONS, powerFieldAround } from './board.ts';
import { bombOf, cellOf, EMPTY, foodOf, groundOf, isWall, NEGATIVE, POSITIVE, powerOf } from './cell.ts';
import type { Alert, Incident } from './events.ts';
import { type Maze, POINTS } from './maze.ts';
import { IDLE, type Move } from './move.ts';
import { destination, ghostsOf, hindrance, isFrozen, isPac, type Piece, pacsOf, teamOf } from './piece.ts';

/** In turns, counting the one in which the bomb is set or the food is eaten. */
export const BOMB_TURNS = 8;
const POWER_TURNS = 8;
export const BOMB_WAIT = 20;

/** Plays one side's half of a turn. */
export function playHalf(maze: Maze, moves: Pair<Move | null>): void {
  const move = moves[maze.mover] ?? IDLE;
  if (maze.mover === 0) openTurn(maze);
  movePieces(maze, move);
  setBombs(maze, move);
  eatFood(maze);
  countDownWaits(maze);
  if (maze.mover === 1) closeTurn(maze);
  maze.mover = opponent(maze.mover);
}

function openTurn(maze: Maze): void {
  maze.incidents = [];
  maze.alerts = [];
}

function closeTurn(maze: Maze): void {
  const held = frozenPieces(maze);
  fadeFields(maze);
  paintPowerFields(maze);
  reportFreezes(maze, held);
  maze.turn++;
}

function movePieces(maze: Maze, { steps }: Move): void {
  teamOf(maze.pieces, maze.mover).forEach((piece, slot) => {
    const step = steps[slot];
    if (step === 'F' || isFrozen(maze.cells, piece)) return;
    const cause = step === '?' ? 'token' : hindrance(maze, piece, step);
    if (cause) stepAtRandom(maze, piece, cause);
    else if (step !== '?') piece.place = destination(piece, step);
  });
}

/** Replaces an illegal step with a random legal one. */
function stepAtRandom(maze: Maze, piece: Piece, cause: Alert['cause']): void {
  maze.alerts.push({ piece: piece.id, cause });
  maze.alertCounts[maze.mover]++;
  const legal = DIRECTIONS.filter((direction) => !hindrance(maze, piece, direction));
  // Each piece has a stream of the seed for each turn, so the state holds no generator. Stream 0 laid the food.
  const random = new Random(maze.seed, 1 + maze.turn * maze.pieces.length + piece.id);
  if (legal.length > 0) piece.place = destination(piece, random.pick(legal));
}

function setBombs(maze: Maze, { bombs }: Move): void {
  const { cells } = maze;
  ghostsOf(maze.pieces, maze.mover).forEach((ghost, index) => {
    if (!bombs[index] || ghost.timer > 0 || isFrozen(cells, ghost)) return;
    ghost.timer = BOMB_WAIT;
    report(maze, 'bomb', ghost);
    for (const place of blastAround(ghost.place)) {
      if (isWall(cells[place])) maze.incidents.push({ kind: 'smash', piece: ghost.id, place, points: 0 });
      cells[place] = cellOf(foodOf(cells[place]), BOMB_TURNS, powerOf(cells[place]));
    }
  });
}

function eatFood(maze: Maze): void {
  for (const pac of pacsOf(maze.pieces, maze.mover)) {
    const cell = maze.cells[pac.place];
    const food = foodOf(cell);
    if (food === EMPTY) continue;
    const kind = food === POSITIVE ? 'positive' : food === NEGATIVE ? 'negative' : 'power';
    const points = kind === 'power' ? maze.powerPoints : POINTS[kind];
    if (kind === 'power') pac.timer = POWER_TURNS;
    maze.scores[maze.mover] += points;
    maze.cells[pac.place] = cellOf(EMPTY, bombOf(cell), powerOf(cell));
    report(maze, kind, pac, points);
  }
}

function countDownWaits(maze: Maze): void {
  for (const ghost of ghostsOf(maze.pieces, maze.mover)) {
    if (ghost.timer > 0) ghost.timer--;
    // In the original, a ghost that is ready stalls the waits of those after it.
    else if (maze.original) return;
  }
}

/** Bomb fields lose a turn. Power fields are wiped, to be painted again where their Pacs now stand. */
function fadeFields({ cells }: Maze): void {
  for (let place = 0; place < CELL_COUNT; place++) {
    const cell = cells[place];
    if (cell !== groundOf(cell)) cells[place] = cellOf(groundOf(cell), Math.max(0, bombOf(cell) - 1), 0);
  }
}

function paintPowerFields({ cells, pieces, original }: Maze): void {
  for (const pac of pieces) {
    if (!isPac(pac.id) || pac.timer === 0) continue;
    pac.timer--;
    if (pac.timer === 0) continue;
    for (const place of powerFieldAround(pac.place)) {
      const cell = cells[place];
      cells[place] = cellOf(groundOf(cell), bombOf(cell), original ? pac.timer : Math.max(pac.timer, powerOf(cell)));
    }
  }
}

function frozenPieces({ cells, pieces }: Maze): Piece[] {
  return pieces.filter((piece) => isFrozen(cells, piece));
}

/** A piece that was `held` until the fields faded and is caught again in the next turn is not reported again. */
function reportFreezes(maze: Maze, held: readonly Piece[]): void {
  const frozen = frozenPieces(maze);
  for (const piece of frozen) if (!maze.frozen.includes(piece.id)) report(maze, 'freeze', piece);
  maze.frozen = [...new Set([...held, ...frozen])].map(({ id }) => id);
}

function report(maze: Maze, kind: Incident['kind'], { id, place }: Piece, points = 0): void {
  maze.incidents.push({ kind, piece: id, place, points });
}
