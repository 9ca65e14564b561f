import { InputError } from '../../base/errors.ts';
import { plural } from '../../base/text.ts';
import type { Outcome, Setup } from '../../game/contract.ts';
import type { Seat } from '../../game/seats.ts';
import { leader, type Pair, SEATS } from '../../game/seats.ts';
import { ChaChaRandom } from './chacha-random.ts';
import type { Event } from './events.ts';
import type { Level } from './level.ts';
import { scatterLoot } from './levels/loot.ts';
import type { ArenaMap } from './map.ts';
import { type CodeSideOptions, propertiesOf } from './options.ts';
import type { Properties } from './properties.ts';
import type { Sight } from './sight.ts';
import { type Bullet, copyBullet, copyMine, copyUnit, type LootBox, type Mine, newUnit, type Unit } from './things.ts';

/** The players have ids 1 and 2. */
const FIRST_UNIT_ID = 3;

/** A game in play. Between ticks, a simulation may change or drop its units, bullets and mines at will. */
export interface World {
  readonly properties: Properties;
  readonly level: Level;
  readonly updatesPerTick: number;
  /** Without it, every shot flies exactly as aimed. */
  readonly random: ChaChaRandom | null;
  turn: number;
  readonly scores: Pair<number>;
  readonly alerts: Pair<number>;
  units: Unit[];
  bullets: Bullet[];
  mines: Mine[];
  /** Replaced whole when it changes, so that sights and clones can share it. */
  loot: readonly LootBox[];
  /** Those of the latest tick. */
  events: readonly Event[];
  /** For the next bullet or mine. */
  nextId: number;
}

export function startWorld({ map, options, seed }: Setup<{ map: ArenaMap; options: CodeSideOptions }>): World {
  const properties = propertiesOf(options);
  const random = ChaChaRandom.seeded(seed);
  const { level, spawns } = map(random);
  const count = SEATS.length * properties.team_size;
  if (spawns.length < count) {
    const have = plural(spawns.length, 'spawn point');
    throw new InputError(`the level has ${have} for ${count} units: add some with P or digits, or make teams smaller`);
  }
  const units = spawns
    .slice(0, count)
    .map(({ x, y }, index) => newUnit(FIRST_UNIT_ID + index, SEATS[index % 2], x, y, properties.unit_max_health));
  const loot = scatterLoot(level, random);
  const sight = { turn: 0, scores: [0, 0], properties, level, units, bullets: [], mines: [], loot, events: [] };
  return worldFrom(sight, properties.updates_per_tick, random);
}

/**
 * A world to look ahead in with `playTick`. It copies only units, bullets and mines. Fewer updates a
 * tick are quicker and coarser; with the game's own number, movement is exactly the game's.
 */
export function worldFrom(
  sight: Sight,
  updatesPerTick: number = sight.properties.updates_per_tick,
  random: ChaChaRandom | null = null,
): World {
  return {
    properties: sight.properties,
    level: sight.level,
    updatesPerTick,
    random,
    turn: sight.turn,
    scores: [sight.scores[0], sight.scores[1]],
    alerts: [0, 0],
    units: copies(sight.units, copyUnit),
    bullets: copies(sight.bullets, copyBullet),
    mines: copies(sight.mines, copyMine),
    loot: sight.loot,
    events: sight.events,
    nextId: Math.max(sight.bullets.at(-1)?.id ?? 0, sight.mines.at(-1)?.id ?? 0) + 1,
  };
}

/** Unlike `map`, this gives arrays of one internal kind whether or not it has been optimised. */
function copies<T>(things: readonly T[], copy: (thing: T) => T): T[] {
  const copied: T[] = [];
  for (const thing of things) copied.push(copy(thing));
  return copied;
}

export function cloneWorld(world: World): World {
  const clone = worldFrom(world, world.updatesPerTick, world.random?.clone());
  for (const seat of SEATS) clone.alerts[seat] = world.alerts[seat];
  clone.nextId = world.nextId;
  return clone;
}

export function isOver({ turn, properties, units }: Sight): boolean {
  return turn >= properties.max_tick_count || units.every(({ seat }) => seat === units[0].seat);
}

export function outcomeOf({ scores, alerts, units }: World): Outcome<Seat> {
  const winner = leader(scores);
  const wipedOut = winner !== null && units.length > 0 && units.every(({ seat }) => seat === winner);
  const reason = winner === null ? 'equal scores' : wipedOut ? 'last side standing' : 'higher score';
  return { winner, reason, scores: [...scores], alerts: [...alerts] };
}

export function digestOf({ turn, scores, units, bullets, mines, loot, random }: World): string {
  const things = [units, bullets, mines, loot].map((list) => list.map((thing) => Object.values(thing)).join(';'));
  return [turn, scores, random?.wordsDrawn, ...things].join('|');
}
