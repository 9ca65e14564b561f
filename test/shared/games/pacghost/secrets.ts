import { PLACES } from '../../../../shared/games/pacghost/board.ts';
import { cellOf, HIDDEN, POWER, WALL } from '../../../../shared/games/pacghost/cell.ts';
import { sideOf } from '../../../../shared/games/pacghost/piece.ts';
import { sightOf } from '../../../../shared/games/pacghost/sight.ts';

/** Changes every cell outside the viewer's windows, and the timers and alerts of the pieces it does not own. */
export function disturb(maze, viewer, random) {
  const { cells } = sightOf(maze, viewer);
  const hidden = PLACES.filter((place) => cells[place] === HIDDEN);
  const occupied = new Set(maze.pieces.map(({ place }) => place));
  for (const place of hidden) {
    maze.cells[place] = cellOf(random.between(0, occupied.has(place) ? POWER : WALL), random.below(8), random.below(8));
  }
  for (const piece of maze.pieces.filter(({ id }) => sideOf(id) !== viewer)) {
    piece.timer = random.below(8);
    maze.alerts.push({ piece: piece.id, cause: 'wall' });
    maze.alertCounts[sideOf(piece.id)]++;
    maze.incidents.push({ kind: 'smash', piece: piece.id, place: random.pick(hidden), points: 0 });
    if (cells[piece.place] === HIDDEN)
      maze.incidents.push({ kind: 'bomb', piece: piece.id, place: piece.place, points: 0 });
  }
}
