import type { Seat } from '../../../../shared/game/seats.ts';
import { SIGHT_REACH, SIZE } from '../../../../shared/games/pacghost/board.ts';
import { SIDE_COLOURS, teamOf } from '../../../../shared/games/pacghost/piece.ts';
import { penColour } from '../../../viewer/colour.ts';
import { traceLine, tracePolygon } from '../../common/pen.ts';
import { quad } from '../view.ts';
import type { MazeFrame } from './frame.ts';

/** A side's colour alone turns muddy on the blue floor, so the light is mostly this and the outline tells the side. */
const LAMPLIGHT = '#5b74ff';

interface Box {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

/** Lights what a side sees. Its windows slide along with its pieces, and merge into one shape where they meet. */
export function drawWindows({ painter, view, strides }: MazeFrame, seat: Seat): void {
  const boxes = teamOf(strides, seat).flatMap(({ x, y }) =>
    spansAround(x).flatMap(([left, right]) =>
      spansAround(y).map(([top, bottom]): Box => ({ left, top, right, bottom })),
    ),
  );
  const pen = painter.pen().beginPath();
  for (const { left, top, right, bottom } of boxes) tracePolygon(pen, quad(view, left, top, right, bottom));
  pen.fillStyle(penColour(LAMPLIGHT), 0.16).fillPath();
  pen.fillStyle(penColour(SIDE_COLOURS[seat]), 0.04).fillPath().beginPath();

  const turned = boxes.map(
    ({ left, top, right, bottom }): Box => ({ left: top, top: left, right: bottom, bottom: right }),
  );
  for (const [x, from, to] of uprightEdges(boxes)) {
    traceLine(pen, [view.project({ x, y: from }), view.project({ x, y: to })]);
  }
  for (const [y, from, to] of uprightEdges(turned)) {
    traceLine(pen, [view.project({ x: from, y }), view.project({ x: to, y })]);
  }
  pen.lineStyle(0.06, penColour(SIDE_COLOURS[seat]), 0.55).strokePath();
}

/** The one stretch of an axis that a window covers, or the two where it wraps. */
function spansAround(centre: number): number[][] {
  const reach = SIGHT_REACH + 0.5;
  return [centre - SIZE, centre, centre + SIZE]
    .map((middle) => [Math.max(0, middle - reach), Math.min(SIZE, middle + reach)])
    .filter(([start, end]) => start < end);
}

/** The upright stretches of the outline of the boxes' union, each as its x and its two ys. The border has none. */
function uprightEdges(boxes: readonly Box[]): number[][] {
  const covers = (x: number, y: number): boolean =>
    boxes.some(({ left, top, right, bottom }) => x > left && x < right && y > top && y < bottom);
  const xs = [...new Set(boxes.flatMap(({ left, right }) => [left, right]))].filter((x) => x > 0 && x < SIZE);
  const ys = [...new Set(boxes.flatMap(({ top, bottom }) => [top, bottom]))].sort((a, b) => a - b);
  const stretches = xs.flatMap((x) => ys.slice(1).map((end, index) => [x, ys[index], end]));
  return stretches.filter(([x, from, to]) => covers(x - 0.001, (from + to) / 2) !== covers(x + 0.001, (from + to) / 2));
}
