import { SIZE } from '../../../../shared/games/pacghost/board.ts';
import type { Art, Point } from '../../../viewer/art.ts';
import type { Context } from '../../../viewer/brush.ts';
import { blend } from '../../../viewer/colour.ts';
import { traceLine } from '../../common/pen.ts';
import { TERRAIN, terrainAt } from '../memory.ts';
import { quad, TILTED } from '../view.ts';
import { faded, fillPolygon, strokePath } from './paint.ts';

/** In cells. Any higher and a wall would hide the food behind it. */
const WALL_HEIGHT = 0.62;

const BODY = '#1d1a55';
const ROOF = '#272372';
const FLANK = '#3b36a6';

/** The walls' light, which changes colour across the board. */
function neon(context: Context, from: Point, to: Point, alpha = 1): CanvasGradient {
  const colours = ['#4d9dff', '#7d7bff', '#b866ff'].map((colour) => faded(colour, alpha));
  return blend(context.createLinearGradient(from.x, from.y, to.x, to.y), ...colours);
}

/** The unbroken stretches of a line of cells, each as its first cell and the one after its last. */
function runs(has: (index: number) => boolean): [number, number][] {
  const found: [number, number][] = [];
  for (let index = 0; index < SIZE; index++) {
    if (!has(index)) continue;
    const last = found.at(-1);
    if (last?.[1] === index) last[1]++;
    else found.push([index, index + 1]);
  }
  return found;
}

/** Seen from above, in board coordinates. Stroking the walls' skeleton ever thinner leaves a glowing outline. */
export function paintFlatWalls(context: Context, terrain: string): void {
  const isWall = (x: number, y: number): boolean => terrainAt(terrain, x, y) === TERRAIN.wall;
  context.beginPath();
  for (let line = 0; line < SIZE; line++) {
    for (const [first, end] of runs((x) => isWall(x, line))) {
      context.moveTo(first + 0.499, line + 0.5);
      context.lineTo(end - 0.499, line + 0.5);
    }
    for (const [first, end] of runs((y) => isWall(line, y) && (isWall(line, y - 1) || isWall(line, y + 1)))) {
      context.moveTo(line + 0.5, first + 0.5);
      context.lineTo(line + 0.5, end - 0.5);
    }
  }
  const light = (alpha: number): CanvasGradient => neon(context, { x: 0, y: 0 }, { x: SIZE, y: SIZE }, alpha);
  for (const width of [1.7, 1.4, 1.16, 1]) strokePath(context, light(0.065), width);
  strokePath(context, light(1), 0.86);
  strokePath(context, BODY, 0.7);

  context.fillStyle = BODY;
  for (let y = 0; y < SIZE; y++) {
    for (const [first, end] of runs((x) => isWall(x, y) && isWall(x, y + 1))) {
      context.fillRect(first + 0.5, y + 0.5, end - first - 1, 1);
    }
  }
}

export interface WallRow extends Art {
  readonly centre: Point;
  readonly version: string;
}

/** One row of solid walls in the tilted view. Rows are drawn apart so that pieces can stand between them. */
export function wallRow(terrain: string, y: number): WallRow {
  const top = TILTED.project({ x: 0, y }, WALL_HEIGHT).y - 0.3;
  const bottom = TILTED.project({ x: 0, y: y + 1 }).y + 0.3;
  const centre = { x: TILTED.width / 2, y: (top + bottom) / 2 };
  return {
    key: `walls ${y}`,
    width: TILTED.width,
    height: bottom - top,
    centre,
    version: terrain.slice(Math.max(0, y - 1) * SIZE, (y + 2) * SIZE),
    paint(context) {
      context.translate(-centre.x, -centre.y);
      paintWallRow(context, terrain, y);
    },
  };
}

function paintWallRow(context: Context, terrain: string, y: number): void {
  const isWall = (x: number, row = y): boolean => terrainAt(terrain, x, row) === TERRAIN.wall;
  const roof = (first: number, end: number): Point[] => quad(TILTED, first, y, end, y + 1, WALL_HEIGHT);
  const edges: Point[][] = [];

  for (const [first, end] of runs(isWall)) {
    const [above, below] = [roof(first, end), quad(TILTED, first, y, end, y + 1)];
    const front = blend(context.createLinearGradient(0, above[2].y, 0, below[2].y), '#5a52dc', '#231e70');
    fillPolygon(context, [above[0], above[3], below[3], below[0]], FLANK);
    fillPolygon(context, [above[1], above[2], below[2], below[1]], FLANK);
    fillPolygon(context, [above[3], above[2], below[2], below[3]], front);
    fillPolygon(context, above, ROOF);
    edges.push([above[0], above[3]], [above[1], above[2]]);
  }
  // Where a roof goes on from the row behind, a strip hides the seam between the two drawings.
  for (const [first, end] of runs((x) => isWall(x) && isWall(x, y - 1))) {
    fillPolygon(context, quad(TILTED, first + 0.06, y - 0.1, end - 0.06, y + 0.1, WALL_HEIGHT), ROOF);
  }
  for (const [first, end] of runs((x) => isWall(x) && !isWall(x, y - 1))) edges.push(roof(first, end).slice(0, 2));
  for (const [first, end] of runs((x) => isWall(x) && !isWall(x, y + 1))) edges.push(roof(first, end).slice(2));

  context.beginPath();
  for (const edge of edges) traceLine(context, edge);
  strokePath(context, neon(context, { x: 0, y: 0 }, { x: TILTED.width, y: TILTED.height }), 0.09);
}
