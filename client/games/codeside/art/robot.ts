import { perSeat, type Seat } from '../../../../shared/game/seats.ts';
import { type Art, paintAt } from '../../../viewer/art.ts';
import { box, type Context, fill, oval, stroke } from '../../../viewer/brush.ts';
import { DARK_STEEL, drawing, INK, inked, STEEL, TEAM_COLOURS, WHITE } from './palette.ts';

/** The parts of a robot 1.8 tall that faces right. Each is drawn round the joint it turns on. */
export interface Robot {
  readonly head: Art;
  readonly wincing: Art;
  readonly torso: Art;
  readonly leg: Art;
  readonly arm: Art;
}

/** How far below the robot's centre its joints are. */
export const NECK = -0.2;
export const HIP = 0.36;

const [AMBER, MINT] = TEAM_COLOURS;

/** The first side is all corners: a square head with two eyes and an aerial. */
function squareHead(context: Context, wincing: boolean): void {
  stroke(context, INK, 0.13, 'M-.2-.62-.28-.84');
  stroke(context, STEEL, 0.05, 'M-.2-.62-.28-.84');
  inked(context, '#ff5b4a', oval(-0.29, -0.86, 0.075));
  inked(context, wincing ? WHITE : AMBER.main, box(-0.42, -0.66, 0.86, 0.66, 0.13));
  fill(context, AMBER.dark, box(-0.42, -0.12, 0.86, 0.12, 0.06));
  fill(context, AMBER.light, box(-0.32, -0.62, 0.5, 0.06, 0.03));
  inked(context, STEEL, box(-0.49, -0.45, 0.15, 0.26, 0.04));
  fill(context, INK, box(-0.2, -0.5, 0.6, 0.33, 0.09));
  if (wincing) stroke(context, WHITE, 0.05, 'M-.09-.42.03-.34-.09-.26M.31-.42.19-.34.31-.26');
  else fill(context, '#fff6c9', 'M-.09-.44.05-.39V-.23H-.09Z', 'M.31-.44.17-.39V-.23H.31Z');
}

/** The second is all curves: a dome with one eye and a fin. */
function roundHead(context: Context, wincing: boolean): void {
  inked(context, '#9b7bff', 'M.12-.66Q-.1-.98-.5-.84Q-.36-.72-.56-.56Q-.42-.5-.5-.3L-.2-.3Z');
  inked(context, wincing ? WHITE : MINT.main, oval(0, -0.35, 0.44, 0.37));
  fill(context, MINT.dark, 'M-.41-.21Q0 .02.41-.21Q.3.02 0 .02Q-.3.02-.41-.21');
  stroke(context, MINT.light, 0.06, 'M-.31-.45Q-.25-.6-.08-.64');
  fill(context, INK, oval(0.16, -0.36, 0.24));
  if (wincing) {
    stroke(context, WHITE, 0.06, 'M.06-.46.26-.26M.26-.46.06-.26');
    return;
  }
  fill(context, WHITE, oval(0.16, -0.36, 0.18));
  fill(context, '#6a3df0', oval(0.22, -0.35, 0.105));
  fill(context, INK, oval(0.23, -0.35, 0.055), 'M-.04-.5.38-.45.3-.57.05-.58Z');
}

function squareTorso(context: Context): void {
  inked(context, DARK_STEEL, box(-0.48, -0.16, 0.22, 0.46, 0.05));
  inked(context, AMBER.main, 'M-.33-.2H.35L.29.42H-.27Z');
  fill(context, AMBER.dark, 'M-.285.26H.305L.29.42H-.27Z');
  fill(context, AMBER.light, box(0.1, -0.1, 0.16, 0.1, 0.02));
}

function roundTorso(context: Context): void {
  inked(context, '#9b7bff', oval(-0.33, 0.05, 0.14, 0.23));
  inked(context, MINT.main, oval(0, 0.11, 0.32, 0.34));
  fill(context, MINT.light, oval(0.11, 0.16, 0.16, 0.22));
}

function pistonLeg(context: Context): void {
  inked(context, STEEL, box(-0.075, -0.04, 0.15, 0.36, 0.04));
  inked(context, AMBER.dark, 'M-.13.28H.1L.13.38.24.42V.51H-.13Z');
}

function springLeg(context: Context): void {
  stroke(context, INK, 0.18, 'M0 0-.1.22.02.42');
  stroke(context, STEEL, 0.09, 'M0 0-.1.22.02.42');
  inked(context, MINT.dark, 'M-.12.51Q-.1.34.05.35Q.22.36.25.51Z');
}

function arm(context: Context, seat: Seat): void {
  stroke(context, INK, 0.2, 'M-.06 0 .12.16.33.12');
  stroke(context, STEEL, 0.11, 'M-.06 0 .12.16.33.12');
  inked(context, TEAM_COLOURS[seat].dark, oval(-0.06, 0, 0.11));
  inked(context, TEAM_COLOURS[seat].light, oval(0.35, 0.12, 0.075));
}

export const ROBOTS = perSeat((seat): Robot => {
  const head = [squareHead, roundHead][seat];
  return {
    head: drawing(`head ${seat}`, 1.3, 2, (context) => head(context, false)),
    wincing: drawing(`wincing ${seat}`, 1.3, 2, (context) => head(context, true)),
    torso: drawing(`torso ${seat}`, 1.1, 1.1, [squareTorso, roundTorso][seat]),
    leg: drawing(`leg ${seat}`, 0.64, 1.16, [pistonLeg, springLeg][seat]),
    arm: drawing(`arm ${seat}`, 1, 0.6, (context) => arm(context, seat)),
  };
});

export function portrait(seat: Seat, destroyed = false): Art {
  const { head, wincing } = ROBOTS[seat];
  return drawing(`portrait ${seat} ${destroyed}`, 1.15, 1.15, (context) =>
    paintAt(context, destroyed ? wincing : head, 0.04, 0.45),
  );
}
