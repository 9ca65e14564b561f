import { box, type Context, fill, oval, star, stroke } from '../../../viewer/brush.ts';
import { GOLD, inked, WHITE } from './sprite.ts';

const STEEL = '#59627a';
const SILVER = '#e3eaf5';

/** Points right, with its grip at the origin. A rapid launcher is gold, with three barrels. */
export function drawLauncher(context: Context, rapid: boolean): void {
  inked(context, '#7a4a2b', 'M-.1 0h.15l-.04 .22h-.15z');
  if (rapid) {
    for (const y of [-0.2, 0.02, -0.09]) inked(context, SILVER, box(0.2, y, y === -0.09 ? 0.42 : 0.35, 0.07, 0.02));
    inked(context, GOLD, box(-0.22, -0.21, 0.5, 0.3, 0.09));
    fill(context, '#7a4a2b', 'M.07-.19L-.09-.04h.09L-.03.07L.14-.09H.04z');
    return;
  }
  inked(context, '#b8f06a', oval(0, -0.2, 0.12, 0.08));
  inked(context, SILVER, box(0.15, -0.09, 0.4, 0.09, 0.02));
  inked(context, STEEL, box(-0.2, -0.12, 0.44, 0.17));
}

/** Centred on the origin, and about 0.8 tall. */
export function drawShield(context: Context, colour: string): void {
  inked(context, SILVER, 'M0-.42Q.18-.3.36-.32Q.4.22 0 .44Q-.4.22-.36-.32Q-.18-.3 0-.42z');
  fill(context, colour, 'M0-.32Q.14-.23.28-.23Q.29.17 0 .34Q-.29.17-.28-.23Q-.14-.23 0-.32z');
  fill(context, '#ffffff38', 'M0-.32V.34Q-.29.17-.28-.23Q-.14-.23 0-.32z');
  fill(context, WHITE, star(0, 0, 0.17, 0.075, 5));
}

export function drawAdapter(context: Context): void {
  inked(context, '#ff9d2e', star(0, 0, 0.42, 0.31, 8));
  fill(context, '#5a2d82', oval(0, 0, 0.27));
  const bolt = 'M.08-.25L-.15.04h.13L-.07.25L.16-.05H.02z';
  stroke(context, '#fff3a8', 0.03, bolt);
  fill(context, '#fff3a8', bolt);
}
