import type { Seat } from '../../../shared/game/seats.ts';
import { asSeenBy } from '../../../shared/games/paintball/board.ts';
import type { FieldSight } from '../../../shared/games/paintball/sight.ts';
import type { Point, Size } from '../../viewer/art.ts';
import type { Painter } from '../../viewer/painter.ts';
import { FieldScene } from '../../viewer/scene.ts';
import { groundOf } from './art/ground.ts';
import { drawAlerts, drawFlights, drawFreshPaint, drawPoints } from './draw/effects.ts';
import { drawFigures } from './draw/figures.ts';
import { roundTime } from './draw/placing.ts';
import { drawPublicView } from './draw/public-view.ts';
import { FINGER_CELL, inScene, SCENE, SCENE_CENTRE } from './geometry.ts';
import type { FieldFrame, Memory } from './memory.ts';
import { drawOrders, drawReach } from './play/overlay.ts';
import type { Planner } from './play/planner.ts';

/** The camera moves when the cell that matters is farther from its middle than this share of the canvas. */
const SLACK = 0.25;

export class PaintballScene extends FieldScene<FieldSight, Memory> {
  /** Set while a person holds a seat. */
  planner: Planner | undefined;
  private focus: Point | undefined;
  private zoomedForPlay = false;

  measure(): Size {
    return SCENE;
  }

  fromBot(point: Point, seat: Seat): Point {
    return inScene(asSeenBy(seat, point));
  }

  /** Brings a cell into view on the next frame. */
  reveal(cell: Point): void {
    this.focus = inScene(cell);
    this.redraw();
  }

  draw(painter: Painter, frame: FieldFrame): void {
    this.aimCamera();
    drawGround(painter, frame);
    if (frame.viewer === 'public') {
      drawPublicView(painter, frame);
      return;
    }
    const planning = frame.progress === 1 && this.planner?.isFor(frame.to) ? this.planner : undefined;
    if (planning) drawReach(painter, planning);
    drawFigures(painter, frame, planning?.child.id);
    drawFlights(painter, frame);
    drawPoints(painter, frame);
    drawAlerts(painter, frame);
    if (planning) drawOrders(painter, planning);
  }

  private aimCamera(): void {
    const { camera, focus } = this;
    // The canvas is a single pixel until the page has been laid out.
    if (!focus || camera.canvas.width === 1) return;
    this.focus = undefined;
    const wanted = (FINGER_CELL * camera.canvas.width) / this.game.canvas.clientWidth;
    if (!this.zoomedForPlay && camera.scale < 0.75 * wanted) camera.zoomBy(wanted / camera.scale);
    this.zoomedForPlay = true;
    const { x, y } = camera.toCanvas(focus);
    if (Math.max(Math.abs(x / camera.canvas.width - 0.5), Math.abs(y / camera.canvas.height - 0.5)) > SLACK) {
      camera.lookAt(focus);
    }
  }
}

function drawGround(painter: Painter, { from, to, progress, viewer }: FieldFrame): void {
  const alpha = from.sight.turn === to.sight.turn - 1 ? roundTime(progress) : 1;
  if (alpha < 1) {
    painter.layer(groundOf(from, viewer), from.memory, SCENE_CENTRE);
    drawFreshPaint(painter, from, 1);
  }
  painter.layer(groundOf(to, viewer), to.memory, SCENE_CENTRE, { alpha });
  drawFreshPaint(painter, to, progress);
}
