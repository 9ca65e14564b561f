import { type Child, lineOf, teamOf } from '../../../../shared/games/paintball/child.ts';
import { box, type Context, FULL_CIRCLE, fill, moved, oval, stroke } from '../../../viewer/brush.ts';
import type { TeamColours } from '../../../viewer/colour.ts';
import { drawLauncher, drawShield } from './gear.ts';
import { INK, inked, type Sprite, sprite, TEAM_COLOURS, WHITE } from './sprite.ts';

export interface Pose extends Pick<Child, 'id' | 'crouching' | 'defending' | 'shield' | 'launcher'> {
  /** In eighths of a turn, anticlockwise from facing right. */
  readonly heading: number;
  /** Which foot is forward: -1, 0 or 1. */
  readonly stride?: number;
  readonly hit?: boolean;
}

/** Standing, with the gear that every child starts with. */
export const AT_EASE = { crouching: false, defending: false, shield: false, launcher: 'basic' } as const;

const LOOKS = [
  { skin: '#ffd6b0', hair: '#c9621f', bunches: false },
  { skin: '#a96c43', hair: '#2c1c1a', bunches: true },
  { skin: '#e8b183', hair: '#43291c', bunches: false },
  { skin: '#ffdfc4', hair: '#f5c84c', bunches: true },
] as const;

/** A pose as it is drawn: always facing right or straight on, and mirrored for the left. */
interface Figure extends Pose {
  readonly colours: TeamColours;
  readonly look: (typeof LOOKS)[number];
  /** How far it faces right, from 0 to 1. */
  readonly side: number;
  /** How far it faces the viewer, from -1 to 1. */
  readonly front: number;
  /** Whether its back is turned. Facing up and to one side, it still shows its profile. */
  readonly away: boolean;
}

export function childSprite(pose: Pose): Sprite {
  const { id, crouching, defending, shield, launcher, heading, stride = 0, hit = false } = pose;
  const key = ['child', id, crouching, defending, shield, launcher, heading, stride, hit].join(' ');
  return sprite(key, [1, crouching ? 1.6 : 2.1, 0.35], (context) => {
    const angle = (heading * FULL_CIRCLE) / 8;
    const team = teamOf(id);
    const [colours, look] = [TEAM_COLOURS[team], LOOKS[(lineOf(team, id) + team) % LOOKS.length]];
    context.scale(Math.cos(angle) < -0.1 ? -1.08 : 1.08, 1.08);
    const [side, front] = [Math.abs(Math.cos(angle)), -Math.sin(angle)];
    drawChild(context, { ...pose, colours, look, side, front, away: front < -0.9 });
  });
}

function drawChild(context: Context, figure: Figure): void {
  const { crouching, side, away } = figure;
  const chest = crouching ? -0.2 : -0.5;
  if (away) drawHeld(context, figure, chest);
  else drawSlung(context, figure, chest);
  drawBody(context, figure);
  const head = crouching ? { x: 0.1 * side, y: -0.56, rotation: 0.15 * side } : { y: -1.05 };
  moved(context, head, () => drawHead(context, figure));
  if (away) drawSlung(context, figure, chest);
  else drawHeld(context, figure, chest);
}

function drawBody(context: Context, { crouching, colours, side, stride = 0 }: Figure): void {
  if (crouching) {
    inked(context, WHITE, oval(-0.33, 0.04, 0.15, 0.08), oval(0.35, 0.04, 0.15, 0.08));
    inked(context, colours.main, oval(0, -0.2, 0.38, 0.24));
    inked(context, colours.dark, oval(-0.3, -0.1, 0.16, 0.13), oval(0.3, -0.1, 0.16, 0.13));
    return;
  }
  for (const leg of [-1, 1]) {
    const x = leg * (0.13 + 0.14 * stride * side);
    const y = leg * stride > 0 ? -0.09 : 0;
    stroke(context, INK, 0.25, `M${leg * 0.11} -.3L${x} ${y - 0.05}`);
    stroke(context, colours.dark, 0.15, `M${leg * 0.11} -.3L${x} ${y - 0.05}`);
    inked(context, WHITE, oval(x + 0.04 * side, y, 0.12, 0.07));
  }
  inked(context, colours.main, 'M-.2-.78h.4Q.33-.6.3-.29Q0-.2-.3-.29Q-.33-.6-.2-.78z');
  stroke(context, colours.light, 0.06, 'M-.26-.39Q0-.31.26-.39');
}

function drawHead(context: Context, figure: Figure): void {
  const { look, side, id, away } = figure;
  if (look.bunches) inked(context, look.hair, oval(-0.42, 0.12, 0.12, 0.17), oval(0.42 - 0.2 * side, 0.12, 0.12, 0.17));
  inked(context, look.hair, oval(0, 0, 0.4, 0.36));
  if (away) fill(context, look.skin, oval(-0.35, 0.1, 0.06, 0.1), oval(0.35, 0.1, 0.06, 0.1));
  else moved(context, { x: 0.08 * side }, () => drawFace(context, figure));
  if (teamOf(id) === 0) drawCap(context, figure);
  else drawBobbleHat(context, figure);
}

function drawFace(context: Context, { look, side, hit }: Figure): void {
  fill(context, look.skin, oval(0, 0.08, 0.35 - 0.04 * side, 0.28));
  const middle = 0.06 * side;
  for (const eye of [-1, 1]) {
    const x = middle + eye * (0.14 - 0.02 * side);
    fill(context, '#ff6f6f55', oval(x + eye * 0.06, 0.2, 0.06, 0.04));
    if (hit) stroke(context, INK, 0.045, `M${x + eye * 0.05} .02l${-eye * 0.1} .06l${eye * 0.1} .06`);
    else {
      fill(context, INK, oval(x, 0.08, 0.052, 0.075));
      fill(context, WHITE, oval(x + 0.015, 0.05, 0.02));
    }
  }
  if (hit) fill(context, '#7a1f2e', oval(middle, 0.25, 0.07, 0.06));
  else stroke(context, '#7a1f2e', 0.035, `M${middle - 0.07} .22q.07 .07 .14 0`);
}

/** Red's flat peaked cap. */
function drawCap(context: Context, { colours, side, away }: Figure): void {
  const peak = oval(0.33 * side, away ? -0.2 : -0.1, 0.4 - 0.06 * side, 0.075);
  if (away) inked(context, colours.dark, peak);
  inked(context, colours.main, 'M-.41-.08C-.44-.6.44-.6.41-.08Q0-.16-.41-.08z');
  fill(context, '#ffffff45', oval(-0.17, -0.34, 0.11, 0.05));
  if (away) return;
  fill(context, WHITE, oval(0.16 * side, -0.3, 0.085));
  inked(context, colours.dark, peak);
}

/** Blue's tall woolly hat. */
function drawBobbleHat(context: Context, { colours, side }: Figure): void {
  const tip = -0.14 * side;
  inked(context, colours.main, `M-.38-.15Q-.32-.48 ${tip} -.66Q.32-.48.38-.15z`);
  stroke(context, colours.light, 0.05, 'M-.24-.33l.08-.07l.08.07l.08-.07l.08.07l.08-.07l.07.07');
  inked(context, WHITE, oval(tip, -0.69, 0.11));
  inked(context, colours.light, box(-0.41, -0.22, 0.82, 0.14, 0.07));
}

/** A shield that is not in use hangs on the child's back. */
function drawSlung(context: Context, { shield, defending, colours, away }: Figure, chest: number): void {
  if (!shield || defending) return;
  const x = away ? 0 : -0.36;
  moved(context, { x, y: chest - 0.02, rotation: -0.25, scale: 0.72 }, () => drawShield(context, colours.dark));
}

function drawHeld(context: Context, figure: Figure, chest: number): void {
  const { defending, launcher, colours, look, side, front, away } = figure;
  if (defending) {
    const placing = away ? { x: 0.44, y: chest - 0.2 } : { x: 0.46 * side, y: chest + 0.04 };
    moved(context, { ...placing, scale: 1.05 }, () => drawShield(context, colours.main));
  } else if (launcher === 'none') {
    inked(context, look.skin, oval(-0.36, chest + 0.08, 0.08), oval(0.36, chest + 0.08, 0.08));
  } else {
    const rotation = Math.atan2(0.6 * front, side + 0.25);
    moved(context, { x: front < -0.1 ? 0.34 : 0.24, y: chest + 0.08, rotation }, () => {
      drawLauncher(context, launcher === 'rapid');
      inked(context, look.skin, oval(-0.04, 0.1, 0.075));
    });
  }
}
