import type { Point } from '../../../viewer/art.ts';
import { enlarged } from '../../../viewer/brush.ts';
import { penColour } from '../../../viewer/colour.ts';
import { easeOut, mix, phase } from '../../../viewer/motion.ts';
import type { Painter } from '../../../viewer/painter.ts';
import { between, centreOf } from '../../common/geometry.ts';
import { type Pen, strokeLine } from '../../common/pen.ts';
import { FIREBALL, NO_POWER, SCORCH, SPARK } from '../art/effects.ts';
import { AQUA, FIRE, GOLD, TEAMS } from '../art/palette.ts';
import { LIFETIMES, type RecentEvent } from '../memory.ts';
import { type BattleFrame, JOB_COLOURS } from './robots.ts';

/** In rounds: how long a shell flies, and how long a robot takes to blow up. */
const FLIGHT = 0.8;
const DEATH = 5;

/** In rounds, from 0 as the event's round begins to play. */
function ageOf(event: RecentEvent, { to, progress }: BattleFrame): number {
  return to.sight.turn - event.turn + progress;
}

export function drawWrecks(painter: Painter, frame: BattleFrame): void {
  for (const event of frame.to.memory.recent) {
    if (event.kind !== 'death') continue;
    painter.stamp(SCORCH, centreOf(event), { alpha: 1 - phase(ageOf(event, frame), 20, 60), rotation: event.robot });
  }
}

export function drawEffects(painter: Painter, frame: BattleFrame): void {
  const pen = painter.pen();
  for (const event of frame.to.memory.recent) drawEffect(painter, pen, event, ageOf(event, frame));
}

function drawEffect(painter: Painter, pen: Pen, event: RecentEvent, age: number): void {
  const { kind, robot, text } = event;
  const [at, target] = [centreOf(event), centreOf({ x: event.toX, y: event.toY })];
  const { light } = TEAMS[event.team];
  const share = phase(age, 0, kind === 'death' ? DEATH : (LIFETIMES[kind] ?? 0));
  if (share === 1) return;

  const ripple = ({ x, y }: Point, radius: number, colour: string): void => {
    pen.lineStyle(0.12, penColour(colour), 1 - share).strokeCircle(x, y, radius * mix(0.3, 1, easeOut(share)));
  };
  const explode = (place: Point, size: number): void => {
    const scale = mix(0.55, 1, easeOut(share));
    painter.stamp(enlarged(FIREBALL, size), place, {
      scale,
      alpha: 1 - phase(share, 0.3, 1),
      rotation: robot + event.turn,
    });
  };

  switch (kind) {
    case 'strike': {
      const hit = between(at, target, 0.68);
      const hand = between(at, target, 0.25);
      pen.lineStyle(0.13, penColour(light), 1 - share / 2).lineBetween(hand.x, hand.y, hit.x, hit.y);
      painter.stamp(SPARK, hit, { rotation: robot + event.turn + share, scale: 1.3 - share / 2 });
      break;
    }
    case 'shot':
      if (robot !== 0) drawShell(painter, pen, at, target, age, light, 1 - share);
      if (age < FLIGHT) break;
      explode(target, 1.1);
      ripple(target, 2, FIRE);
      break;
    case 'blast':
      explode(at, 0.42);
      break;
    case 'death':
      explode(at, text === 'SOLDIER' ? 0.55 : text === 'HQ' ? 2 : 0.9);
      ripple(at, text === 'SOLDIER' ? 1 : 2, light);
      break;
    case 'nuke':
      drawShell(painter, pen, at, target, age, AQUA, 1);
      if (age < FLIGHT) break;
      explode(target, 4);
      for (const radius of [9, 12, 15]) ripple(target, radius, GOLD);
      break;
    case 'starve':
      painter.stamp(NO_POWER, { x: at.x + 0.3, y: at.y - 0.4 });
      break;
    case 'lay':
    case 'defuse':
      ripple(target, 0.8, JOB_COLOURS[kind]);
      break;
    case 'spawn':
      ripple(at, 0.9, light);
      break;
    case 'capture':
      ripple(at, 1.8, GOLD);
      break;
    case 'upgrade':
    case 'nukeHalfDone': {
      const words = kind === 'upgrade' ? text : 'NUKE 50%';
      ripple(at, 4, AQUA);
      painter.label(
        words,
        { x: at.x, y: at.y - 1.2 - share },
        { size: 0.8, colour: light, alpha: 1 - phase(share, 0.7, 1) },
      );
      break;
    }
  }
}

/** A shell on its arc, and the trail that it leaves. */
function drawShell(
  painter: Painter,
  pen: Pen,
  from: Point,
  to: Point,
  age: number,
  colour: string,
  alpha: number,
): void {
  const flown = phase(age, 0, FLIGHT);
  const height = Math.hypot(to.x - from.x, to.y - from.y) / 6;
  const along = (share: number): Point => {
    const { x, y } = between(from, to, share);
    return { x, y: y - 4 * height * share * (1 - share) };
  };
  const trail = Array.from({ length: 17 }, (_, step) => along((flown * step) / 16));
  strokeLine(pen.lineStyle(0.12, penColour(colour), alpha), trail);
  if (flown < 1) painter.stamp(SPARK, along(flown), { scale: 1.6 });
}
