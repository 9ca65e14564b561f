import { opponent, type Pair } from '../../../game/seats.ts';
import { newEvent } from '../events.ts';
import { actionFor, type Move } from '../move.ts';
import type { Unit } from '../things.ts';
import { atan2 } from '../trigonometry.ts';
import type { World } from '../world.ts';
import type { Actor, Tick } from './actor.ts';
import { flyBullets } from './bullets.ts';
import { collectLoot } from './loot.ts';
import { explode, plantMines, runMines } from './mines.ts';
import { moveUnit, touchPadsAndLadders } from './movement.ts';
import { MIN_AIM, noteMisfires, useWeapon } from './weapons.ts';

/** Changes the world in place. The order of the arithmetic in these rules is the original's, to the bit. */
export function playTick(world: World, moves: Readonly<Pair<Move | null>>): void {
  const dt = 1 / world.properties.ticks_per_second / world.updatesPerTick;
  const tick: Tick = { world, dt, update: 0, actors: [], events: [], explosions: [] };
  for (const unit of world.units) tick.actors.push(actorFor(tick, unit, moves[unit.seat]));
  noteMisfires(tick);
  plantMines(tick);
  for (; tick.update < world.updatesPerTick; tick.update++) playUpdate(tick);
  world.events = tick.events;
  world.turn++;
}

/**
 * It allocates only when something happens, such as a shot or a pickup. That is why its functions pass
 * objects and whole numbers: a fraction would be boxed wherever a call is not inlined.
 */
function playUpdate(tick: Tick): void {
  const { actors, world } = tick;
  for (let at = 0; at < actors.length; at++) useWeapon(tick, actors[at]);
  for (let at = 0; at < actors.length; at++) collectLoot(tick, actors[at]);
  for (let at = 0; at < actors.length; at++) moveUnit(tick, actors[at]);
  for (let at = 0; at < actors.length; at++) touchPadsAndLadders(tick, actors[at]);
  if (world.bullets.length > 0) flyBullets(tick);
  if (world.mines.length > 0) runMines(tick);
  if (tick.explosions.length > 0) explode(tick);
  for (let at = 0; at < actors.length; at++) if (actors[at].unit.health <= 0) removeDead(tick, at--);
}

function actorFor({ world: { properties }, dt }: Tick, unit: Unit, move: Move | null): Actor {
  const action = move?.findLast((given) => given.unit === unit.id) ?? actionFor(unit.id);
  const { velocity, aimX, aimY } = action;
  const fastest = properties.unit_max_horizontal_speed;
  const aims = Math.sqrt(aimX * aimX + aimY * aimY) > MIN_AIM;
  return {
    unit,
    action,
    stride: Math.max(-fastest, Math.min(velocity, fastest)) * dt,
    aims,
    angle: aims ? atan2(aimY, aimX) : 0,
    weapon: unit.weapon === '' ? null : properties.weapon_params[unit.weapon],
    maySwap: action.swapWeapon,
    lootX: unit.x,
    lootY: unit.y,
    lootGap: 0,
    tilesNear: 0,
    lookX: Number.POSITIVE_INFINITY,
    lookY: Number.POSITIVE_INFINITY,
    pad: null,
  };
}

/** The other side scores the kill, whoever caused it. */
function removeDead({ world, actors, events, update }: Tick, index: number): void {
  const [unit] = world.units.splice(index, 1);
  actors.splice(index, 1);
  world.scores[opponent(unit.seat)] += world.properties.kill_score;
  events.push(newEvent('death', update, unit, unit));
}
