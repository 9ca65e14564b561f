import { SIZE } from '../../../../shared/games/pacghost/board.ts';
import { EMPTY, HIDDEN, POWER } from '../../../../shared/games/pacghost/cell.ts';
import { isFrozen, isPac, SIDE_COLOURS, sideOf } from '../../../../shared/games/pacghost/piece.ts';
import type { Point } from '../../../viewer/art.ts';
import { penColour } from '../../../viewer/colour.ts';
import { clamp } from '../../../viewer/motion.ts';
import { creature, halo } from '../art/creatures.ts';
import { COLOURS } from '../art/paint.ts';
import { BOMB, CAGE, FOODS, ICE } from '../art/things.ts';
import { wallRow } from '../art/walls.ts';
import { RECENT_TURNS } from '../memory.ts';
import { centreOf } from '../view.ts';
import type { MazeFrame } from './frame.ts';

/** How high things float in the tilted view, in cells. */
export const PIECE_HEIGHT = 0.7;
const FOOD_HEIGHT = 0.5;

/** Pieces are drawn larger than their cells, to be found at a glance on so large a board. */
const PIECE_SCALE = { flat: 1.2, tilted: 1.38 } as const;

/** The light that each piece casts on the floor, and the trail of sparks behind a Pac. */
export function drawGlows({ painter, view, strides, to, time }: MazeFrame): void {
  const pen = painter.pen();
  for (const { turn, places } of to.memory.recent.slice(1)) {
    const life = Math.max(0, 1 - (time - turn) / RECENT_TURNS);
    places.forEach((place, id) => {
      if (!isPac(id)) return;
      const { x, y, scale } = view.project(centreOf(place));
      pen.fillStyle(penColour(SIDE_COLOURS[sideOf(id)]), 0.6 * life).fillCircle(x, y, 0.2 * life * scale);
    });
  }
  strides.forEach((stride, id) => {
    const isPowered = isPac(id) && to.sight.pieces[id].timer > 0;
    const spot = view.project(stride);
    painter.stamp(halo(isPowered ? COLOURS.power : SIDE_COLOURS[sideOf(id)]), spot, {
      scale: spot.scale * (isPac(id) ? 1 : 0.6),
      scaleY: view.name === 'tilted' ? 0.75 : 1,
    });
  });
}

/** Food, pieces and solid walls. When tilted they go from the far row to the near, each hiding what is behind. */
export function drawFigures(frame: MazeFrame): void {
  const { painter, view, strides, shown } = frame;
  const rowOf = (id: number): number =>
    view.name === 'flat' ? SIZE - 1 : clamp(Math.ceil(strides[id].y - 0.5), 0, SIZE - 1);
  const ids = strides.map((_, id) => id).sort((a, b) => strides[a].y - strides[b].y);
  for (let y = 0; y < SIZE; y++) {
    if (view.name === 'tilted') {
      const row = wallRow(shown.memory.terrain, y);
      painter.layer(row, row.version, row.centre);
    }
    drawFood(frame, y);
    for (const id of ids) if (rowOf(id) === y) drawPiece(frame, id);
  }
}

function drawFood({ painter, view, shown, time }: MazeFrame, y: number): void {
  for (let place = y * SIZE; place < (y + 1) * SIZE; place++) {
    const food = shown.memory.food[place];
    if (food === EMPTY) continue;
    const spot = view.project(centreOf(place), FOOD_HEIGHT);
    painter.stamp(FOODS[food], spot, {
      scale: spot.scale * (food === POWER ? 1 + 0.1 * Math.sin(time + place) : 1),
      alpha: shown.sight.cells[place] === HIDDEN ? 0.68 : 1,
    });
  }
}

function drawPiece(frame: MazeFrame, id: number): void {
  const stride = frame.strides[id];
  if (!stride.wraps) {
    drawCreature(frame, id, stride, 1);
    return;
  }
  const leaving = { x: stride.x + SIZE * stride.step.x, y: stride.y + SIZE * stride.step.y };
  drawCreature(frame, id, leaving, 1 - frame.progress);
  drawCreature(frame, id, stride, frame.progress);
}

function drawCreature({ painter, view, shown, strides, time }: MazeFrame, id: number, at: Point, alpha: number): void {
  const piece = shown.sight.pieces[id];
  const frozen = isFrozen(shown.sight.cells, piece);
  const { step } = strides[id];
  const spot = view.project(at, PIECE_HEIGHT);
  const scale = spot.scale * PIECE_SCALE[view.name];
  const sway = frozen ? 0 : Math.sin((isPac(id) ? Math.PI : 1.1) * time + id);
  const body = { x: spot.x, y: spot.y + 0.05 * sway };

  painter.stamp(creature(id, step, frozen), body, {
    alpha,
    scale,
    scaleY: 1 + 0.04 * sway,
    rotation: frozen ? 0 : 0.14 * step.x,
  });
  if (!isPac(id) && piece.timer === 0) {
    painter.stamp(BOMB, { x: body.x + 0.46 * scale, y: body.y + 0.42 * scale }, { alpha, scale });
  }
  if (frozen) painter.stamp(isPac(id) ? ICE : CAGE, spot, { alpha, scale });
}
