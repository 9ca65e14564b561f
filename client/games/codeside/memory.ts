import type { Event } from '../../../shared/games/codeside/events.ts';
import type { Sight } from '../../../shared/games/codeside/sight.ts';
import type { Bullet } from '../../../shared/games/codeside/things.ts';
import type { Point } from '../../viewer/art.ts';
import { mix } from '../../viewer/motion.ts';
import type { Rows } from './art/tiles.ts';
import { rowsOf } from './terrain.ts';

/** No effect lasts longer than this many ticks. */
export const EFFECT_TICKS = 60;

/** The share of the way to the units that the camera covers in a tick. It opens up faster than it closes in. */
const WIDENING = 0.07;
const NARROWING = 0.018;

/** An event that is still being shown. A `ricochet` is a bullet that has gone, and a `wound` is lost health. */
export interface Effect extends Omit<Event, 'kind' | 'update'> {
  readonly kind: Event['kind'] | 'ricochet' | 'wound';
  /** The tick at whose end it was first seen. */
  readonly turn: number;
}

/** A part of the level, in the game's coordinates. */
export interface Extent {
  readonly left: number;
  readonly right: number;
  readonly bottom: number;
  readonly top: number;
}

export interface Memory {
  readonly rows: Rows;
  readonly latest: Sight;
  readonly effects: readonly Effect[];
  /** Where each bullet in the air was first seen. */
  readonly origins: ReadonlyMap<number, Point>;
  /** Where the action has lately been. It is kept here so that a replay shows the same after any jump. */
  readonly action: Extent;
}

export function remember(memory: Memory | undefined, sight: Sight): Memory {
  const lasting = (memory?.effects ?? []).filter(({ turn }) => sight.turn - turn < EFFECT_TICKS);
  const events = sight.events.map((event) => ({ ...event, turn: sight.turn }));
  return {
    rows: memory?.rows ?? rowsOf(sight),
    latest: sight,
    effects: [...lasting, ...events, ...(memory ? changes(memory.latest, sight) : [])],
    origins: new Map(sight.bullets.map((bullet) => [bullet.id, memory?.origins.get(bullet.id) ?? bullet])),
    action: follow(memory?.action ?? openingExtent(sight), sight.units),
  };
}

/** A game opens on the whole level. A viewer who comes later goes straight to the units. */
function openingExtent({ turn, level, units }: Sight): Extent {
  if (turn === 0 || units.length === 0) return { left: 0, right: level.width, bottom: 0, top: level.height };
  return boundsOf(units);
}

function boundsOf(units: readonly Point[]): Extent {
  const [across, up] = [units.map(({ x }) => x), units.map(({ y }) => y)];
  return { left: Math.min(...across), right: Math.max(...across), bottom: Math.min(...up), top: Math.max(...up) };
}

function changes(before: Sight, { turn, units, bullets, properties }: Sight): Effect[] {
  const common = { turn, item: '', radius: 0 } as const;
  const ricochet = ({ seat, unit, x, y, velocityX, velocityY }: Bullet): Effect => {
    const seconds = 0.5 / properties.ticks_per_second;
    return {
      ...common,
      kind: 'ricochet',
      seat,
      unit,
      x: x + velocityX * seconds,
      y: y + velocityY * seconds,
      amount: 0,
    };
  };
  const wounds = before.units.flatMap(({ id, seat, x, y, health }): Effect[] => {
    const amount = health - (units.find((unit) => unit.id === id)?.health ?? 0);
    return amount > 0 ? [{ ...common, kind: 'wound', seat, unit: id, x, y, amount }] : [];
  });
  return [...before.bullets.filter(({ id }) => !bullets.some((bullet) => bullet.id === id)).map(ricochet), ...wounds];
}

function follow(extent: Extent, units: readonly Point[]): Extent {
  if (units.length === 0) return extent;
  const wanted = boundsOf(units);
  const edge = (side: keyof Extent, outwards: number): number =>
    mix(extent[side], wanted[side], outwards * (wanted[side] - extent[side]) > 0 ? WIDENING : NARROWING);
  return { left: edge('left', -1), right: edge('right', 1), bottom: edge('bottom', -1), top: edge('top', 1) };
}
