import type { Point } from '../../../viewer/art.ts';
import { box, type Context, fill, moved, oval, stroke } from '../../../viewer/brush.ts';
import { blend } from '../../../viewer/colour.ts';
import { scatter } from '../../../viewer/motion.ts';
import { DARK_STEEL, GOLD, INK, inked, LIFT, STEEL, shine, WHITE } from './palette.ts';

/** Rows from the top, in the symbols of a level file, with `x` for a hollow that is walled in. */
export type Rows = readonly string[];

export const BURIED = 'x';

export function drawTiles(context: Context, rows: Rows): void {
  drawRock(context, cellsOf(rows, BURIED));
  drawLadders(context, rows);
  drawPlatforms(context, rows);
  drawWalls(context, rows);
  for (const pad of cellsOf(rows, 'T')) moved(context, pad, () => drawPad(context));
}

function cellsOf(rows: Rows, symbol: string): Point[] {
  return rows.flatMap((row, y) => [...row].flatMap((found, x) => (found === symbol ? [{ x, y }] : [])));
}

/** The same rectangle in each cell, as one path, which fills without seams. */
function inEach(cells: readonly Point[], left: number, top: number, width: number, height: number): Path2D {
  const path = new Path2D();
  for (const { x, y } of cells) path.rect(x + left, y + top, width, height);
  return path;
}

function drawRock(context: Context, cells: readonly Point[]): void {
  fill(context, '#1d1a38', inEach(cells, 0, 0, 1, 1));
  for (const { x, y } of cells) {
    const [kind, across, down] = [scatter(x, y), x + 0.3 + scatter(y, x) * 0.4, y + 0.3 + scatter(x + y, x) * 0.4];
    if (kind < 0.3) fill(context, '#28244a', oval(across, down, 0.14 + kind * 0.7, 0.1 + kind * 0.4));
    else if (kind > 0.965) {
      moved(context, { x: across, y: down, rotation: across }, () => {
        fill(context, '#443a86', 'M0-.34.14-.1.08.22H-.08L-.14-.1Z', 'M.32-.12.28.1.12.24.16.02Z');
      });
    }
  }
}

function drawWalls(context: Context, rows: Rows): void {
  const walls = cellsOf(rows, '#');
  const openTo = (right: number, down: number): Point[] =>
    walls.filter(({ x, y }) => !['#', BURIED].includes(rows[y + down]?.[x + right] ?? '#'));
  const ofKind = (from: number, to: number): Point[] =>
    walls.filter(({ x, y }) => scatter(x, y) >= from && scatter(x, y) < to);

  fill(context, INK, inEach(walls, -0.045, -0.045, 1.09, 1.09));
  fill(context, '#373e6b', inEach(walls, 0, 0, 1, 1));
  fill(context, '#566097', inEach(walls, 0.04, 0.04, 0.92, 0.9));
  fill(context, '#5f6aa4', inEach(ofKind(0.55, 1), 0.04, 0.04, 0.92, 0.9));
  fill(context, '#7480ba', inEach(walls, 0.04, 0.04, 0.92, 0.07));
  for (const left of [0.14, 0.78]) {
    fill(context, '#3c4474', inEach(walls, left, 0.22, 0.08, 0.08), inEach(walls, left, 0.74, 0.08, 0.08));
  }
  for (const top of [0.36, 0.5, 0.64]) fill(context, '#323860', inEach(ofKind(0, 0.13), 0.3, top, 0.4, 0.07));
  fill(context, '#232748', inEach(ofKind(0.93, 1), 0.28, 0.42, 0.44, 0.22));
  fill(context, '#7fd4ff', inEach(ofKind(0.93, 1), 0.34, 0.48, 0.32, 0.1));
  fill(context, '#14122b55', inEach(openTo(0, 1), 0, 0.84, 1, 0.16));
  fill(context, '#373e6b', inEach(openTo(0, -1), 0, 0.16, 1, 0.07));
  fill(context, '#c3cdf7', inEach(openTo(0, -1), 0, 0, 1, 0.16));
}

function drawPlatforms(context: Context, rows: Rows): void {
  const platforms = cellsOf(rows, '^');
  const truss = platforms
    .map(({ x, y }) => `M${x + 0.03} ${y + 0.16}l.235.24.235-.24.235.24.235-.24m-.7.24h.47`)
    .join('');
  stroke(context, INK, 0.13, truss);
  stroke(context, STEEL, 0.05, truss);
  fill(context, INK, inEach(platforms, -0.045, -0.045, 1.09, 0.28));
  fill(context, GOLD, inEach(platforms, 0, 0, 1, 0.19));
  const stripes = platforms.map(({ x, y }) => `M${x + 0.15} ${y}h.22l-.12.19h-.22zm.5 0h.22l-.12.19h-.22z`);
  fill(context, '#4a3b2a', stripes.join(''));
}

function drawLadders(context: Context, rows: Rows): void {
  const ladders = cellsOf(rows, 'H');
  const rungs = ladders.map(({ x, y }) => `M${x + 0.17} ${y + 0.06}h.66m-.66.333h.66m-.66.333h.66`).join('');
  const rails = ladders.map(({ x, y }) => `M${x + 0.17} ${y}v1m.66 0v-1`).join('');
  stroke(context, INK, 0.16, rungs);
  stroke(context, INK, 0.19, rails);
  stroke(context, '#a9d8ff', 0.075, rungs);
  stroke(context, '#5aa2ee', 0.1, rails);
}

function drawPad(context: Context): void {
  const beam = blend(context.createLinearGradient(0, 0.8, 0, -0.7), `${LIFT}aa`, `${LIFT}00`);
  fill(context, beam, 'M.1.8 0-.7H1L.9.8Z');
  shine(context, 0.5, 0.65, 0.7, LIFT);
  stroke(context, WHITE, 0.09, 'M.28.42.5.24.72.42');
  stroke(context, `${WHITE}88`, 0.09, 'M.28.14.5-.04.72.14');
  inked(context, DARK_STEEL, 'M.02.98.16.74H.84L.98.98Z');
  inked(context, LIFT, box(0.06, 0.6, 0.88, 0.16, 0.08));
  fill(context, WHITE, box(0.2, 0.63, 0.4, 0.04, 0.02));
}
