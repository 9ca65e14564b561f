import type { Layout } from '../../game/layout.ts';
import type { Event } from './events.ts';
import type { Level } from './level.ts';
import type { Properties } from './properties.ts';
import { type Bullet, copyBullet, copyMine, copyUnit, type LootBox, type Mine, type Unit } from './things.ts';

/** Everyone sees everything but the random generator. A World can be read as a Sight. */
export interface Sight {
  readonly turn: number;
  readonly scores: readonly number[];
  readonly properties: Properties;
  readonly level: Level;
  readonly units: readonly Readonly<Unit>[];
  readonly bullets: readonly Readonly<Bullet>[];
  readonly mines: readonly Readonly<Mine>[];
  readonly loot: readonly LootBox[];
  readonly events: readonly Readonly<Event>[];
}

const PLACE = { x: 'float64', y: 'float64' } as const;

export const layout: Layout<Sight> = {
  turn: 'integer',
  scores: { list: 'integer' },
  properties: 'json',
  level: 'json',
  units: {
    table: {
      id: 'integer',
      seat: 'integer',
      health: 'integer',
      ...PLACE,
      canJump: 'boolean',
      jumpSpeed: 'float64',
      jumpTime: 'float64',
      canCancel: 'boolean',
      walkedRight: 'boolean',
      stand: 'boolean',
      onGround: 'boolean',
      onLadder: 'boolean',
      mines: 'integer',
      weapon: 'string',
      magazine: 'integer',
      wasShooting: 'boolean',
      spread: 'float64',
      fireTimer: 'float64',
      hasAimed: 'boolean',
      angle: 'float64',
      lastFireTick: 'integer',
      misfiring: 'boolean',
    },
  },
  bullets: {
    table: {
      id: 'integer',
      weapon: 'string',
      unit: 'integer',
      seat: 'integer',
      ...PLACE,
      velocityX: 'float64',
      velocityY: 'float64',
    },
  },
  mines: { table: { id: 'integer', seat: 'integer', ...PLACE, state: 'string', timer: 'float64' } },
  loot: { table: { item: 'string', ...PLACE } },
  events: {
    table: {
      kind: 'string',
      update: 'integer',
      seat: 'integer',
      unit: 'integer',
      ...PLACE,
      item: 'string',
      amount: 'integer',
      radius: 'float64',
    },
  },
};

/** A world as it is now, which later ticks leave alone. */
export function sightOf(world: Sight): Sight {
  return {
    turn: world.turn,
    scores: [world.scores[0], world.scores[1]],
    properties: world.properties,
    level: world.level,
    units: world.units.map(copyUnit),
    bullets: world.bullets.map(copyBullet),
    mines: world.mines.map(copyMine),
    loot: world.loot,
    events: world.events,
  };
}
