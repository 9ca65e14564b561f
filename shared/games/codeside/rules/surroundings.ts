import { findTile, LADDER, NOWHERE, PLATFORM, type Tile, tileAt } from '../level.ts';
import type { World } from '../world.ts';
import type { Actor } from './actor.ts';

/** How far a unit can move before it must look around again. */
const ROAM = 0.2;
/** How far around its box it looks. It exceeds ROAM by far more than any rounding error. */
const LOOK = 0.25;

/** The index of the first such tile under a unit's box, or NOWHERE. */
export function tileUnder(world: World, actor: Actor, tile: Tile): number {
  if (!isNear(world, actor, tile)) return NOWHERE;
  const { x, y } = actor.unit;
  const { x: width, y: height } = world.properties.unit_size;
  const left = x - width / 2;
  return findTile(world.level, tile, Math.floor(left), Math.ceil(left + width), Math.floor(y), Math.ceil(y + height));
}

/** Tests the line from a unit's feet to its centre. */
export function isAtLadder(world: World, actor: Actor): boolean {
  if (!isNear(world, actor, LADDER)) return false;
  const { x, y } = actor.unit;
  const top = Math.ceil(y + world.properties.unit_size.y / 2);
  return findTile(world.level, LADDER, Math.floor(x), Math.ceil(x), Math.floor(y), top) !== NOWHERE;
}

/** Whether a unit that has sunk below `row` has a platform under any part of it, or a ladder under its middle. */
export function meetsFooting({ level, properties }: World, { unit: { x, y } }: Actor, row: number): boolean {
  const { x: width, y: height } = properties.unit_size;
  const left = x - width / 2;
  const bottom = Math.floor(y);
  const top = Math.min(Math.ceil(y + height), row);
  return (
    findTile(level, PLATFORM, Math.floor(left), Math.ceil(left + width), bottom, top) !== NOWHERE ||
    (x > 0 && findTile(level, LADDER, Math.floor(x), Math.floor(x) + 1, bottom, top) !== NOWHERE)
  );
}

/** False only when no such tile can be under the unit, which spares most searches. */
function isNear(world: World, actor: Actor, tile: Tile): boolean {
  const { x, y } = actor.unit;
  if (Math.abs(x - actor.lookX) > ROAM || Math.abs(y - actor.lookY) > ROAM) lookAround(world, actor);
  return (actor.tilesNear & (1 << tile)) !== 0;
}

function lookAround({ level, properties }: World, actor: Actor): void {
  const { x, y } = actor.unit;
  const { x: width, y: height } = properties.unit_size;
  actor.lookX = x;
  actor.lookY = y;
  actor.tilesNear = 0;
  for (let column = Math.floor(x - width / 2 - LOOK); column < x + width / 2 + LOOK; column++) {
    for (let row = Math.floor(y - LOOK); row < y + height + LOOK; row++)
      actor.tilesNear |= 1 << tileAt(level, column, row);
  }
}
