import { newEvent } from '../events.ts';
import { findTile, JUMP_PAD, LADDER, type Level, NOWHERE, PLATFORM, type Tile, WALL } from '../level.ts';
import type { Unit } from '../things.ts';
import type { World } from '../world.ts';
import type { Actor, Tick } from './actor.ts';

/** How far a unit stays from what stops it. */
const EPSILON = 1e-9;

/** Sideways first, then up or down. */
export function moveUnit(tick: Tick, actor: Actor): void {
  const hangs = holdsLadder(tick.world, actor);
  walk(tick.world, actor);
  riseOrFall(tick, actor, hangs);
}

/** Ends a jump that was let go, and says whether a ladder then keeps the unit from falling. */
function holdsLadder(world: World, { unit, action }: Actor): boolean {
  if (unit.canCancel && !action.jump) startFalling(unit);
  return !unit.canJump && !action.jumpDown && isAtLadder(world, unit);
}

function walk({ units, level, properties }: World, { unit, stride }: Actor): void {
  const { x, y } = unit;
  const { x: width, y: height } = properties.unit_size;
  let wanted = x + stride;
  for (let at = 0; at < units.length; at++) {
    const other = units[at];
    if (other === unit || !overlaps(other, wanted, y, width, height)) continue;
    wanted = limit(x, wanted, x >= other.x ? other.x + (width + EPSILON) : other.x - (width + EPSILON));
  }
  if (tileUnder(level, WALL, wanted - width / 2, y, width, height) !== NOWHERE) {
    const left = x - width / 2;
    const right = left + width;
    wanted =
      wanted > x
        ? Math.max(x, x + Math.ceil(right - EPSILON) - right - EPSILON)
        : Math.min(x, x + Math.floor(left + EPSILON) - left + EPSILON);
  }
  unit.stand = wanted === x;
  if (wanted !== x) unit.walkedRight = wanted > x;
  unit.x = wanted;
}

function riseOrFall({ world, dt }: Tick, { unit, action }: Actor, hangs: boolean): void {
  const { units, level, properties } = world;
  const { x, y } = unit;
  const { x: width, y: height } = properties.unit_size;
  let wanted = y;
  if (unit.canJump) {
    wanted = y + unit.jumpSpeed * dt;
    unit.jumpTime -= dt;
    if (unit.jumpTime < 0) startFalling(unit);
  } else if (!hangs) wanted = y - properties.unit_fall_speed * dt;

  for (let at = 0; at < units.length; at++) {
    const other = units[at];
    if (other === unit || !overlaps(other, x, wanted, width, height)) continue;
    if (wanted > y) startFalling(unit);
    else readyToJump(world, unit);
    wanted = limit(y, wanted, wanted > y ? other.y - height - EPSILON : other.y + height + EPSILON);
  }

  const blocked =
    tileUnder(level, WALL, x - width / 2, wanted, width, height) !== NOWHERE ||
    (!action.jumpDown &&
      y > 0 &&
      wanted < Math.floor(y) &&
      meetsFooting(world, unit, Math.floor(wanted), Math.ceil(wanted + height)));
  unit.onGround = blocked && wanted < y;
  if (blocked) {
    if (unit.onGround) readyToJump(world, unit);
    else startFalling(unit);
    const top = y + height;
    wanted =
      wanted > y
        ? Math.max(y, y + Math.ceil(top - EPSILON) - top - EPSILON)
        : Math.min(y, y + Math.floor(y + EPSILON) - y + EPSILON);
  }
  unit.y = wanted;
}

/** Whether the rows that a unit sinks into hold a platform under any part of it, or a ladder under its middle. */
function meetsFooting({ level, properties }: World, { x, y }: Unit, bottom: number, top: number): boolean {
  const width = properties.unit_size.x;
  const left = x - width / 2;
  const rowEnd = Math.min(top, Math.floor(y));
  return (
    findTile(level, PLATFORM, Math.floor(left), Math.ceil(left + width), bottom, rowEnd) !== NOWHERE ||
    (x > 0 && findTile(level, LADDER, Math.floor(x), Math.floor(x) + 1, bottom, rowEnd) !== NOWHERE)
  );
}

/** A ladder overrides a pad. */
export function touchPadsAndLadders(tick: Tick, actor: Actor): void {
  const { level, properties } = tick.world;
  const { unit } = actor;
  const { x: width, y: height } = properties.unit_size;
  const pad = tileUnder(level, JUMP_PAD, unit.x - width / 2, unit.y, width, height);
  if (pad !== NOWHERE) bounce(tick, actor, pad);
  unit.onLadder = isAtLadder(tick.world, unit);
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

/** Tests the line from a unit's feet to its centre. */
function isAtLadder({ level, properties }: World, { x, y }: Unit): boolean {
  const top = Math.ceil(y + properties.unit_size.y / 2);
  return findTile(level, LADDER, Math.floor(x), Math.ceil(x), Math.floor(y), top) !== NOWHERE;
}

function tileUnder(level: Level, tile: Tile, left: number, bottom: number, width: number, height: number): number {
  return findTile(
    level,
    tile,
    Math.floor(left),
    Math.ceil(left + width),
    Math.floor(bottom),
    Math.ceil(bottom + height),
  );
}

/** Whether a unit at (x, y) would overlap `other`. */
function overlaps(other: Unit, x: number, y: number, width: number, height: number): boolean {
  const left = x - width / 2;
  const otherLeft = other.x - width / 2;
  return left < otherLeft + width && otherLeft < left + width && y < other.y + height && other.y < y + height;
}

/** Where a move from `from` towards `wanted` ends when `stop` is in the way. It never goes backwards. */
function limit(from: number, wanted: number, stop: number): number {
  return wanted > from ? Math.max(from, stop) : Math.min(from, stop);
}
