import type { Seat } from '../../../../shared/game/seats.ts';
import { type Point, samePoint } from '../../../../shared/games/paintball/board.ts';
import { POINTS } from '../../../../shared/games/paintball/events.ts';
import { scorerOf, TEAM_NAMES } from '../../../../shared/games/paintball/narration.ts';
import { ballHeight } from '../../../../shared/games/paintball/rules/flight.ts';
import type { FieldSight, Flight } from '../../../../shared/games/paintball/sight.ts';
import type { Size } from '../../../viewer/art.ts';
import { penColour } from '../../../viewer/colour.ts';
import { easeOut, mix, phase } from '../../../viewer/motion.ts';
import type { Painter } from '../../../viewer/painter.ts';
import { between } from '../../common/geometry.ts';
import { BALLS, BURSTS, QUESTION, SHADOW, SPARK, splatSprite } from '../art/paint.ts';
import { TEAM_COLOURS } from '../art/sprite.ts';
import { inScene, SCENE } from '../geometry.ts';
import { endOf, type FieldFrame, type FieldSnapshot, startOf } from '../memory.ts';
import { roundTime, since, stand } from './placing.ts';

/** Scene units for each unit of a ball's height in the rules. */
const LIFT = 0.1;
/** In cells. */
const TRAIL_LENGTH = 3.5;
const TRAIL_PIECES = 6;

/** The paint of a snapshot's own turn, each splat spreading as its ball comes down. */
export function drawFreshPaint(painter: Painter, { sight, memory }: FieldSnapshot, progress: number): void {
  for (const splat of memory.splats) {
    const spread = splat.turn === sight.turn ? since(progress, splat.time, 0.15) : 0;
    if (spread > 0)
      painter.stamp(splatSprite(splat.team, splat.variant), inScene(splat), { scale: splat.size * easeOut(spread) });
  }
}

export function drawFlights(painter: Painter, { to: { sight }, progress }: FieldFrame): void {
  if (sight.flights.length === 0) return;
  const pen = painter.pen();
  for (const flight of sight.flights) {
    const now = roundTime(progress) * flight.steps;
    if (now <= flight.first) continue;
    const step = Math.min(now, flight.last);
    const { main, light } = TEAM_COLOURS[flight.team];

    // The dots stay when the turn is at rest, to show who shot where.
    pen.fillStyle(penColour(main), 0.75);
    for (let dot = flight.first + 0.5; dot < step; dot += 0.5) {
      const { x, y } = inTheAir(flight, dot);
      pen.fillRect(x - 0.045, y - 0.045, 0.09, 0.09);
    }
    if (now >= flight.last) {
      drawLanding(painter, flight, since(progress, flight.last / flight.steps, 0.3));
      continue;
    }
    for (let piece = 0; piece < TRAIL_PIECES; piece++) {
      const [head, tail] = [piece, piece + 1].map((end) =>
        inTheAir(flight, step - (end * TRAIL_LENGTH) / TRAIL_PIECES),
      );
      const strength = 1 - piece / TRAIL_PIECES;
      pen.lineStyle(0.3 * strength, penColour(light), 0.9 * strength).lineBetween(head.x, head.y, tail.x, tail.y);
    }
    stand(painter, SHADOW, overGround(flight, step), { scale: 0.5 });
    painter.stamp(BALLS[flight.team], inTheAir(flight, step), { rotation: flight.team * step });
  }
}

function overGround(flight: Flight, step: number): Point {
  return between(startOf(flight), endOf(flight), phase(step, flight.first, flight.last));
}

function inTheAir(flight: Flight, step: number): Point {
  return inScene(overGround(flight, step), LIFT * ballHeight(Math.max(step, flight.first), flight.steps));
}

function drawLanding(painter: Painter, flight: Flight, age: number): void {
  if (flight.landing === 'onward' || age >= 1) return;
  const at = inTheAir(flight, flight.last);
  const glances = flight.landing === 'shield' || flight.landing === 'bounce';
  const size = flight.landing === 'burst' ? 1.5 : 1.1;
  const style = { scale: size * mix(0.4, 1, easeOut(age)), alpha: 1 - phase(age, 0.6, 1), rotation: flight.last };
  painter.stamp(glances ? SPARK : BURSTS[flight.team], at, style);
  if (!glances) return;
  const rebound = { x: at.x + age * Math.sign(flight.fromX - flight.toX), y: at.y - 2 * age + 2.6 * age * age };
  painter.stamp(BALLS[flight.team], rebound, { alpha: style.alpha, scale: 0.8 });
}

/** Points rise from where they were won, stay while the turn rests, and drift off in the next. */
export function drawPoints(painter: Painter, { from, to, progress }: FieldFrame): void {
  const leaving = from.sight.turn === to.sight.turn - 1 ? phase(progress, 0, 0.6) : 1;
  if (leaving < 1) drawPointsOf(painter, from.sight, 1, leaving);
  drawPointsOf(painter, to.sight, progress, 0);
}

/** What one team has gained at one cell so far in the round. */
interface Gain extends Point {
  readonly team: Seat;
  points: number;
  /** When the latest of it came, from 0 to 1. */
  time: number;
}

function gainsOf(sight: FieldSight, progress: number): Gain[] {
  const gains: Gain[] = [];
  for (const incident of sight.incidents) {
    const { kind, x, y } = incident;
    const [team, time] = [scorerOf(incident), incident.percent / 100];
    if (kind === 'pickup' || kind === 'drop' || kind === 'spill' || time > roundTime(progress)) continue;
    const gain = gains.find((other) => other.team === team && samePoint(other, incident));
    if (gain) Object.assign(gain, { points: gain.points + POINTS[kind], time });
    else gains.push({ x, y, team, time, points: POINTS[kind] });
  }
  return gains;
}

function drawPointsOf(painter: Painter, sight: FieldSight, progress: number, leaving: number): void {
  const taken: Point[] = [];
  for (const gain of gainsOf(sight, progress)) {
    const { points, team, time } = gain;
    const risen = easeOut(since(progress, time, 0.3));
    const { x, y } = clearOf(taken, inScene(gain, 2.5), { width: 1.7, height: 0.85 });
    const style = { size: 0.9, colour: TEAM_COLOURS[team].light, scale: mix(0.5, 1, risen), alpha: 1 - leaving };
    painter.label(points < 0 ? `−${-points}` : `+${points}`, { x, y: y + 1 - risen - leaving }, style);
  }
  for (const team of sight.streaks) {
    const style = { size: 1, colour: TEAM_COLOURS[team].light, alpha: phase(progress, 0, 0.3) - leaving };
    const place = { x: SCENE.width / 2, y: 3 + 1.4 * team - leaving };
    painter.label(`${TEAM_NAMES[team]} stays clean: +${POINTS.streak}`, place, style);
  }
}

/** A question mark over each child whose command was cancelled, and the reason on a line of its own. */
export function drawAlerts(painter: Painter, { to: { sight }, progress }: FieldFrame): void {
  const size = 0.48;
  const alpha = phase(progress, 0, 0.15);
  const lines: Point[] = [];
  for (const { child: id, reason } of sight.alerts) {
    const child = sight.children.find((seen) => seen.id === id);
    if (!child) continue;
    const mark = inScene(child, child.crouching ? 1.9 : 2.5);
    painter.stamp(QUESTION, { x: mark.x, y: Math.max(0.55, mark.y) }, { alpha, scale: 1.1 });

    const way = mark.x < SCENE.width / 2 ? 1 : -1;
    const line = clearOf(lines, { x: mark.x + 0.65 * way, y: mark.y - 0.1 }, { width: 12, height: 1.15 * size });
    painter.label(reason, line, { size, alpha, align: way > 0 ? 'left' : 'right' });
  }
}

/** Claims a place for a label, in the scene and clear of those already taken, as near as can be to the one wanted. */
function clearOf(taken: Point[], wanted: Point, { width, height }: Size): Point {
  const place = { x: wanted.x, y: Math.max(0.5, wanted.y) };
  const shift = (place.y < SCENE.height / 4 ? height : -height) / 4;
  while (taken.some(({ x, y }) => Math.abs(x - place.x) < width && Math.abs(y - place.y) < height)) place.y += shift;
  taken.push(place);
  return place;
}
