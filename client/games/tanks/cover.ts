import type { Seat } from '../../../shared/game/seats.ts';
import { EMPTY, type Square, WALL } from '../../../shared/games/tanks/board.ts';
import { type Art, paintAt } from '../../viewer/art.ts';
import { moved } from '../../viewer/brush.ts';
import { trailArt } from './art/markers.ts';
import { FIREBALL, MISSILE_SHADOW, mineArt, missileArt, SCORCH, SMOKE, SOOT } from './art/ordnance.ts';
import { drawing } from './art/palette.ts';
import { hullArt, TANK_SHADOW, turretArt } from './art/tank.ts';
import { groundArt } from './art/terrain.ts';

const ROWS = ['.........', '....xx...', '.........', '.........', '...x.....', '...x.....', '.........'];
const squares = [...ROWS.join('')].map((symbol): Square => (symbol === WALL ? WALL : EMPTY));
const [RIGHT, DOWN, LEFT, UP] = [0, 1, 2, 3].map((quarters) => (quarters * Math.PI) / 2);

/** Painted in squares, with (0, 0) on the middle one. */
const cover: Art = drawing('cover', 16, 9, (context) => {
  const put = (art: Art, x: number, y: number, rotation = 0, scale = 1): void =>
    moved(context, { x, y, rotation, scale }, () => art.paint(context));

  function drive(seat: Seat, x: number, y: number, route: readonly number[], aim: number): void {
    for (const heading of route) {
      put(trailArt(seat), x, y, heading);
      put(mineArt(seat), x, y);
      x += Math.cos(heading);
      y += Math.sin(heading);
      put(trailArt(seat), x, y, heading + Math.PI);
    }
    put(TANK_SHADOW, x + 0.07, y + 0.1, route.at(-1), 1.25);
    put(hullArt(seat), x, y, route.at(-1), 1.25);
    put(turretArt(seat), x, y, aim, 1.25);
  }

  context.rotate(-0.1);
  context.scale(2.15, 2.15);
  paintAt(context, groundArt({ width: ROWS[0].length, height: ROWS.length, squares }), 0, 0);
  drive(0, -4, 2, [RIGHT, UP, RIGHT, UP], RIGHT);
  drive(1, 4, -1, [LEFT, DOWN, DOWN, LEFT], LEFT);
  put(SCORCH, -0.4, 1.3);
  for (const x of [-0.3, 0.1]) put(SOOT, x, 1.35 + x, 0, 0.7);
  put(FIREBALL, -0.35, 1.25, 0, 0.72);
  for (let puff = 0; puff < 6; puff++) put(SMOKE, puff * 0.17 - 1.05, (puff % 2) * 0.08 - 0.04, 0, 0.55 - puff * 0.05);
  put(MISSILE_SHADOW, 0.85, 0.22);
  put(missileArt(0), 0.7, 0);
});

export default cover;
