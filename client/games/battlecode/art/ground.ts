import { type Board, pointOf } from '../../../../shared/games/battlecode/board.ts';
import { type Art, paintAt } from '../../../viewer/art.ts';
import { box, type Context, FULL_CIRCLE, fill, moved, oval, star, stroke } from '../../../viewer/brush.ts';
import { blend } from '../../../viewer/colour.ts';
import { extentOf, RIM } from '../../common/geometry.ts';
import { GOLD, INK, sprite, TEAMS } from './palette.ts';

const LAND = ['#34485a', '#364b5e', '#324556', '#384d5f'] as const;

export const SITE = sprite('site', 1, (context) => {
  fill(context, '#ffd45e30', box(-0.38, -0.38, 0.76, 0.76, 0.2));
  for (let corner = 0; corner < 4; corner++) {
    moved(context, { rotation: (corner * FULL_CIRCLE) / 4 }, () =>
      stroke(context, GOLD, 0.09, 'M.15 -.37Q.37 -.37 .37 -.15'),
    );
  }
  fill(context, GOLD, star(0, 0, 0.15, 0.105, 4));
});

function teamMine(seat: 0 | 1, shape: Path2D | string): Art {
  return sprite(`mine ${seat}`, 1, (context) => {
    fill(context, `${TEAMS[seat].dark}66`, box(-0.47, -0.47, 0.94, 0.94, 0.14));
    stroke(context, TEAMS[seat].main, 0.08, shape);
    fill(context, TEAMS[seat].light, oval(0, 0.02, 0.055));
  });
}

/** By owner: a triangle, a diamond, and a neutral burr. */
export const MINES: readonly Art[] = [
  teamMine(0, 'M0 -.25L.25 .18H-.25Z'),
  teamMine(1, 'M0 -.24L.26 .02L0 .28L-.26 .02Z'),
  sprite('neutral mine', 1, (context) => {
    fill(context, '#141b2899', box(-0.47, -0.47, 0.94, 0.94, 0.14));
    fill(context, '#6c7890', star(0, 0, 0.29, 0.14, 8), oval(0, 0, 0.185));
    fill(context, '#222b3c', oval(0, 0, 0.08));
  }),
];

export const CHASM = sprite('chasm', 1, (context) => paintChasm(context, -0.5, -0.5, true));

function paintChasm(context: Context, x: number, y: number, hasCliff: boolean): void {
  context.fillStyle = '#070a12';
  context.fillRect(x - 0.02, y - 0.02, 1.04, 1.04);
  if (!hasCliff) return;
  context.fillStyle = '#1c2838';
  context.fillRect(x, y - 0.02, 1, 0.34);
}

/** Deck plates, from the origin to the right and down. */
export function paintPlates(context: Context, width: number, height: number): void {
  fill(context, '#2b3c4c', box(0, 0, width, height, 0));
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      context.fillStyle = LAND[(Math.imul(x * 73 + y * 151, x * 31 + y * 17 + 7) >>> 3) % LAND.length];
      context.fillRect(x + 0.025, y + 0.025, 0.95, 0.95);
    }
  }
}

/** What never changes: land, voids, and a glow round each HQ. */
export function groundOf(board: Board): Art {
  const { width, height } = extentOf(board);
  const paint = (context: Context): void => {
    context.translate(-width / 2, -height / 2);
    fill(context, '#1d2738', box(0.1, 0.1, width - 0.2, height - 0.2, RIM));
    context.translate(RIM, RIM);
    stroke(context, INK, 0.16, box(0, 0, board.width, board.height, 0));
    paintPlates(context, board.width, board.height);
    board.hqs.forEach(({ x, y }, seat) => {
      const glow = context.createRadialGradient(x + 0.5, y + 0.5, 0, x + 0.5, y + 0.5, 7);
      fill(
        context,
        blend(glow, `${TEAMS[seat].main}48`, `${TEAMS[seat].main}00`),
        box(0, 0, board.width, board.height, 0),
      );
    });
    const voids = new Set(board.voids);
    for (const square of voids) {
      const { x, y } = pointOf(board, square);
      paintChasm(context, x, y, !voids.has(square - board.width));
    }
  };
  return { key: 'battlecode ground', width, height, paint };
}

/** A mine and an encampment square, either of which may be missing, in the middle of a square. */
export function paintFittings(context: Context, x: number, y: number, mine: number, isSite: boolean): void {
  if (MINES[mine]) paintAt(context, MINES[mine], x, y);
  if (isSite) paintAt(context, SITE, x, y);
}
