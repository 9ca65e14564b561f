import type { Seat } from '../../../../shared/game/seats.ts';
import { MINEFIELD, type Task } from '../../../../shared/games/battlecode/pilot/orders.ts';
import type { Art, Point } from '../../../viewer/art.ts';
import { penColour } from '../../../viewer/colour.ts';
import type { Painter } from '../../../viewer/painter.ts';
import { centreOf } from '../../common/geometry.ts';
import { FLAGS, SELECTED } from '../art/effects.ts';
import { FIRE, GOLD, STEEL } from '../art/palette.ts';
import { portraitOf } from '../art/robots.ts';
import type { Figure } from './robots.ts';

/** What a person has ordered, and is about to. */
export interface Plans {
  readonly seat: Seat;
  readonly selected: ReadonlySet<number>;
  /** By soldier. */
  readonly tasks: ReadonlyMap<number, Task>;
  readonly rally: Point | undefined;
  /** The square under the mouse or the keyboard's cursor, and what a click would put there. */
  readonly cursor: Point | undefined;
  readonly preview: Art | undefined;
  /** Two corners of a selection box, in the scene. */
  readonly box: readonly [Point, Point] | undefined;
}

const WHITE = 0xffffff;

/** Under the robots. */
export function drawPlans(painter: Painter, figures: readonly Figure[], { seat, selected, tasks, rally }: Plans): void {
  const pen = painter.pen();
  const marked = new Set<string>();
  for (const { x, y, robot } of figures) {
    const isSelected = selected.has(robot.id);
    if (isSelected) painter.stamp(SELECTED, { x, y });
    const task = tasks.get(robot.id);
    if (!task || !(isSelected || task.verb === 'capture' || task.verb === 'mine')) continue;

    const goal = centreOf(task);
    const colour = penColour(task.verb === 'capture' ? GOLD : task.verb === 'mine' ? FIRE : STEEL);
    pen.lineStyle(0.05, colour, task.verb === 'go' ? 0.22 : 0.5).lineBetween(x, y, goal.x, goal.y);
    const mark = `${task.verb} ${task.x} ${task.y}`;
    if (marked.has(mark)) continue;
    marked.add(mark);
    if (task.verb === 'capture') painter.stamp(portraitOf(task.type, seat), goal, { alpha: 0.55 });
    else
      pen.lineStyle(0.08, colour).strokeCircle(goal.x, goal.y, task.verb === 'mine' ? Math.sqrt(MINEFIELD) + 0.4 : 0.3);
  }
  if (rally) painter.stamp(FLAGS[seat], centreOf(rally));
}

/** Over the robots. A soldier hides the site that it is capturing, so it wears a badge of what it builds. */
export function drawPointing(
  painter: Painter,
  figures: readonly Figure[],
  { seat, tasks, cursor, preview, box }: Plans,
): void {
  for (const { x, y, robot } of figures) {
    const task = tasks.get(robot.id);
    if (robot.job !== 'capture' || task?.verb !== 'capture') continue;
    painter.stamp(portraitOf(task.type, seat), { x: x + 0.45, y: y - 0.45 }, { scale: 0.65 });
  }
  const pen = painter.pen();
  if (box) {
    const [{ x, y }, end] = box;
    pen.fillStyle(WHITE, 0.1).fillRect(x, y, end.x - x, end.y - y);
    pen.lineStyle(0.07, WHITE, 0.9).strokeRect(x, y, end.x - x, end.y - y);
  } else if (cursor) {
    const at = centreOf(cursor);
    pen.lineStyle(0.07, WHITE, 0.8).strokeRect(at.x - 0.5, at.y - 0.5, 1, 1);
    if (preview) painter.stamp(preview, at, { alpha: 0.85 });
  }
}
