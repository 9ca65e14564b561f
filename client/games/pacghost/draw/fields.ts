import { DIRECTIONS, neighbour, PLACES, xOf, yOf } from '../../../../shared/games/pacghost/board.ts';
import { bombOf, type Cell, powerOf } from '../../../../shared/games/pacghost/cell.ts';
import { BOMB_TURNS } from '../../../../shared/games/pacghost/rules.ts';
import type { Point } from '../../../viewer/art.ts';
import { penColour } from '../../../viewer/colour.ts';
import { shifted } from '../../common/geometry.ts';
import { traceLine, tracePolygon } from '../../common/pen.ts';
import { COLOURS } from '../art/paint.ts';
import { centreOf, quad } from '../view.ts';
import type { MazeFrame } from './frame.ts';

export function drawFields(frame: MazeFrame): void {
  drawField(frame, bombOf, COLOURS.frost, 0);
  drawField(frame, powerOf, COLOURS.power, Math.PI / 4);
}

/** A tint with an outline, and on each cell a mark that shrinks with the turns left: square or turned. */
function drawField(
  { painter, view, shown }: MazeFrame,
  valueIn: (cell: Cell) => number,
  colour: string,
  turn: number,
): void {
  const { cells } = shown.sight;
  const covered = PLACES.filter((place) => valueIn(cells[place]) > 0);
  if (covered.length === 0) return;
  const squares = covered.map((place) => quad(view, xOf(place), yOf(place), xOf(place) + 1, yOf(place) + 1));

  const pen = painter.pen().beginPath();
  for (const square of squares) tracePolygon(pen, square);
  pen.fillStyle(penColour(colour), 0.2).fillPath().beginPath();

  for (const place of covered) {
    const size = 0.1 + (0.48 * valueIn(cells[place])) / BOMB_TURNS;
    const corner = (eighth: number): Point =>
      view.project(shifted(centreOf(place), turn + (eighth * Math.PI) / 4, size));
    tracePolygon(pen, [1, 3, 5, 7].map(corner));
  }
  pen.fillStyle(penColour(colour), 0.2).fillPath().beginPath();

  covered.forEach((place, index) => {
    const [topLeft, topRight, bottomRight, bottomLeft] = squares[index];
    const sides = {
      L: [topLeft, bottomLeft],
      R: [topRight, bottomRight],
      U: [topLeft, topRight],
      D: [bottomLeft, bottomRight],
    };
    for (const side of DIRECTIONS) if (valueIn(cells[neighbour(place, side, true)]) === 0) traceLine(pen, sides[side]);
  });
  pen.lineStyle(0.08, penColour(colour), 0.9).strokePath();
}
