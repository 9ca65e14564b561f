import { CELL_COUNT, indexOf, onField, type Point, pointAt, SIZE } from '../../../../shared/games/paintball/board.ts';
import { between } from '../../common/geometry.ts';
import { inScene } from '../geometry.ts';

/** Anticlockwise round a cell: the neighbour across each edge, and the corner at which that edge starts. */
const EDGES = [
  { across: { x: 0, y: -1 }, corner: { x: -0.5, y: -0.5 } },
  { across: { x: 1, y: 0 }, corner: { x: 0.5, y: -0.5 } },
  { across: { x: 0, y: 1 }, corner: { x: 0.5, y: 0.5 } },
  { across: { x: -1, y: 0 }, corner: { x: -0.5, y: 0.5 } },
] as const;

/** In cells: enough to keep a region's rim and its rounded corners off the field's edge. */
const OVERSHOOT = 2;

/**
 * The outline in the scene of the cells whose indices pass a test, with its stair-steps rounded off.
 * It runs well beyond the field's edge, so clip it to the field.
 */
export function regionOf(holds: (index: number) => boolean): Path2D {
  const path = new Path2D();
  for (const corners of loopsOf(holds)) {
    const points = midpoints(corners.map((corner) => inScene({ x: overshoot(corner.x), y: overshoot(corner.y) })));
    const joints = midpoints(points);
    path.moveTo(joints[joints.length - 1].x, joints[joints.length - 1].y);
    for (const [at, { x, y }] of points.entries()) path.quadraticCurveTo(x, y, joints[at].x, joints[at].y);
    path.closePath();
  }
  return path;
}

function overshoot(coordinate: number): number {
  if (coordinate < 0) return coordinate - OVERSHOOT;
  return coordinate > SIZE - 1 ? coordinate + OVERSHOOT : coordinate;
}

function midpoints(loop: readonly Point[]): Point[] {
  return loop.map((point, at) => between(point, loop[(at + 1) % loop.length], 0.5));
}

function loopsOf(holds: (index: number) => boolean): Point[][] {
  const name = ({ x, y }: Point): string => `${x} ${y}`;
  const sum = (a: Point, b: Point): Point => ({ x: a.x + b.x, y: a.y + b.y });
  const onward = new Map<string, Point[]>();
  for (let index = 0; index < CELL_COUNT; index++) {
    if (!holds(index)) continue;
    const cell = pointAt(index);
    EDGES.forEach(({ across, corner }, side) => {
      const neighbour = sum(cell, across);
      if (onField(neighbour) && holds(indexOf(neighbour))) return;
      const start = name(sum(cell, corner));
      onward.set(start, [...(onward.get(start) ?? []), sum(cell, EDGES[(side + 1) % EDGES.length].corner)]);
    });
  }

  const loops: Point[][] = [];
  for (const exits of onward.values()) {
    const loop: Point[] = [];
    for (let corner = exits.pop(); corner; corner = onward.get(name(corner))?.pop()) loop.push(corner);
    if (loop.length > 0) loops.push(loop);
  }
  return loops;
}
