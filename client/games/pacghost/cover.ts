import { SIZE } from '../../../shared/games/pacghost/board.ts';
import { SIDE_COLOURS, sideOf } from '../../../shared/games/pacghost/piece.ts';
import { type Art, paintAt } from '../../viewer/art.ts';
import { creature, halo } from './art/creatures.ts';
import { COLOURS } from './art/paint.ts';
import { BOMB, ICE, PEARL, patch, STAR, THORN } from './art/things.ts';
import { paintFlatWalls } from './art/walls.ts';

const CORNER = [
  '#######..#######',
  '#.+.+..........#',
  '#.....-........#',
  '#.##...........#',
  '..##............',
  '........+.*.....',
  '#-..........##.#',
  '#..+..####..##+#',
  '####..####..####',
];
const FOODS: Readonly<Record<string, Art>> = { '+': PEARL, '-': THORN, '*': STAR };

/** The corner lies on the board's diagonal, where the walls' light is at its middle colour. */
const OFFSET = 14;

const cover: Art = {
  key: 'pacghost cover',
  width: 16,
  height: 9,
  paint(context) {
    context.translate(-8, -4.5);
    context.fillStyle = '#10122f';
    context.fillRect(0, 0, 16, 9);

    const rows = [...Array(OFFSET).fill(''), ...CORNER.map((row) => ' '.repeat(OFFSET) + row)];
    context.translate(-OFFSET, -OFFSET);
    paintFlatWalls(context, rows.map((row) => row.padEnd(SIZE)).join(''));
    context.translate(OFFSET, OFFSET);
    CORNER.forEach((row, y) => {
      for (const [x, symbol] of [...row].entries())
        if (FOODS[symbol]) paintAt(context, FOODS[symbol], x + 0.5, y + 0.5, 1.2);
    });

    const place = (id: number, x: number, y: number, scale: number, gaze: number): void => {
      paintAt(context, halo(SIDE_COLOURS[sideOf(id)]), x, y, 0.7 * scale);
      paintAt(context, creature(id, { x: gaze, y: 0 }, id === 5), x, y, scale);
    };
    paintAt(context, patch(COLOURS.frost, 0), 12.3, 3.1, 3.4);
    place(7, 2.9, 5.9, 1.6, 1);
    paintAt(context, BOMB, 3.7, 6.6, 1.6);
    place(0, 6.4, 4.6, 2.2, 1);
    place(2, 9.5, 2.5, 1.6, 1);
    place(5, 12.3, 3.1, 1.6, -1);
    paintAt(context, ICE, 12.3, 3.1, 1.7);
  },
};

export default cover;
