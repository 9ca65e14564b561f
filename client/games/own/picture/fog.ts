import type { Fog } from '../../../../shared/game/view.ts';
import type { Art, Point, Size } from '../../../viewer/art.ts';
import type { Context } from '../../../viewer/brush.ts';
import { mix } from '../../../viewer/motion.ts';

/** Fog as it lies in one picture. */
export interface Mist {
  readonly columns: number;
  readonly rows: number;
  /** Row after row: 1 for a hidden cell, and 0 for a clear one. */
  readonly cells: readonly number[];
  readonly colour: string;
}

/** Fog is painted at this many pixels a cell and then stretched, which softens its edges. */
const GRAIN = 2;

/** `first` is the top left cell, in the view's own coordinates. */
export function mistOf({ fog, colour = '#0a0d16' }: Fog, { width, height }: Size, first: Point): Mist {
  const [columns, rows] = [Math.ceil(width), Math.ceil(height)];
  const cells = Array.from({ length: columns * rows }, (_, at) =>
    fog(first.x + (at % columns), first.y + Math.floor(at / columns)) ? 1 : 0,
  );
  return { columns, rows, cells, colour };
}

export function mistBetween(from: Mist, to: Mist, share: number): Mist {
  if (share === 1 || from.columns !== to.columns || from.rows !== to.rows) return to;
  return { ...to, cells: to.cells.map((cell, at) => mix(from.cells[at], cell, share)) };
}

export function artOfMist({ columns, rows, cells, colour }: Mist): Art {
  const paint = (context: Context): void => {
    const small = Object.assign(document.createElement('canvas'), { width: columns * GRAIN, height: rows * GRAIN });
    const brush = small.getContext('2d');
    if (!brush) return;
    brush.fillStyle = colour;
    for (const [at, cell] of cells.entries()) {
      brush.globalAlpha = cell;
      brush.fillRect((at % columns) * GRAIN, Math.floor(at / columns) * GRAIN, GRAIN, GRAIN);
    }
    context.drawImage(small, -columns / 2, -rows / 2, columns, rows);
  };
  return { key: `fog ${colour} ${columns} ${cells}`, width: columns, height: rows, paint };
}
