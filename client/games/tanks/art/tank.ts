import type { Seat } from '../../../../shared/game/seats.ts';
import type { Art } from '../../../viewer/art.ts';
import { box, type Context, fill, moved, oval, star, stroke } from '../../../viewer/brush.ts';
import { glow, type TeamColours } from '../../../viewer/colour.ts';
import { drawing, INK, inked, SHADE, TEAM_COLOURS } from './palette.ts';

/** The tracks roll through this many drawings for each link. */
export const TREAD_FRAMES = 3;
const LINK = 0.105;

/** Both face right. Ember is broad and square, on two long tracks. Frost is a wedge on four short ones. */
const TRACKS = [
  [[-0.46, 0.9]],
  [
    [-0.46, 0.42],
    [0.06, 0.34],
  ],
] as const;

function scorched({ dark }: TeamColours): TeamColours {
  return { main: '#4a3f40', dark: '#2e2628', light: dark };
}

function drawTracks(context: Context, seat: Seat, frame: number): void {
  for (const y of [-0.41, 0.21]) {
    for (const [x, length] of TRACKS[seat]) {
      const track = box(x, y, length, 0.2, seat === 0 ? 0.05 : 0.09);
      inked(context, '#37323a', track);
      moved(context, {}, () => {
        context.clip(track);
        for (let link = x + (frame / TREAD_FRAMES) * LINK; link < x + length; link += LINK) {
          stroke(context, '#80787f', 0.032, `M${link} ${y + 0.03}v.14`);
        }
      });
    }
  }
}

function drawEmberHull(context: Context, { main, dark, light }: TeamColours): void {
  inked(context, dark, 'M-.42-.29H.33L.43-.2V.2L.33.29H-.42Z');
  fill(context, main, box(-0.39, -0.24, 0.68, 0.48, 0.04));
  fill(context, light, 'M.3-.22L.4-.16V.16L.3.22Z');
  stroke(context, INK, 0.022, 'M-.35-.15v.3M-.3-.15v.3');
  for (const y of [-0.22, 0.22]) inked(context, '#fff2b8', oval(0.37, y, 0.028));
  for (const y of [-0.2, 0.06]) inked(context, '#77713f', box(-0.49, y, 0.08, 0.14, 0.025));
}

function drawFrostHull(context: Context, { main, dark, light }: TeamColours): void {
  inked(context, dark, 'M-.45-.3L.08-.27L.52-.05V.05L.08.27L-.45.3L-.36 0Z');
  fill(context, main, 'M-.39-.25L.07-.22L.47-.02V.02L.07.22L-.39.25L-.31 0Z');
  stroke(context, light, 0.04, 'M.2-.13L.4 0L.2.13');
  for (const y of [-0.17, 0.17]) inked(context, light, box(-0.45, y - 0.04, 0.12, 0.08, 0.03));
}

function drawEmberTurret(context: Context, { main, dark, light }: TeamColours): void {
  fill(context, '#00000038', oval(0, 0, 0.28));
  inked(context, '#5d565e', box(0.1, -0.05, 0.47, 0.1, 0.01));
  stroke(context, '#a59ca3', 0.022, 'M.25-.02H.5');
  inked(context, dark, box(0.5, -0.075, 0.11, 0.15, 0.025));
  inked(context, dark, box(0.14, -0.1, 0.13, 0.2, 0.03));
  inked(context, main, oval(0, 0, 0.215));
  stroke(context, light, 0.03, oval(0, 0, 0.18));
  fill(context, '#fff4dc', star(0, 0, 0.135, 0.055, 5));
}

function drawFrostTurret(context: Context, { main, dark, light }: TeamColours): void {
  fill(context, '#00000038', oval(-0.02, 0, 0.28, 0.25));
  for (const y of [-0.095, 0.04]) {
    inked(context, '#aab9c6', box(0.08, y, 0.52, 0.055, 0.01));
    fill(context, dark, box(0.52, y, 0.08, 0.055, 0.01));
  }
  inked(context, light, 'M-.25-.1L-.14-.2H.06L.25-.09V.09L.06.2H-.14L-.25.1Z');
  fill(context, main, 'M-.25 0H.25V.09L.06.2H-.14L-.25.1Z');
  inked(context, '#ffffff', 'M-.13 0L-.02-.08L.09 0L-.02.08Z');
}

export function hullArt(seat: Seat, frame = 0, wrecked = false): Art {
  return drawing(`hull ${seat} ${frame} ${wrecked}`, 1.15, 0.95, (context) => {
    drawTracks(context, seat, frame);
    [drawEmberHull, drawFrostHull][seat](context, wrecked ? scorched(TEAM_COLOURS[seat]) : TEAM_COLOURS[seat]);
  });
}

export function turretArt(seat: Seat, wrecked = false): Art {
  return drawing(`turret ${seat} ${wrecked}`, 1.35, 0.6, (context) =>
    [drawEmberTurret, drawFrostTurret][seat](context, wrecked ? scorched(TEAM_COLOURS[seat]) : TEAM_COLOURS[seat]),
  );
}

export const TANK_SHADOW = drawing('tank shadow', 1.1, 1, (context) =>
  fill(context, SHADE, box(-0.5, -0.44, 1, 0.88, 0.16)),
);

/** A pool of light under a tank, so that the eye finds it among the mines. */
export function haloArt(seat: Seat): Art {
  const { main } = TEAM_COLOURS[seat];
  return drawing(`halo ${seat}`, 2, 2, (context) => {
    glow(context, 0, 0, 1, '#ffffff', '#ffffffcc', '#ffffff00');
    stroke(context, `${main}b3`, 0.045, oval(0, 0, 0.7));
  });
}

/** A whole tank in one drawing, for the page. */
export function tankIcon(seat: Seat, wrecked = false): Art {
  return drawing(`tank icon ${seat} ${wrecked}`, 1.25, 1.25, (context) => {
    hullArt(seat, 0, wrecked).paint(context);
    moved(context, { rotation: -0.45 }, () => turretArt(seat, wrecked).paint(context));
  });
}
