import { InputError, reading } from '../../base/errors.ts';
import type { Event } from './events.ts';
import { inferEvents } from './infer-events.ts';
import type { Sight } from './sight.ts';
import { ByteReader, ByteWriter, Shortfall } from './wire/bytes.ts';
import { readEvents, writeEvents } from './wire/events.ts';
import { readLevel, readProperties, readThings } from './wire/read-game.ts';
import { writeSetting, writeThings } from './wire/write-game.ts';

/** The format has no header, but it begins with the number of the first tick. */
export function looksLikeOriginalReplay(bytes: Uint8Array): boolean {
  return bytes.length > 4 && bytes.subarray(0, 4).every((byte) => byte === 0);
}

/** Every state of a replay that the original runner saved. One that was cut short gives its whole ticks. */
export function readOriginalReplay(file: Uint8Array): Sight[] {
  const bytes = new ByteReader(file);
  const sights: Sight[] = [];
  const numbering = { nextId: 1 };
  reading('this is not a replay of the original CodeSide runner, or it is damaged', () => {
    try {
      sights.push(readFirst(bytes));
      while (!bytes.done) sights.push(readNext(bytes, sights[sights.length - 1], numbering));
    } catch (error) {
      if (!(error instanceof Shortfall)) throw error;
      if (sights.length === 0) throw new InputError('it ends before its first state does');
    }
  });
  return sights;
}

function readFirst(bytes: ByteReader): Sight {
  const setting = { turn: bytes.int(), properties: readProperties(bytes), level: readLevel(bytes) };
  return { ...setting, ...readThings(bytes).things, events: [] };
}

function readNext(bytes: ByteReader, before: Sight, numbering: { nextId: number }): Sight {
  const recorded = readEvents(bytes);
  const turn = bytes.int();
  const properties = bytes.bool() ? readProperties(bytes) : before.properties;
  const level = bytes.bool() ? readLevel(bytes) : before.level;
  const { things, seatOf } = readThings(bytes);
  const events: Event[] = recorded.map((event) => event(seatOf));
  return inferEvents(before, { turn, properties, level, ...things, events }, numbering);
}

/** The bytes that one more state adds to such a replay. */
export function writeOriginalTick(sight: Sight): Uint8Array {
  const out = new ByteWriter();
  if (sight.turn === 0) {
    out.int(sight.turn);
    writeSetting(out, sight);
  } else {
    writeEvents(out, sight.events);
    out.int(sight.turn);
    for (const _unchanged of ['properties', 'level']) out.bool(false);
  }
  writeThings(out, sight);
  return out.written;
}
