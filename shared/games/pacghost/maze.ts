import type { Outcome, Setup } from '../../game/contract.ts';
import { Random } from '../../game/random.ts';
import { leader, type Pair, type Seat } from '../../game/seats.ts';
import { type Cell, EMPTY, foodOf, NEGATIVE, POSITIVE, POWER } from './cell.ts';
import type { Alert, Incident } from './events.ts';
import type { MazeMap } from './map.ts';
import type { Piece } from './piece.ts';

export const POINTS = { positive: 5, negative: -2, power: 10, originalPower: 20 } as const;

/** The chance of each food on a free cell, in per cent. */
const FOOD_ODDS = { positive: 9, negative: 6, power: 1 } as const;

/** The whole truth about a game. */
export interface Maze {
  readonly seed: bigint;
  readonly turns: number;
  /** Whether to copy the original engine where it departs from its manual. */
  readonly original: boolean;
  readonly powerPoints: number;
  turn: number;
  /** Whose half of the turn comes next. */
  mover: Seat;
  readonly cells: Cell[];
  readonly pieces: Piece[];
  readonly scores: Pair<number>;
  readonly alertCounts: Pair<number>;
  /** The ids of the pieces that were frozen in the last turn, so that a freeze is reported once. */
  frozen: readonly number[];
  /** What has happened in this turn or, between two turns, in the last one. */
  incidents: Incident[];
  alerts: Alert[];
}

export type MazeOptions = { turns: number; original: boolean; powerFood: number };

export function startMaze({ map, options, seed }: Setup<{ map: MazeMap; options: MazeOptions }>): Maze {
  const { turns, original, powerFood } = options;
  const hasFood = map.cells.some((cell) => foodOf(cell) !== EMPTY);
  return {
    seed,
    turns,
    original,
    powerPoints: original && powerFood === POINTS.power ? POINTS.originalPower : powerFood,
    turn: 0,
    mover: 0,
    cells: hasFood ? [...map.cells] : scatterFood(map.cells, new Random(seed)),
    pieces: map.starts.map((place, id) => ({ id, place, timer: 0 })),
    scores: [0, 0],
    alertCounts: [0, 0],
    frozen: [],
    incidents: [],
    alerts: [],
  };
}

function scatterFood(cells: readonly Cell[], random: Random): Cell[] {
  const { positive, negative, power } = FOOD_ODDS;
  return cells.map((cell) => {
    if (cell !== EMPTY) return cell;
    const roll = random.below(100);
    if (roll < positive) return POSITIVE;
    if (roll < positive + negative) return NEGATIVE;
    return roll < positive + negative + power ? POWER : EMPTY;
  });
}

export function cloneMaze(maze: Maze): Maze {
  return {
    ...maze,
    cells: [...maze.cells],
    pieces: maze.pieces.map((piece) => ({ ...piece })),
    scores: [...maze.scores],
    alertCounts: [...maze.alertCounts],
    incidents: [...maze.incidents],
    alerts: [...maze.alerts],
  };
}

export function outcomeOf({ scores, alertCounts }: Maze): Outcome<Seat> {
  const winner = leader(scores);
  const reason = winner === null ? 'equal score' : 'higher score';
  return { winner, reason, scores: [...scores], alerts: [...alertCounts] };
}

export function digestOf(maze: Maze): string {
  const pieces = maze.pieces.map(({ place, timer }) => `${place},${timer}`);
  return [maze.turn, maze.mover, maze.scores, maze.cells, ...pieces].join(';');
}
