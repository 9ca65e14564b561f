import { newEvent } from '../events.ts';
import { JUMP_PAD, NOWHERE, WALL } from '../level.ts';
import type { Unit } from '../things.ts';
import type { World } from '../world.ts';
import type { Actor, Tick } from './actor.ts';
import { isAtLadder, meetsFooting, tileUnder } from './surroundings.ts';

/** How far a unit stays from what stops it. */
const EPSILON = 1e-9;

/**
 * Sideways first, then up or down. Each time the unit goes all the way, and what it meets
 * puts it back, at most to where it was.
 */
export function moveUnit(tick: Tick, actor: Actor): void {
  const hangs = holdsLadder(tick.world, actor);
  walk(tick.world, actor);
  riseOrFall(tick, actor, hangs);
}

/** Ends a jump that was let go, and says whether a ladder then keeps the unit from falling. */
function holdsLadder(world: World, actor: Actor): boolean {
  const { unit, action } = actor;
  if (unit.canCancel && !action.jump) startFalling(unit);
  return !unit.canJump && !action.jumpDown && isAtLadder(world, actor);
}

function walk(world: World, actor: Actor): void {
  const { unit, stride } = actor;
  const { units } = world;
  const width = world.properties.unit_size.x;
  const from = unit.x;
  unit.x += stride;
  for (let at = 0; at < units.length; at++) {
    const other = units[at];
    if (other === unit || !overlap(world, unit, other)) continue;
    const stop = from >= other.x ? other.x + (width + EPSILON) : other.x - (width + EPSILON);
    unit.x = unit.x > from ? Math.max(from, stop) : Math.min(from, stop);
  }
  if (tileUnder(world, actor, WALL) !== NOWHERE) {
    const left = from - width / 2;
    const right = left + width;
    if (unit.x > from) unit.x = Math.max(from, from + Math.ceil(right - EPSILON) - right - EPSILON);
    else unit.x = Math.min(from, from + Math.floor(left + EPSILON) - left + EPSILON);
  }
  unit.stand = unit.x === from;
  if (!unit.stand) unit.walkedRight = unit.x > from;
}

function riseOrFall({ world, dt }: Tick, actor: Actor, hangs: boolean): void {
  const { unit, action } = actor;
  const { units, properties } = world;
  const height = properties.unit_size.y;
  const from = unit.y;
  if (unit.canJump) {
    unit.y += unit.jumpSpeed * dt;
    unit.jumpTime -= dt;
    if (unit.jumpTime < 0) startFalling(unit);
  } else if (!hangs) unit.y -= properties.unit_fall_speed * dt;

  for (let at = 0; at < units.length; at++) {
    const other = units[at];
    if (other === unit || !overlap(world, unit, other)) continue;
    if (unit.y > from) {
      unit.y = Math.max(from, other.y - height - EPSILON);
      startFalling(unit);
    } else {
      unit.y = Math.min(from, other.y + height + EPSILON);
      readyToJump(world, unit);
    }
  }

  const row = Math.floor(from);
  const blocked =
    tileUnder(world, actor, WALL) !== NOWHERE || (!action.jumpDown && unit.y < row && meetsFooting(world, actor, row));
  unit.onGround = blocked && unit.y < from;
  if (!blocked) return;
  if (unit.onGround) readyToJump(world, unit);
  else startFalling(unit);
  const top = from + height;
  if (unit.y > from) unit.y = Math.max(from, from + Math.ceil(top - EPSILON) - top - EPSILON);
  else unit.y = Math.min(from, from + Math.floor(from + EPSILON) - from + EPSILON);
}

/** A ladder overrides a pad. */
export function touchPadsAndLadders(tick: Tick, actor: Actor): void {
  const { unit } = actor;
  const pad = tileUnder(tick.world, actor, JUMP_PAD);
  if (pad !== NOWHERE) bounce(tick, actor, pad);
  unit.onLadder = isAtLadder(tick.world, actor);
  if (unit.onLadder) {
    const timeLeft = unit.jumpTime;
    readyToJump(tick.world, unit);
    unit.jumpTime = Math.max(timeLeft, unit.jumpTime);
    unit.onGround = true;
  }
}

/** Unbroken contact with one pad is one event. */
function bounce({ world: { level, properties }, events, update }: Tick, actor: Actor, tile: number): void {
  const { unit, pad } = actor;
  unit.canJump = true;
  unit.jumpSpeed = properties.jump_pad_jump_speed;
  unit.jumpTime = properties.jump_pad_jump_time;
  unit.canCancel = false;
  if (pad !== null && pad.x * level.height + pad.y === tile && pad.update + pad.amount === update) pad.amount++;
  else {
    actor.pad = newEvent('pad', update, unit, { x: Math.floor(tile / level.height), y: tile % level.height }, '', 1);
    events.push(actor.pad);
  }
}

function startFalling(unit: Unit): void {
  unit.canJump = false;
  unit.jumpSpeed = 0;
  unit.jumpTime = 0;
  unit.canCancel = false;
}

function readyToJump({ properties }: World, unit: Unit): void {
  unit.canJump = true;
  unit.jumpSpeed = properties.unit_jump_speed;
  unit.jumpTime = properties.unit_jump_time;
  unit.canCancel = true;
}

function overlap({ properties }: World, one: Unit, other: Unit): boolean {
  const { x: width, y: height } = properties.unit_size;
  const left = one.x - width / 2;
  const otherLeft = other.x - width / 2;
  return left < otherLeft + width && otherLeft < left + width && one.y < other.y + height && other.y < one.y + height;
}
