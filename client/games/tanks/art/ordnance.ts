import { Random } from '../../../../shared/game/random.ts';
import type { Seat } from '../../../../shared/game/seats.ts';
import type { Art } from '../../../viewer/art.ts';
import { box, FULL_CIRCLE, fill, oval, star, stroke } from '../../../viewer/brush.ts';
import { glow } from '../../../viewer/colour.ts';
import { drawing, INK, inked, SHADE, TEAM_COLOURS } from './palette.ts';

/** Ember's mines are round and Frost's are diamonds. One whose layer is unknown has a yellow lamp. */
export function mineArt(seat: Seat | undefined): Art {
  const { main, light } = seat === undefined ? { main: '#ffc93c', light: '#fff6cf' } : TEAM_COLOURS[seat];
  const shape = (radius: number): Path2D =>
    seat === 1 ? star(0, 0, radius * 1.25, radius * 0.92, 4) : oval(0, 0, radius);
  return drawing(`mine ${seat}`, 0.8, 0.8, (context) => {
    fill(context, SHADE, oval(0.04, 0.06, 0.27));
    inked(context, '#9a9288', star(0, 0, 0.29, 0.16, 8));
    inked(context, '#463f47', shape(0.2));
    stroke(context, '#776e78', 0.025, shape(0.165));
    inked(context, main, shape(0.1));
    fill(context, light, oval(-0.025, -0.03, 0.038));
  });
}

export const MISSILE_LENGTH = 1.85;

/** Faces right, with its exhaust. */
export function missileArt(seat: Seat): Art {
  const { main, dark } = TEAM_COLOURS[seat];
  return drawing(`missile ${seat}`, MISSILE_LENGTH + 0.1, 0.8, (context) => {
    fill(context, '#ff8a1e', 'M-.55-.13Q-.82-.16-.97 0Q-.82.16-.55.13Z');
    fill(context, '#fff3b0', 'M-.55-.08Q-.72-.09-.83 0Q-.72.09-.55.08Z');
    inked(
      context,
      main,
      seat === 0 ? 'M-.2-.14L-.4-.33H-.6V.33H-.4L-.2.14Z' : 'M-.12-.14L-.66-.35L-.52 0L-.66.35L-.12.14Z',
    );
    inked(context, dark, 'M.42-.14L.27-.25H.2V.25H.27L.42.14Z');
    inked(context, '#f7f3ea', 'M-.58-.11L-.48-.16H.5Q.76-.15.92 0Q.76.15.5.16H-.48L-.58.11Z');
    fill(
      context,
      main,
      'M.5-.16Q.76-.15.92 0Q.76.15.5.16Z',
      box(-0.1, -0.16, 0.09, 0.32, 0),
      box(0.03, -0.16, 0.04, 0.32, 0),
    );
    fill(context, '#2a1b1c30', 'M-.58.05H.85Q.72.15.5.16H-.48L-.58.11Z');
    stroke(context, dark, 0.04, 'M-.58 0H-.28');
  });
}

export const MISSILE_SHADOW = drawing('missile shadow', 1.6, 0.4, (context) =>
  fill(context, SHADE, oval(0, 0, 0.75, 0.15)),
);

function puff(key: string, colour: string): Art {
  return drawing(key, 1, 1, (context) => glow(context, 0, 0, 0.5, colour, `${colour}dd`, `${colour}00`));
}

export const SMOKE = puff('smoke', '#fbf8f4');
export const SOOT = puff('soot', '#362d30');
export const DUST = puff('dust', '#f6e3bd');

export const FLASH = drawing('flash', 2, 2, (context) => {
  glow(context, 0, 0, 1, '#fff7d6', '#ffc23c88', '#ff8a1e00');
  fill(context, '#fffbe8', star(0, 0, 0.8, 0.25, 7));
});

export const FIREBALL = drawing('fireball', 2, 2, (context) => {
  const random = new Random(5n);
  glow(context, 0, 0, 1, '#ffb02ecc', '#ff7a1e88', '#ff5a1e00');
  fill(context, '#ffd84d', star(0, 0, 0.88, 0.3, 9));
  for (const [colour, reach] of [
    ['#b9291a', 0.42],
    ['#ff6b1f', 0.34],
    ['#ffbd2e', 0.23],
    ['#fff7cf', 0.11],
  ] as const) {
    fill(context, colour, oval(0, 0, reach));
    for (let lobe = 0; lobe < 8; lobe++) {
      const angle = ((lobe + random.fraction() * 0.6) * FULL_CIRCLE) / 8;
      fill(
        context,
        colour,
        oval(reach * Math.cos(angle), reach * Math.sin(angle), reach * (0.4 + random.fraction() / 4)),
      );
    }
  }
});

export const SHOCK = drawing('shock', 3, 3, (context) => stroke(context, '#fff7e0', 0.1, oval(0, 0, 1.4)));

export const SHARD = drawing('shard', 0.24, 0.24, (context) => fill(context, INK, 'M-.08-.05L.09-.03L.03.07L-.05.04Z'));

export const SCORCH = drawing('scorch', 1.6, 1.6, (context) => {
  glow(context, 0, 0, 0.7, '#24161499', '#24161466', '#24161400');
  fill(context, '#24161430', star(0, 0, 0.78, 0.25, 11));
});
