import type { Seat } from '../../../game/seats.ts';
import { type Event, NO_UNIT, newEvent } from '../events.ts';
import { WEAPONS } from '../properties.ts';
import type { ByteReader, ByteWriter } from './bytes.ts';
import { MAX_THINGS, readExplosion } from './read-game.ts';
import { playerId, writeExplosion } from './write-game.ts';

/** The events of the original's replays, in the order of their tags. */
const TAGS = ['LevelEvent', 'Explosion', 'Shot', 'Heal', 'PickupWeapon', 'PickupMine', 'Hit'] as const;
const WEAPON_TAGS: readonly Event['item'][] = WEAPONS;
/** The kinds that it records, in the order in which an update causes them. */
const PHASES: readonly Event['kind'][] = ['shot', 'pickup', 'pad', 'hit', 'explosion'];

/** The original has an event for every update of contact with a pad. */
export function asOriginalEvents(events: readonly Event[]): Event[] {
  const spread = (event: Event): Event[] =>
    Array.from({ length: event.amount }, (_, later) => ({ ...event, update: event.update + later, amount: 1 }));
  const rank = ({ kind }: Event): number => PHASES.indexOf(kind);
  return events
    .filter(({ kind }) => PHASES.includes(kind))
    .flatMap((event) => (event.kind === 'pad' ? spread(event) : event))
    .sort((a, b) => a.update - b.update || rank(a) - rank(b) || (a.kind === 'pad' ? a.unit - b.unit : 0));
}

export function originalName({ kind, item }: Event): (typeof TAGS)[number] {
  if (kind === 'pickup') return item === 'HealthPack' ? 'Heal' : item === 'Mine' ? 'PickupMine' : 'PickupWeapon';
  return kind === 'pad' ? 'LevelEvent' : kind === 'explosion' ? 'Explosion' : kind === 'shot' ? 'Shot' : 'Hit';
}

export function writeEvents(out: ByteWriter, events: readonly Event[]): void {
  out.list(asOriginalEvents(events), (event) => {
    out.int(TAGS.indexOf(originalName(event)));
    if (event.kind === 'shot') out.int(WEAPON_TAGS.indexOf(event.item));
    else if (event.kind === 'pad') for (const line of [event.x, event.y]) out.int(line);
    else if (event.kind === 'explosion') {
      out.point(event);
      out.int(playerId(event.seat));
      writeExplosion(out, { radius: event.radius, damage: event.amount });
    }
  });
}

/** An event that names a player, whose seat is known only once the state after it has been read. */
type Pending = (seatOf: (player: number) => Seat) => Event;

/** Keeps pads and explosions. The other events say neither who nor where, so the states tell them better. */
export function readEvents(bytes: ByteReader): Pending[] {
  return bytes.list('events', MAX_THINGS, 4, () => readEvent(bytes)).filter((event) => event !== undefined);
}

function readEvent(bytes: ByteReader): Pending | undefined {
  const tag = bytes.choice('the tag of an event', TAGS);
  if (tag === 'Shot') bytes.int();
  if (tag === 'LevelEvent') {
    const tile = { x: bytes.int(), y: bytes.int() };
    return () => newEvent('pad', 0, { seat: 0, id: NO_UNIT }, tile, '', 1);
  }
  if (tag !== 'Explosion') return undefined;
  const [centre, player, { radius, damage }] = [bytes.point(), bytes.int(), readExplosion(bytes)];
  return (seatOf) => newEvent('explosion', 0, { seat: seatOf(player), id: NO_UNIT }, centre, '', damage, radius);
}
