import type { Sight } from '../../game/contract.ts';
import type { Layout } from '../../game/layout.ts';
import type { Seat, Viewer } from '../../game/seats.ts';
import { PLACES, windowAround } from './board.ts';
import { type Cell, HIDDEN } from './cell.ts';
import type { Alert, Incident } from './events.ts';
import type { Maze } from './maze.ts';
import { type Piece, type Position, sideOf, teamOf } from './piece.ts';

/** The timer of a piece that is not the viewer's own. */
export const SECRET = -1;

/** All ten pieces are in every sight, as the rules tell both sides where they are. */
export interface MazeSight extends Sight, Position {
  readonly turns: number;
  readonly incidents: readonly Incident[];
  readonly alerts: readonly Alert[];
}

export const layout: Layout<MazeSight> = {
  turn: 'integer',
  turns: 'integer',
  scores: { list: 'integer' },
  cells: { list: 'integer' },
  pieces: { table: { id: 'integer', place: 'integer', timer: 'integer' } },
  incidents: { table: { kind: 'string', piece: 'integer', place: 'integer', points: 'integer' } },
  alerts: { table: { piece: 'integer', cause: 'string' } },
};

const ALL_HIDDEN: readonly Cell[] = PLACES.map(() => HIDDEN);

export function sightOf(maze: Maze, viewer: Viewer<Seat>): MazeSight {
  const cells = visibleCells(maze, viewer);
  const owns = (id: number): boolean => viewer === 'all' || viewer === sideOf(id);
  return {
    turn: maze.turn,
    turns: maze.turns,
    scores: [maze.scores[0], maze.scores[1]],
    cells,
    pieces: maze.pieces.map(({ id, place, timer }): Piece => ({ id, place, timer: owns(id) ? timer : SECRET })),
    incidents: maze.incidents.filter(
      ({ piece, place }) => cells[place] !== HIDDEN && cells[maze.pieces[piece].place] !== HIDDEN,
    ),
    alerts: maze.alerts.filter(({ piece }) => owns(piece)),
  };
}

function visibleCells({ cells, pieces }: Maze, viewer: Viewer<Seat>): readonly Cell[] {
  if (viewer === 'all') return cells.slice();
  if (viewer === 'public') return ALL_HIDDEN;
  const view = ALL_HIDDEN.slice();
  for (const piece of teamOf(pieces, viewer)) for (const place of windowAround(piece.place)) view[place] = cells[place];
  return view;
}
