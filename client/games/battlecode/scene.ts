import { RANGE } from '../../../shared/games/battlecode/constants.ts';
import type { BattleSight } from '../../../shared/games/battlecode/sight.ts';
import type { Point, Size } from '../../viewer/art.ts';
import { penColour } from '../../viewer/colour.ts';
import type { Painter } from '../../viewer/painter.ts';
import { FieldScene } from '../../viewer/scene.ts';
import { centreOf, extentOf } from '../common/geometry.ts';
import { GOLD, TEAMS } from './art/palette.ts';
import { drawEffects, drawWrecks } from './draw/effects.ts';
import { drawField } from './draw/field.ts';
import { drawPlans, drawPointing, type Plans } from './draw/plans.ts';
import { type BattleFrame, drawRemembered, drawRobots, type Figure, figuresOf } from './draw/robots.ts';
import type { Memory } from './memory.ts';

export class BattleScene extends FieldScene<BattleSight, Memory> {
  plans: Plans | undefined;
  /** The id of the robot whose card is open. */
  inspected: number | undefined;

  measure({ board }: BattleSight): Size {
    return extentOf(board);
  }

  draw(painter: Painter, frame: BattleFrame): void {
    const { camera, plans } = this;
    const figures = figuresOf(frame);
    drawField(painter, camera, frame.to.sight);
    drawWrecks(painter, frame);
    drawRemembered(painter, frame.to);
    if (plans) drawPlans(painter, figures, plans);
    drawRobots(painter, camera, figures, frame.to);
    drawEffects(painter, frame);
    const inspected = figures.find(({ robot }) => robot.id === this.inspected);
    if (inspected) drawSpotlight(painter, inspected);
    if (plans) drawPointing(painter, figures, plans);
  }

  fromBot(point: Point): Point {
    return centreOf(point);
  }

  override action({ to }: BattleFrame): readonly Point[] {
    return to.memory.focus?.corners.map(centreOf) ?? [];
  }

  /** How many CSS pixels wide a square is. */
  get squarePixels(): number {
    const canvas = this.game?.canvas;
    return canvas ? (this.camera.scale * canvas.clientWidth) / canvas.width : 1;
  }

  /** Where a point of the scene is in the browser's window. */
  toWindow(point: Point): Point {
    const { left, top, width } = this.game.canvas.getBoundingClientRect();
    const { x, y } = this.camera.toCanvas(point);
    const density = this.camera.canvas.width / width;
    return { x: left + x / density, y: top + y / density };
  }
}

function drawSpotlight(painter: Painter, { x, y, robot }: Figure): void {
  const pen = painter.pen();
  pen.lineStyle(0.08, penColour(GOLD)).strokeCircle(x, y, robot.type === 'HQ' ? 1.5 : 0.72);
  if (robot.type !== 'ARTILLERY') return;
  const [colour, range] = [penColour(TEAMS[robot.team].main), Math.sqrt(RANGE.artillery)];
  pen.fillStyle(colour, 0.1).fillCircle(x, y, range).lineStyle(0.07, colour, 0.8).strokeCircle(x, y, range);
}
