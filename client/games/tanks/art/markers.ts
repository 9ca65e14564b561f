import type { Seat } from '../../../../shared/game/seats.ts';
import type { Art } from '../../../viewer/art.ts';
import { box, fill, oval, stroke } from '../../../viewer/brush.ts';
import { drawing, FATAL, SAFE, TEAM_COLOURS } from './palette.ts';

/** The square that a person's tank is set to enter: an arrow to the right, or a cross if that is certain death. */
export function courseArt(fatal: boolean): Art {
  return drawing(`course ${fatal}`, 1.05, 1.05, (context) => {
    const square = box(-0.44, -0.44, 0.88, 0.88, 0.16);
    const sign = fatal ? 'M-.2-.2L.2.2M.2-.2L-.2.2' : 'M-.22 0H.22M.03-.2L.23 0L.03.2';
    fill(context, `${fatal ? FATAL : SAFE}b3`, square);
    stroke(context, '#ffffff', 0.05, square);
    stroke(context, '#ffffff', 0.12, sign);
  });
}

export function sightsArt(seat: Seat): Art {
  return drawing(`sights ${seat}`, 1, 1, (context) => {
    const shapes = [oval(0, 0, 0.26), 'M-.4 0h.24M.4 0h-.24M0-.4v.24M0 .4v-.24'];
    stroke(context, '#ffffff', 0.13, ...shapes);
    stroke(context, TEAM_COLOURS[seat].dark, 0.06, ...shapes);
  });
}

/** On a square that a missile enters in the coming round. */
export const WARNING = drawing('warning', 1, 1, (context) => {
  fill(context, `${FATAL}38`, box(-0.46, -0.46, 0.92, 0.92, 0.12));
  stroke(context, `${FATAL}b3`, 0.07, 'M-.22-.2L-.04 0L-.22.2M.06-.2L.24 0L.06.2');
});

/** Tread marks on a band of the tank's colour, from the middle of a square to its right side. */
export function trailArt(seat: Seat): Art {
  return drawing(`trail ${seat}`, 1, 0.8, (context) => {
    fill(context, `${TEAM_COLOURS[seat].main}8c`, box(0, -0.09, 0.5, 0.18, 0));
    for (let x = 0.27; x < 0.5; x += 0.125) {
      for (const y of [-0.33, 0.19]) fill(context, '#6b40204d', box(x, y, 0.075, 0.14, 0.015));
    }
  });
}

export function patchArt(seat: Seat): Art {
  return drawing(`patch ${seat}`, 1, 1, (context) =>
    fill(context, `${TEAM_COLOURS[seat].main}59`, box(-0.46, -0.46, 0.92, 0.92, 0.1)),
  );
}
