import type { Art } from '../../../viewer/art.ts';
import { box, fill, oval, star, stroke } from '../../../viewer/brush.ts';
import { glow } from '../../../viewer/colour.ts';
import { AQUA, FIRE, GOLD, INK, STEEL, sprite, TEAMS } from './palette.ts';

export const FIREBALL = sprite('fireball', 3, (context) => {
  glow(context, 0, 0, 1.5, '#ff9f3dff', '#ff7a2e99', '#ff5a2e00');
  fill(context, FIRE, star(0, 0, 1.15, 0.62, 9));
  fill(context, GOLD, star(0, 0, 0.8, 0.45, 7));
  fill(context, '#fffbe8', oval(0, 0, 0.33));
});

export const SPARK = sprite('spark', 0.7, (context) => {
  glow(context, 0, 0, 0.35, '#ffd45ecc', '#ffd45e00');
  fill(context, '#fffbe8', star(0, 0, 0.3, 0.08, 4));
});

export const SCORCH = sprite('scorch', 1.4, (context) => {
  glow(context, 0, 0, 0.7, '#07090fdd', '#07090f88', '#07090f00');
  fill(context, '#77839a', 'M-.3 .1l.16 -.1l.06 .16Z', 'M.12 -.22l.17 .05l-.1 .13Z', box(0.08, 0.14, 0.12, 0.08, 0.02));
});

export const BUBBLE = sprite('bubble', 1.4, (context) => {
  glow(context, 0, 0, 0.64, '#8ff3ff00', '#8ff3ff08', '#8ff3ff18', '#8ff3ff70');
  stroke(context, AQUA, 0.04, oval(0, 0, 0.64));
  stroke(context, '#ffffff', 0.06, 'M-.45 -.25Q-.37 -.43 -.18 -.49');
});

export const NO_POWER = sprite('hunger', 0.7, (context) => {
  fill(context, INK, oval(0, 0, 0.3));
  fill(context, GOLD, 'M.07 -.22L-.15 .04H-.02L-.07 .22L.15 -.05H.02Z');
  stroke(context, '#ff5d5d', 0.06, oval(0, 0, 0.28), 'M-.2 -.2L.2 .2');
});

export const SELECTED = sprite('selected', 1.2, (context) => {
  fill(context, '#ffffff55', box(-0.49, -0.49, 0.98, 0.98, 0.2));
  stroke(context, '#ffffff', 0.045, box(-0.49, -0.49, 0.98, 0.98, 0.2));
});

export const FLAGS: readonly Art[] = TEAMS.map(({ main }, seat) =>
  sprite(`flag ${seat}`, 2.2, (context) => {
    const [pole, cloth] = ['M0 .05V-.95', 'M0 -.95L.7 -.7L0 -.45Z'];
    stroke(context, main, 0.06, oval(0, 0.05, 0.3, 0.15));
    stroke(context, INK, 0.17, pole, cloth);
    fill(context, main, cloth);
    stroke(context, STEEL, 0.08, pole);
  }),
);
