import type { RobotType } from '../../../shared/games/battlecode/constants.ts';
import { type Art, paintAt } from '../../viewer/art.ts';
import { stroke } from '../../viewer/brush.ts';
import { BUBBLE, FIREBALL, SPARK } from './art/effects.ts';
import { paintFittings, paintPlates } from './art/ground.ts';
import { TEAMS } from './art/palette.ts';
import { portraitOf } from './art/robots.ts';

/** A digit is a mine, by its owner. */
const FIELD = ['...222..@', '....2....', '0.......1', '0........', '@..222...', '...222...'];
/** From the back to the front, each with its place and its scale. */
const ROBOTS: readonly (readonly [RobotType, 0 | 1, number, number, number])[] = [
  ['HQ', 0, 0.7, 0.55, 1],
  ['ARTILLERY', 0, 1, 3.5, 1.1],
  ['GENERATOR', 1, 7.9, 1.2, 0.9],
  ['SOLDIER', 1, 5.9, 1.3, 1],
  ['SOLDIER', 0, 2.3, 1.6, 1],
  ['HQ', 1, 7.4, 3.4, 1],
  ['SOLDIER', 0, 2.95, 2.85, 1.9],
  ['SOLDIER', 1, 5.25, 2.85, 1.9],
];

const cover: Art = {
  key: 'battlecode cover',
  width: 16,
  height: 9,
  paint(context) {
    context.translate(-8, -4.5);
    context.scale(16 / FIELD[0].length, 16 / FIELD[0].length);
    paintPlates(context, FIELD[0].length, FIELD.length);
    context.translate(0.5, 0.5);
    FIELD.forEach((row, y) => {
      for (const [x, symbol] of [...row].entries()) paintFittings(context, x, y, Number(symbol), symbol === '@');
    });
    stroke(context, `${TEAMS[0].light}cc`, 0.06, 'M1.45 3.05Q4 -1.9 6.6 .5');
    paintAt(context, FIREBALL, 6.7, 0.6, 0.7);
    for (const [type, seat, x, y, scale] of ROBOTS) paintAt(context, portraitOf(type, seat), x, y, scale);
    paintAt(context, BUBBLE, 5.25, 2.8, 1.75);
    paintAt(context, SPARK, 4.1, 2.8, 2.8);
  },
};

export default cover;
