import { type Place, SIZE, xOf, yOf } from '../../../shared/games/pacghost/board.ts';
import type { Point, Size } from '../../viewer/art.ts';

/** A place in the scene, and how large a cell looks there. */
export interface Spot extends Point {
  readonly scale: number;
}

/** A way of looking at the board. Board coordinates run from 0 to SIZE, and heights are in cells. */
export interface View extends Size {
  readonly name: 'flat' | 'tilted';
  project(point: Point, height?: number): Spot;
  /** The point of the floor that lies under a point of the scene. */
  locate(point: Point): Point;
}

const MARGIN = 0.9;

export const FLAT: View = {
  name: 'flat',
  width: SIZE + 2 * MARGIN,
  height: SIZE + 2 * MARGIN,
  project: ({ x, y }) => ({ x: x + MARGIN, y: y + MARGIN, scale: 1 }),
  locate: ({ x, y }) => ({ x: x - MARGIN, y: y - MARGIN }),
};

/** How much further from the eye each row is than the one before it, and how deep the nearest row looks. */
const RECESSION = 0.0085;
const DEPTH = 0.97;
/** Where the board's near edge lies in the scene. */
const NEAR_EDGE = 30.8;

export const TILTED: View = {
  name: 'tilted',
  width: SIZE + 2 * MARGIN,
  height: NEAR_EDGE + 1.8,
  project({ x, y }, height = 0) {
    const scale = 1 / (1 + RECESSION * (SIZE - y));
    return {
      x: TILTED.width / 2 + (x - SIZE / 2) * scale,
      y: NEAR_EDGE - (DEPTH * (SIZE - y) + height) * scale,
      scale,
    };
  },
  locate({ x, y }) {
    const rows = (NEAR_EDGE - y) / (DEPTH - RECESSION * (NEAR_EDGE - y));
    return { x: SIZE / 2 + (x - TILTED.width / 2) * (1 + RECESSION * rows), y: SIZE - rows };
  },
};

export function centreOf(place: Place): Point {
  return { x: xOf(place) + 0.5, y: yOf(place) + 0.5 };
}

/** The corners in the scene of a level rectangle, clockwise from the top left. */
export function quad(view: View, left: number, top: number, right: number, bottom: number, height = 0): Point[] {
  return [
    view.project({ x: left, y: top }, height),
    view.project({ x: right, y: top }, height),
    view.project({ x: right, y: bottom }, height),
    view.project({ x: left, y: bottom }, height),
  ];
}
