import type { Art, Point } from '../../../viewer/art.ts';
import { FULL_CIRCLE } from '../../../viewer/brush.ts';
import { penColour } from '../../../viewer/colour.ts';
import { easeOut, phase, scatter } from '../../../viewer/motion.ts';
import { shifted } from '../../common/geometry.ts';
import { CROSS, FIREBALL, FLASH, SMOKE, SOOT, SPARK } from '../art/fire.ts';
import { lootArt } from '../art/gear.ts';
import { GOLD, LIFT, WHITE } from '../art/palette.ts';
import { ROBOTS } from '../art/robot.ts';
import { EFFECT_TICKS, type Effect } from '../memory.ts';
import type { ArenaFrame } from './frame.ts';

/** Draws an effect that is `age` of the way through its life. */
type DrawEffect = (frame: ArenaFrame, effect: Effect, age: number) => void;

/** How many ticks each kind lasts, and what it looks like. */
const LOOKS: Partial<Record<Effect['kind'], readonly [number, DrawEffect]>> = {
  ricochet: [10, drawRicochet],
  wound: [40, drawWound],
  pickup: [30, drawPickup],
  swap: [30, drawPickup],
  pad: [16, drawBounce],
  explosion: [42, drawExplosion],
  death: [EFFECT_TICKS, drawWreck],
};

export function drawEffects(frame: ArenaFrame): void {
  for (const effect of frame.memory.effects) {
    const look = LOOKS[effect.kind];
    const age = look ? (frame.time - effect.turn + 1) / look[0] : 1;
    if (age < 1) look?.[1](frame, effect, age);
  }
}

/** Throws copies of a drawing out in all directions. */
function burst(
  { painter, place }: ArenaFrame,
  effect: Effect,
  art: Art,
  count: number,
  reach: number,
  age: number,
): void {
  for (let index = 0; index < count; index++) {
    const rotation = ((index + scatter(index, effect.turn)) * FULL_CIRCLE) / count;
    const out = reach * easeOut(age) * (0.6 + 0.4 * scatter(effect.turn, index));
    const at = shifted(place(effect), rotation, out);
    painter.stamp(art, at, { rotation, scale: 1.1 - 0.5 * age, alpha: 1 - phase(age, 0.4, 1) });
  }
}

function drawRicochet(frame: ArenaFrame, effect: Effect, age: number): void {
  frame.painter.stamp(FLASH, frame.place(effect), { scale: 0.7 * (1 - age), rotation: effect.turn });
  burst(frame, effect, SPARK, 4, 0.9, age);
}

function drawWound({ painter, sight, place }: ArenaFrame, effect: Effect, age: number): void {
  const x = effect.x + (scatter(effect.turn) < 0.5 ? -1 : 1) * (0.9 + 0.5 * age);
  const at = place({ x, y: effect.y }, sight.properties.unit_size.y + 1.2 * easeOut(age));
  const size = effect.amount >= 20 ? 0.75 : 0.5;
  painter.label(`−${effect.amount}`, at, { size, colour: '#ff8d9b', alpha: 1 - phase(age, 0.6, 1) });
}

function drawPickup(frame: ArenaFrame, effect: Effect, age: number): void {
  if (effect.item === '') return;
  const { painter, place } = frame;
  painter.stamp(lootArt(effect.item), place(effect, 0.4 + 1.8 * easeOut(age)), {
    scale: 1 + 0.5 * age,
    alpha: 1 - age,
  });
  if (effect.item === 'HealthPack') burst(frame, { ...effect, y: effect.y + 1 }, CROSS, 7, 1.6, age);
}

function drawBounce({ painter, place }: ArenaFrame, effect: Effect, age: number): void {
  const { x, y } = place(effect, 0.4 + 2 * easeOut(age));
  const pen = painter.pen().lineStyle(0.08, penColour(LIFT), 0.8 * (1 - age));
  pen.strokeEllipse(x + 0.5, y, 0.9 + age, 0.25 + 0.2 * age, 14);
}

/** The square shows exactly what the blast reaches. */
function drawExplosion(frame: ArenaFrame, effect: Effect, age: number): void {
  const { painter, place } = frame;
  const { radius } = effect;
  const at = place(effect);
  const square = [at.x - radius, at.y - radius, 2 * radius, 2 * radius] as const;
  const glare = 1 - phase(age, 0, 0.5);
  const pen = painter.pen();
  pen.fillStyle(penColour(WHITE), 0.3 * glare * glare).fillRect(...square);
  pen.lineStyle(0.08, penColour(GOLD), glare).strokeRect(...square);
  burst(frame, effect, SOOT, 6, radius * 0.8, age);
  const scale = (radius / 2.5) * (0.35 + 0.65 * easeOut(phase(age, 0, 0.2)) - 0.5 * phase(age, 0.35, 0.7));
  painter.stamp(FIREBALL, at, { scale, rotation: effect.turn + age, alpha: 1 - phase(age, 0.4, 0.7) });
  burst(frame, effect, SPARK, 14, radius * 1.5, age);
}

/** A robot comes apart, and its pieces fly. */
function drawWreck(frame: ArenaFrame, effect: Effect, age: number): void {
  const { painter, sight, place } = frame;
  const middle = { ...effect, y: effect.y + sight.properties.unit_size.y / 2 };
  const { wincing, torso, leg, arm } = ROBOTS[effect.seat];
  const centre = place(middle);
  burst(frame, middle, SMOKE, 8, 1.8, age);
  painter.stamp(FIREBALL, centre, { scale: 0.2 + 0.9 * age, alpha: 1 - phase(age, 0.1, 0.35) });
  for (const [index, part] of [leg, arm, wincing, torso, leg].entries()) {
    const drift = (index - 2.3) * 1.7;
    const lift = part === wincing ? 13 : 6 + 4 * scatter(index, effect.turn);
    const at: Point = { x: centre.x + drift * age, y: centre.y - lift * age + 12 * age * age };
    painter.stamp(part, at, { rotation: (drift + 3) * 2 * age, alpha: 1 - phase(age, 0.75, 1) });
  }
}
