import { type Ground, NEGATIVE, POSITIVE, POWER } from '../../../../shared/games/pacghost/cell.ts';
import type { Art } from '../../../viewer/art.ts';
import { type Context, fill, oval, type Shape, star, stroke } from '../../../viewer/brush.ts';
import { COLOURS, faded, glow } from './paint.ts';

function outlined(context: Context, shape: Shape, body: string, rim: string, width: number): void {
  fill(context, body, shape);
  stroke(context, rim, width, shape);
}

function thing(key: string, size: number, paint: Art['paint']): Art {
  return { key, width: size, height: size, paint };
}

export const PEARL = thing('pearl', 1.2, (context) => {
  glow(context, '#ffb98a', 0.6, 0.6);
  fill(context, '#ffc9a3', oval(0, 0, 0.2));
  fill(context, COLOURS.pearl, oval(-0.025, -0.03, 0.155));
  fill(context, '#ffffff', oval(-0.06, -0.07, 0.06));
});

export const THORN = thing('thorn', 1.2, (context) => {
  context.rotate(Math.PI / 4);
  outlined(context, star(0, 0, 0.33, 0.11, 4), '#7a1630', COLOURS.thorn, 0.05);
});

export const STAR = thing('star', 1.8, (context) => {
  glow(context, COLOURS.power, 0.9, 0.8);
  outlined(context, star(0, 0, 0.46, 0.22, 5), COLOURS.power, '#ffd9fb', 0.06);
  fill(context, '#ffffff', star(0, 0, 0.22, 0.1, 5));
});

export const FOODS: Readonly<Record<Ground, Art>> = { [POSITIVE]: PEARL, [NEGATIVE]: THORN, [POWER]: STAR };

/** Carried by a ghost that may bomb. */
export const BOMB = thing('bomb', 0.9, (context) => {
  glow(context, COLOURS.frost, 0.45, 0.7);
  outlined(context, oval(0, 0.02, 0.19), '#1b5f9c', '#e6faff', 0.055);
  fill(context, '#ffffff', star(0.17, -0.2, 0.15, 0.05, 4));
});

/** Holds a frozen Pac. */
export const ICE = thing('ice', 1.8, (context) => {
  outlined(context, 'M-.5-.52.08-.78.6-.42.68.34.2.7-.44.62-.7.1Z', faded(COLOURS.frost, 0.3), '#eafbff', 0.06);
  fill(context, faded('#ffffff', 0.5), 'M-.5-.52.08-.78-.3-.36-.7.1ZM.68.34.2.7.42.3Z');
});

/** Holds a frozen ghost. */
export const CAGE = thing('cage', 1.8, (context) => {
  outlined(context, oval(0, 0, 0.74), faded(COLOURS.power, 0.3), '#ffd9fb', 0.07);
  stroke(context, COLOURS.power, 0.06, oval(0, 0, 0.32, 0.74));
});

export const SHARD = thing('shard', 0.6, (context) =>
  outlined(context, 'M-.22-.14.1-.24.25.06-.04.23Z', '#39338f', '#b3b1ff', 0.05),
);

export const SPARK = thing('spark', 0.5, (context) => fill(context, '#ffffff', star(0, 0, 0.24, 0.06, 4)));

/** Where a piece has been sent. Its foot is at the centre. */
export function pennant(colour: string): Art {
  return thing(`pennant ${colour}`, 2.6, (context) => {
    fill(context, colour, 'M0-1.2.85-.88 0-.52Z');
    stroke(context, '#ffffff', 0.09, 'M0 0V-1.2');
  });
}

/** A field in small, for the legend and the cover. Its marks are turned by so many radians. */
export function patch(colour: string, turn: number): Art {
  return thing(`patch ${colour}`, 1.1, (context) => {
    Object.assign(context, { fillStyle: faded(colour, 0.2), strokeStyle: colour, lineWidth: 0.03 });
    context.fillRect(-0.5, -0.5, 1, 1);
    context.strokeRect(-0.5, -0.5, 1, 1);
    for (let mark = 0; mark < 25; mark++) {
      context.save();
      context.translate(0.2 * (mark % 5) - 0.4, 0.2 * Math.floor(mark / 5) - 0.4);
      context.rotate(turn);
      context.fillRect(-0.065, -0.065, 0.13, 0.13);
      context.restore();
    }
  });
}
