import { type Event, NO_UNIT, newEvent } from '../events.ts';
import { PLATFORM, type Point, tileAt, WALL } from '../level.ts';
import { copyMine, type Mine, NO_TIMER, type Unit } from '../things.ts';
import type { World } from '../world.ts';
import type { Tick } from './actor.ts';
import { harm } from './harm.ts';

/** A unit gets one try a tick. */
export function plantMines({ world, actors }: Tick): void {
  for (const { unit, action } of actors) {
    if (!action.plantMine || !canPlant(world, unit)) continue;
    unit.mines--;
    const { seat, x, y } = unit;
    const timer = world.properties.mine_prepare_time;
    world.mines.push(copyMine({ id: world.nextId++, seat, x, y, state: 'Preparing', timer }));
  }
}

function canPlant({ level }: Pick<World, 'level'>, unit: Readonly<Unit>): boolean {
  const below = tileAt(level, Math.floor(Math.max(unit.x, 0)), Math.max(Math.floor(unit.y), 1) - 1);
  return unit.mines > 0 && unit.onGround && !unit.onLadder && (below === WALL || below === PLATFORM);
}

export function runMines(tick: Tick): void {
  const { world, dt } = tick;
  for (let at = 0; at < world.mines.length; at++) {
    const mine = world.mines[at];
    if (mine.timer > dt) mine.timer -= dt;
    else mine.timer = NO_TIMER;
    if (mine.state === 'Preparing' && mine.timer === NO_TIMER) mine.state = 'Idle';
    else if (mine.state === 'Triggered' && mine.timer === NO_TIMER) mine.state = 'Exploded';
    else if (mine.state === 'Idle' && sensesUnit(world, mine)) {
      mine.state = 'Triggered';
      mine.timer = world.properties.mine_trigger_time;
    }
    if (mine.state === 'Exploded') detonate(tick, at--);
  }
}

/** The trigger's "radius" is a gap between boxes, so its zone is square. It senses its own side too. */
function sensesUnit({ units, properties }: World, mine: Mine): boolean {
  const { mine_size: size, unit_size: body } = properties;
  const left = mine.x - size.x / 2;
  for (let at = 0; at < units.length; at++) {
    const { x, y } = units[at];
    const unitLeft = x - body.x / 2;
    const across = Math.max(left - (unitLeft + body.x), unitLeft - (left + size.x));
    if (Math.max(0, across, mine.y - (y + body.y), y - (mine.y + size.y)) < properties.mine_trigger_radius) return true;
  }
  return false;
}

function detonate({ world, explosions, update }: Tick, index: number): void {
  const [{ seat, x, y }] = world.mines.splice(index, 1);
  const { mine_size: size, mine_explosion_params: blast } = world.properties;
  const left = x - size.x / 2;
  const centre = { x: (left + (left + size.x)) / 2, y: (y + (y + size.y)) / 2 };
  explosions.push(newEvent('explosion', update, { seat, id: NO_UNIT }, centre, 'Mine', blast.damage, blast.radius));
}

/** Walls give no cover. A mine that is caught goes off in the next update. */
export function explode({ world, explosions, events }: Tick): void {
  const { unit_size, mine_size } = world.properties;
  for (const blast of explosions) {
    for (const unit of world.units) if (catches(blast, unit, unit_size)) harm(world, blast.seat, unit, blast.amount);
    for (const mine of world.mines) if (catches(blast, mine, mine_size)) mine.state = 'Exploded';
    events.push(blast);
  }
  explosions.length = 0;
}

function catches({ x, y, radius }: Event, base: Point, size: Point): boolean {
  const left = base.x - size.x / 2;
  return left < x + radius && x - radius < left + size.x && base.y < y + radius && y - radius < base.y + size.y;
}
