import { perSeat, type Seat } from '../../../../shared/game/seats.ts';
import type { RobotType } from '../../../../shared/games/battlecode/constants.ts';
import { type Art, paintAt } from '../../../viewer/art.ts';
import { box, type Context, fill, moved, oval, star, stroke } from '../../../viewer/brush.ts';
import { outlinedIn } from '../../common/art.ts';
import { AQUA, GOLD, GREEN, INK, STEEL, sprite, TEAMS } from './palette.ts';

const SHADOW = '#05080f70';
const inked = outlinedIn(INK, 0.09);

/** All that is Team A's is round, and all that is Team B's is square. */
function plate(seat: Seat, radius: number, y = 0): Path2D {
  return seat === 0 ? oval(0, y, radius * 1.04) : box(-radius, y - radius, 2 * radius, 2 * radius, radius / 4);
}

function paintSoldier(context: Context, seat: Seat): void {
  const { main, light, dark } = TEAMS[seat];
  fill(context, SHADOW, oval(0, 0.38, 0.42, 0.14));
  inked(context, '#8894ab', box(-0.27, 0.2, 0.2, 0.2), box(0.07, 0.2, 0.2, 0.2));
  inked(context, dark, box(-0.45, -0.08, 0.16, 0.3, 0.07), box(0.29, -0.08, 0.16, 0.3, 0.07));
  if (seat === 0) {
    stroke(context, STEEL, 0.05, 'M0 -.3V-.46');
    inked(context, light, oval(0, -0.48, 0.055));
  } else inked(context, light, box(-0.25, -0.47, 0.1, 0.2, 0.03), box(0.15, -0.47, 0.1, 0.2, 0.03));
  const body = seat === 0 ? oval(0, -0.03, 0.35, 0.33) : box(-0.32, -0.33, 0.64, 0.6, 0.08);
  inked(context, main, body);
  moved(context, {}, () => {
    context.clip(body);
    fill(context, dark, box(-0.4, 0.17, 0.8, 0.2, 0));
    fill(context, light, box(-0.4, -0.4, 0.8, 0.14, 0));
  });
  if (seat === 0) {
    fill(context, INK, oval(0, -0.05, 0.2, 0.16));
    fill(context, '#fff3c4', oval(0, -0.05, 0.095));
  } else {
    fill(context, INK, box(-0.25, -0.18, 0.5, 0.25));
    fill(context, '#e2fcff', box(-0.18, -0.12, 0.12, 0.13, 0.02), box(0.06, -0.12, 0.12, 0.13, 0.02));
  }
}

function paintHq(context: Context, seat: Seat): void {
  const { main, light, dark } = TEAMS[seat];
  fill(context, SHADOW, plate(seat, 0.76, 0.12));
  inked(context, dark, plate(seat, 0.66, 0.08));
  inked(context, main, plate(seat, 0.66, -0.02));
  for (const x of [-0.54, 0.54]) {
    for (const y of [-0.56, 0.54]) {
      moved(context, { x, y }, () => {
        inked(context, STEEL, plate(seat, 0.17));
        fill(context, dark, plate(seat, 0.08));
      });
    }
  }
  stroke(context, light, 0.05, plate(seat, 0.5, -0.02));
  fill(context, INK, plate(seat, 0.42, -0.02));
  fill(context, GOLD, star(0, 0, 0.37, 0.16, 5));
}

const EMBLEMS: Readonly<Record<Exclude<RobotType, 'HQ' | 'SOLDIER'>, (context: Context) => void>> = {
  MEDBAY: (context) => fill(context, GREEN, box(-0.26, -0.09, 0.52, 0.18, 0.04), box(-0.09, -0.26, 0.18, 0.52, 0.04)),
  SHIELDS(context) {
    fill(context, AQUA, 'M0 -.27L.23 -.18Q.24 .16 0 .29Q-.24 .16 -.23 -.18Z');
    fill(context, '#3fb4d1', 'M0 -.27L.23 -.18Q.24 .16 0 .29Z');
  },
  ARTILLERY: (context) => stroke(context, '#66738c', 0.05, oval(0, 0, 0.27)),
  GENERATOR: (context) => fill(context, GOLD, 'M.1 -.31L-.21 .06H-.03L-.1 .31L.21 -.07H.03Z'),
  SUPPLIER: (context) => stroke(context, '#e3b8ff', 0.11, 'M-.19 -.02L0 -.19L.19 -.02', 'M-.19 .19L0 .02L.19 .19'),
};

function paintRobot(context: Context, type: RobotType, seat: Seat): void {
  if (type === 'SOLDIER') paintSoldier(context, seat);
  else if (type === 'HQ') paintHq(context, seat);
  else {
    fill(context, SHADOW, plate(seat, 0.52, 0.08));
    inked(context, TEAMS[seat].dark, plate(seat, 0.46, 0.05));
    fill(context, TEAMS[seat].main, plate(seat, 0.46));
    fill(context, '#151c2b', plate(seat, 0.35));
    EMBLEMS[type](context);
  }
}

const bodies = perSeat(() => new Map<RobotType, Art>());

/** Artillery comes without its barrel, which turns. */
export function bodyOf(type: RobotType, seat: Seat): Art {
  const size = type === 'HQ' ? 1.9 : 1.25;
  const art = bodies[seat].get(type) ?? sprite(`${type} ${seat}`, size, (context) => paintRobot(context, type, seat));
  bodies[seat].set(type, art);
  return art;
}

/** What stands for a soldier when a square is too small for detail. */
export const TOKENS = perSeat((seat) =>
  sprite(`token ${seat}`, 1.25, (context) => {
    stroke(context, INK, 0.2, plate(seat, 0.44));
    fill(context, TEAMS[seat].main, plate(seat, 0.46));
    fill(context, '#ffffff', plate(seat, 0.17));
  }),
);

/** It points east. */
export const BARREL = sprite('barrel', 1.4, (context) => {
  inked(context, '#aab6ca', box(0, -0.075, 0.55, 0.15, 0.02), box(0.46, -0.11, 0.14, 0.22, 0.03));
  inked(context, STEEL, oval(0, 0, 0.19));
  fill(context, INK, oval(0, 0, 0.06));
});
export const BARREL_AT_REST = -Math.PI / 4;

export const HAT = sprite('hat', 0.8, (context) => {
  inked(context, '#f4ecd8', box(-0.17, -0.28, 0.34, 0.36, 0.04), box(-0.3, 0.06, 0.6, 0.08));
  fill(context, '#9a5cd6', box(-0.17, -0.04, 0.34, 0.1, 0));
});

/** A whole robot, for the page and the cover. */
export function portraitOf(type: RobotType, seat: Seat): Art {
  const body = bodyOf(type, seat);
  if (type !== 'ARTILLERY') return body;
  return sprite(`whole artillery ${seat}`, body.width, (context) => {
    paintAt(context, body, 0, 0);
    moved(context, { rotation: BARREL_AT_REST }, () => BARREL.paint(context));
  });
}
