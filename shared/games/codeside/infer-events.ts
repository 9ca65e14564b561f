import { type Event, newEvent } from './events.ts';
import type { Point } from './level.ts';
import type { Sight } from './sight.ts';
import type { LootBox, Unit } from './things.ts';

/**
 * The original's replays number no bullets or mines, and most of their events say neither who nor
 * where. This works those out for `after` by comparing it with the state before.
 */
export function inferEvents(before: Sight, after: Sight, numbering: { nextId: number }): Sight {
  /** Both lists keep their order, and new things come last. */
  const numbered = <T extends { id: number }>(old: readonly T[], now: readonly T[], key: (thing: T) => number): T[] => {
    let at = 0;
    return now.map((thing) => {
      while (at < old.length && key(old[at]) !== key(thing)) at++;
      return { ...thing, id: old[at++]?.id ?? numbering.nextId++ };
    });
  };
  const taken = lootTaken(before.loot, after.loot);
  return {
    ...after,
    bullets: numbered(before.bullets, after.bullets, ({ velocityX, velocityY }) => velocityX * Math.PI + velocityY),
    mines: numbered(before.mines, after.mines, ({ x, y }) => x * Math.PI + y),
    loot: taken.length === 0 && after.loot.length === before.loot.length ? before.loot : after.loot,
    events: before.units.length === 0 ? [] : eventsBetween(before, after, taken),
  };
}

interface Taken {
  readonly box: LootBox;
  readonly swapped: boolean;
}

function lootTaken(before: readonly LootBox[], after: readonly LootBox[]): Taken[] {
  let at = 0;
  return before.flatMap((box) => {
    const kept = after[at]?.x === box.x && after[at].y === box.y ? after[at++] : undefined;
    return kept?.item === box.item ? [] : [{ box, swapped: kept !== undefined }];
  });
}

function eventsBetween(before: Sight, after: Sight, taken: readonly Taken[]): Event[] {
  const events = taken.map(({ box, swapped }) =>
    newEvent(swapped ? 'swap' : 'pickup', 0, nearest(before, box), box, box.item),
  );
  const pads = new Map<number, Event>();
  for (const event of after.events) {
    if (event.kind === 'explosion') events.push({ ...event, item: wasMine(before, event) ? 'Mine' : 'RocketLauncher' });
    else {
      const unit = nearest(before, { x: event.x + 0.5, y: event.y });
      pads.set(unit.id, newEvent('pad', 0, unit, event, '', (pads.get(unit.id)?.amount ?? 0) + 1));
    }
  }
  return [...events, ...pads.values(), ...before.units.flatMap((unit) => fateOf(unit, before, after))];
}

function fateOf(was: Readonly<Unit>, before: Sight, after: Sight): Event[] {
  const unit = after.units.find(({ id }) => id === was.id);
  if (unit === undefined) return [newEvent('death', 0, was, was)];
  const centre = { x: unit.x, y: unit.y + after.properties.unit_size.y / 2 };
  const events: Event[] = [];
  if (unit.lastFireTick === before.turn) events.push(newEvent('shot', 0, unit, centre, unit.weapon));
  if (unit.health < was.health) events.push(newEvent('hit', 0, unit, centre, '', was.health - unit.health));
  return events;
}

function wasMine({ mines, properties }: Sight, centre: Point): boolean {
  return mines.some(({ x, y }) => distance({ x, y: y + properties.mine_size.y / 2 }, centre) < 1e-6);
}

function nearest({ units }: Sight, place: Point): Readonly<Unit> {
  return units.reduce((best, unit) => (distance(unit, place) < distance(best, place) ? unit : best));
}

function distance(a: Point, b: Point): number {
  return Math.abs(a.x - b.x) + Math.abs(a.y - b.y);
}
