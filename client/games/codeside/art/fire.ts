import { perSeat } from '../../../../shared/game/seats.ts';
import { box, fill, oval, star, stroke } from '../../../viewer/brush.ts';
import { blend } from '../../../viewer/colour.ts';
import { scatter } from '../../../viewer/motion.ts';
import { DANGER, drawing, GOLD, HEALING, INK, inked, shine, TEAM_COLOURS, WHITE } from './palette.ts';

/** Shots point right, with their heads at the centre. */
export const TRACERS = perSeat((seat) =>
  drawing(`tracer ${seat}`, 3.2, 0.8, (context) => {
    const { main } = TEAM_COLOURS[seat];
    fill(context, blend(context.createLinearGradient(-1.6, 0, 0, 0), `${main}00`, main), 'M-1.6 0 0-.12V.12Z');
    shine(context, 0, 0, 0.4, main);
    fill(context, WHITE, oval(-0.06, 0, 0.19, 0.085));
  }),
);

export const ROCKETS = perSeat((seat) =>
  drawing(`rocket ${seat}`, 2.6, 1.1, (context) => {
    shine(context, -0.6, 0, 0.55, '#ff9a3d');
    fill(context, '#ff7a2e', 'M-.4-.15Q-.8-.2-1.25 0Q-.8.2-.4.15Z');
    fill(context, '#fff3b0', 'M-.4-.09Q-.65-.1-.9 0Q-.65.1-.4.09Z');
    inked(context, TEAM_COLOURS[seat].main, 'M-.2-.1-.5-.29-.44 0-.5.29-.2.1Z', 'M.05-.15Q.25-.13.34 0Q.25.13.05.15Z');
    inked(context, WHITE, box(-0.42, -0.15, 0.48, 0.3, 0.04));
  }),
);

export const FLASH = drawing('flash', 1.6, 1.6, (context) => {
  shine(context, 0, 0, 0.8, GOLD);
  fill(context, GOLD, star(0, 0, 0.46, 0.17, 6));
  fill(context, WHITE, star(0, 0, 0.27, 0.11, 6));
});

export const SMOKE = drawing('smoke', 1.1, 1.1, (context) => {
  fill(context, '#cfc8ee', oval(-0.15, 0.1, 0.36), oval(0.2, 0.12, 0.3), oval(0.03, -0.17, 0.33));
});

export const SOOT = drawing('soot', 3, 3, (context) => {
  fill(context, '#3a3158', oval(-0.4, 0.3, 1), oval(0.55, 0.35, 0.85), oval(0.1, -0.45, 0.95));
  fill(context, '#51466f', oval(-0.05, -0.55, 0.65), oval(-0.6, 0.15, 0.55));
});

export const FIREBALL = drawing('fireball', 6, 6, (context) => {
  shine(context, 0, 0, 3, '#ff8a3d');
  for (const [ring, colour] of ['#e8382f', '#ff8a26', GOLD, '#fffbe0'].entries()) {
    const radius = 1.6 - ring * 0.4;
    const lobes = Array.from({ length: 9 }, (_, lobe) => {
      const angle = lobe * 0.7 + ring;
      return oval(radius * Math.cos(angle), radius * Math.sin(angle), radius * (0.35 + 0.25 * scatter(lobe, ring)));
    });
    fill(context, colour, oval(0, 0, radius), ...lobes);
  }
});

export const SPARK = drawing('spark', 0.6, 0.2, (context) => fill(context, '#fff0a8', 'M-.3 0 .15-.07.3 0 .15.07Z'));

export const CROSS = drawing('cross', 0.4, 0.4, (context) => {
  fill(context, HEALING, box(-0.06, -0.18, 0.12, 0.36, 0.02), box(-0.18, -0.06, 0.36, 0.12, 0.02));
});

/** Over the unit that a person is steering. */
export const POINTER = drawing('pointer', 0.7, 0.6, (context) => inked(context, WHITE, 'M-.24-.18H.24L0 .18Z'));

/** Behind an off-screen marker's icon, so that it is not taken for the thing itself. */
export const BADGE = drawing('badge', 1.2, 1.2, (context) => {
  fill(context, INK, oval(0, 0, 0.52));
  stroke(context, WHITE, 0.05, oval(0, 0, 0.52));
});

export const CROSSHAIR = drawing('crosshair', 1.3, 1.3, (context) => {
  const marks = [oval(0, 0, 0.34), 'M-.55 0H-.22M.55 0H.22M0-.55V-.22M0 .55V.22'];
  stroke(context, INK, 0.14, ...marks);
  stroke(context, WHITE, 0.06, ...marks);
  fill(context, DANGER, oval(0, 0, 0.06));
});
