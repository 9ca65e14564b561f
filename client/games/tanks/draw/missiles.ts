import { ahead, onBoard, type Point, samePoint, squareAt, WALL } from '../../../../shared/games/tanks/board.ts';
import { flyOn, headOf, type Missile, tailOf } from '../../../../shared/games/tanks/missile.ts';
import { clamp, mix, phase } from '../../../viewer/motion.ts';
import type { Painter } from '../../../viewer/painter.ts';
import { centreOf, shifted } from '../../common/geometry.ts';
import { WARNING } from '../art/markers.ts';
import { MISSILE_LENGTH, MISSILE_SHADOW, missileArt, SMOKE, SOOT } from '../art/ordnance.ts';
import { ANGLES } from '../geometry.ts';
import { drawExplosion } from './effects.ts';
import { IMPACT, type TanksFrame } from './frame.ts';
import { LAUNCH } from './tanks.ts';

/** From the middle of a square to the tip of a gun, or to the nose of a missile whose head is there. */
const MUZZLE = 0.45;
const SMOKE_LENGTH = 3.6;
const SMOKE_SPACING = 0.2;

/** Distances are along the line of flight, from the square that the missile was fired from. */
interface Flight {
  readonly missile: Missile;
  readonly origin: Point;
  readonly nose: number;
  readonly alpha: number;
  readonly smoke: number;
}

function reach(origin: Point, square: Point): number {
  return Math.abs(square.x - origin.x) + Math.abs(square.y - origin.y);
}

/** Someone who joined in mid-flight saw no launch. */
function originOf(missile: Missile, launch: Point | undefined): Point {
  return launch ?? ahead(tailOf(missile), missile.direction, -3);
}

export function drawMissiles(painter: Painter, frame: TanksFrame): void {
  const { from, to, progress } = frame;
  for (const missile of from.sight.missiles) {
    const fired = from.sight.turn < to.sight.turn && to.sight.tanks[missile.owner].fired;
    const gone = fired || !to.sight.missiles.some(({ owner }) => owner === missile.owner);
    if (gone && progress < 1) drawDeparture(painter, frame, missile);
  }
  for (const missile of to.sight.missiles) drawArrival(painter, frame, missile);
}

/** Last round's missile: its fire dies down, or it flies off the board. */
function drawDeparture(painter: Painter, { from, travel }: TanksFrame, missile: Missile): void {
  const origin = originOf(missile, from.memory.launches[missile.owner]);
  const nose = reach(origin, headOf(missile)) + MUZZLE;
  if (missile.inFlames) {
    const at = centreOf(ahead(origin, missile.direction, nose - 1));
    painter.stamp(
      SOOT,
      { x: at.x + travel / 4, y: at.y - travel / 2 },
      { scale: 1 + travel / 2, alpha: 0.5 * (1 - travel) },
    );
  } else if (onBoard(from.sight, tailOf(missile))) {
    drawFlight(painter, {
      missile,
      origin,
      nose: nose + 2 * travel,
      alpha: 1 - phase(travel, 0, 0.6),
      smoke: 1 - travel,
    });
  }
}

function drawArrival(painter: Painter, frame: TanksFrame, missile: Missile): void {
  const { from, to, progress } = frame;
  const origin = originOf(missile, to.memory.launches[missile.owner]);
  const earlier = from.sight.missiles.find(({ owner }) => owner === missile.owner);
  const fresh = to.sight.tanks[missile.owner].fired || !earlier;
  const end = endOf(frame, missile, origin);

  // One that bursts on a wall hurries, to leave time in the round for the explosion.
  const takeOff = fresh ? LAUNCH * frame.arrival : 0;
  const landing = missile.inFlames ? Math.min(frame.arrival, Math.max(IMPACT, takeOff + 0.25)) : frame.arrival;
  const flown = phase(progress, takeOff, landing);
  const burst = missile.inFlames ? phase(progress, landing, 1) : 0;
  const nose = mix(fresh ? 0 : reach(origin, headOf(earlier)) + MUZZLE, end, flown);
  const leaving = onBoard(to.sight, tailOf(missile)) ? 1 : 1 - phase(flown, 0.4, 1);
  drawFlight(painter, { missile, origin, nose, alpha: burst > 0 ? 0 : leaving, smoke: leaving * (1 - burst) });
  drawExplosion(painter, centreOf(ahead(origin, missile.direction, end)), burst, 0.85);
}

/** Where the nose gets to: a tank, the face of a wall, or the far end of the head's square. */
function endOf({ to }: TanksFrame, missile: Missile, origin: Point): number {
  const [tail, head] = [tailOf(missile), headOf(missile)];
  const victim = [tail, head].find((square) => to.sight.tanks.some((tank) => samePoint(tank, square)));
  if (victim && missile.inFlames) return reach(origin, victim);
  return reach(origin, head) + (squareAt(to.sight, head) === WALL ? -MUZZLE : MUZZLE);
}

function drawFlight(painter: Painter, { missile, origin, nose, alpha, smoke }: Flight): void {
  const rotation = ANGLES[missile.direction];
  const along = (distance: number): Point => shifted(centreOf(origin), rotation, distance);
  const length = clamp(nose - MUZZLE, 0, MISSILE_LENGTH);
  for (let puff = 3; puff * SMOKE_SPACING < nose - length + 0.2; puff++) {
    const age = Math.max(0, nose - length - puff * SMOKE_SPACING) / SMOKE_LENGTH;
    if (age >= 1) continue;
    const at = shifted(along(puff * SMOKE_SPACING), puff * 2.4, 0.03 + age * 0.2);
    painter.stamp(SMOKE, at, { scale: 0.28 + age * 0.6, alpha: smoke * 0.85 * (1 - age) ** 1.5 });
  }
  if (length === 0) return;
  const middle = along(nose - length / 2);
  const style = { rotation, alpha, scaleX: length / MISSILE_LENGTH };
  painter.stamp(MISSILE_SHADOW, { x: middle.x + 0.14, y: middle.y + 0.22 }, style);
  painter.stamp(missileArt(missile.owner), middle, style);
}

/** Marks the squares that missiles will be on after the coming round. */
export function drawWarnings(painter: Painter, { to, travel }: TanksFrame): void {
  for (const missile of flyOn(to.sight, to.sight.missiles)) {
    for (const square of [tailOf(missile), headOf(missile)]) {
      if (!onBoard(to.sight, square) || squareAt(to.sight, square) === WALL) continue;
      painter.stamp(WARNING, centreOf(square), { rotation: ANGLES[missile.direction], alpha: phase(travel, 0.5, 1) });
    }
  }
}
