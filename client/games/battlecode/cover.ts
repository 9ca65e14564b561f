import type { RobotType } from '../../../shared/games/battlecode/constants.ts';
import { type Art, paintAt } from '../../stage/art.ts';
import { stroke } from '../../stage/brush.ts';
import { BUBBLE, FIREBALL, SPARK } from './art/effects.ts';
import { paintFittings, paintPlates } from './art/ground.ts';
import { TEAMS } from './art/palette.ts';
import { portraitOf } from './art/robots.ts';

/** A digit is a mine, by its owner. */
const FIELD = [
  '...0.222...@',
  '....222..1..',
  '0.......1...',
  '0..........1',
  '.0.........1',
  '@...22......',
  '...2222.1...',
];
const ROBOTS: readonly (readonly [RobotType, 0 | 1, number, number])[] = [
  ['ARTILLERY', 0, 2, 5],
  ['GENERATOR', 0, 0, 0.5],
  ['HQ', 0, 1.6, 1.6],
  ['SOLDIER', 0, 4, 2],
  ['SOLDIER', 0, 5, 3],
  ['SOLDIER', 0, 3.6, 3.3],
  ['SOLDIER', 0, 4.8, 4.1],
  ['SOLDIER', 1, 7.6, 1.9],
  ['SOLDIER', 1, 6.2, 2.8],
  ['SOLDIER', 1, 6.1, 4],
  ['SOLDIER', 1, 7.3, 4.4],
  ['SHIELDS', 1, 8, 5],
  ['MEDBAY', 1, 10, 1.6],
  ['HQ', 1, 9.8, 4.6],
];

const cover: Art = {
  key: 'battlecode cover',
  width: 16,
  height: 9,
  paint(context) {
    context.translate(-8, -4.6);
    context.scale(16 / FIELD[0].length, 16 / FIELD[0].length);
    paintPlates(context, FIELD[0].length, FIELD.length);
    context.translate(0.5, 0.5);
    FIELD.forEach((row, y) => {
      for (const [x, symbol] of [...row].entries()) paintFittings(context, x, y, Number(symbol), symbol === '@');
    });
    for (const [type, seat, x, y] of ROBOTS) paintAt(context, portraitOf(type, seat), x, y, 1.15);
    paintAt(context, BUBBLE, 7.3, 4.4, 1.1);
    paintAt(context, SPARK, 5.6, 2.9, 1.6);
    paintAt(context, SPARK, 5.45, 4.05, 1.3);
    stroke(context, `${TEAMS[0].light}cc`, 0.07, 'M2.55 4.45Q5.4 -1.6 8.2 2.6');
    paintAt(context, FIREBALL, 8.3, 2.8, 0.75);
  },
};

export default cover;
