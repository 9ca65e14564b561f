import { opponent, type Seat } from '../../../../shared/game/seats.ts';
import { type Place, xOf, yOf } from '../../../../shared/games/pacghost/board.ts';
import type { Task } from '../../../../shared/games/pacghost/orders.ts';
import { pacsOf, SIDE_COLOURS, teamOf } from '../../../../shared/games/pacghost/piece.ts';
import type { Point } from '../../../viewer/art.ts';
import { penColour } from '../../../viewer/colour.ts';
import { between } from '../../common/geometry.ts';
import { type Pen, tracePolygon } from '../../common/pen.ts';
import { COLOURS } from '../art/paint.ts';
import { pennant } from '../art/things.ts';
import { centreOf, quad, type View } from '../view.ts';
import { PIECE_HEIGHT } from './figures.ts';
import { type MazeFrame, ring } from './frame.ts';

/** What the person at the controls has in mind. */
export interface Plans {
  readonly seat: Seat;
  /** A slot. */
  readonly selected: number;
  readonly tasks: readonly Task[];
  readonly pointedAt?: Place;
}

export function drawPlans({ painter, view, strides }: MazeFrame, { seat, selected, tasks, pointedAt }: Plans): void {
  const [own, rivals] = [teamOf(strides, seat), pacsOf(strides, opponent(seat))];
  const pen = painter.pen();
  ring(pen.lineStyle(0.12, penColour('#ffffff'), 0.95), view, own[selected], 1.2);
  if (pointedAt !== undefined) {
    const [x, y] = [xOf(pointedAt), yOf(pointedAt)];
    tracePolygon(pen.beginPath(), quad(view, x, y, x + 1, y + 1));
    pen.lineStyle(0.07, penColour('#ffffff'), 0.7).strokePath();
  }

  tasks.forEach((task, slot) => {
    const alpha = slot === selected ? 0.9 : 0.4;
    if (task.verb === 'go') {
      const goal = view.project(centreOf(task.place));
      dots(pen.fillStyle(penColour(SIDE_COLOURS[seat]), alpha), view, own[slot], centreOf(task.place));
      painter.stamp(pennant(SIDE_COLOURS[seat]), goal, { scale: goal.scale });
    } else if (task.verb === 'hunt' && task.prey > 0) {
      dots(pen.fillStyle(penColour(COLOURS.thorn), alpha), view, own[slot], rivals[task.prey - 1]);
      ring(pen.lineStyle(0.1, penColour(COLOURS.thorn), alpha), view, rivals[task.prey - 1], 1.1);
    }
  });

  const tag = (text: string, at: Point, colour: string): void => {
    const { x, y } = view.project(at, PIECE_HEIGHT);
    painter.label(text, { x: x - 0.85, y: Math.max(0.45, y - 0.8) }, { size: 0.8, colour });
  };
  for (const [slot, stride] of own.entries()) tag(`${slot + 1}`, stride, '#ffffff');
  for (const [slot, stride] of rivals.entries()) tag(PREY_LETTERS[slot], stride, SIDE_COLOURS[opponent(seat)]);
}

/** The rival Pacs go by letters, as the numbers are taken by the person's own pieces. */
export const PREY_LETTERS = ['A', 'B'] as const;

function dots(pen: Pen, view: View, from: Point, to: Point): void {
  const length = Math.hypot(to.x - from.x, to.y - from.y);
  for (let along = 0; along < length - 1; along += 0.7) {
    const { x, y } = view.project(between(to, from, along / length));
    pen.fillCircle(x, y, 0.08);
  }
}
