import { deflateSync, inflateSync } from 'fflate';
import { z } from 'zod';
import { overlay } from './overlay.ts';

/** A broadcast sends one packet a second. */
export const PACKET_MS = 1000;
/** A relay tells its viewers how many are watching this often, which also shows that the link is alive. */
export const VIEWER_COUNT_MS = 5000;
/** The released name of the room message that holds that number. */
export const VIEWER_COUNT_MESSAGE = 'crowd';

/** A turn, and then each seat's chance in per cent. */
const chanceSample = z.array(z.int());
export type ChanceSample = z.infer<typeof chanceSample>;

const header = z.object({
  /** One more than the last packet's. */
  seq: z.int(),
  /** A segment is one game in one view. It has the number of the packet that began it. */
  segment: z.int(),
  /** Whether the first frame is a whole sight, as in a segment's first packet and in the one that a joiner starts from. */
  opens: z.boolean(),
  /** Absent when it is as before. */
  overlay: overlay.optional(),
  /** In a packet that opens: the chances in some of the turns before its frames. */
  chances: z.array(chanceSample).optional(),
});

export interface Packet extends Readonly<z.infer<typeof header>> {
  /** A patch for each turn, since one patch for all of them would merge the turns. */
  readonly frames: readonly Uint8Array[];
}

/** The header's fields that have another, released name in a packet's JSON. */
const WIRE_NAMES = new Map([
  ['segment', 'take'],
  ['overlay', 'slate'],
  ['slide', 'scene'],
  ['series', 'bout'],
  ['pastResults', 'roads'],
  ['seriesWinner', 'victor'],
  ['standings', 'board'],
]);
const SOURCE_NAMES = new Map([...WIRE_NAMES].map(([source, wire]) => [wire, source]));

/** It looks inside renamed fields only, so a bracket's own `series` stays as it is. */
function renameFields(value: unknown, names: ReadonlyMap<string, string>): unknown {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return value;
  return Object.fromEntries(
    Object.entries(value).map(([name, inner]) =>
      names.has(name) ? [names.get(name), renameFields(inner, names)] : [name, inner],
    ),
  );
}

/** Each part follows its length, in four bytes. */
export function joinParts(parts: readonly Uint8Array[]): Uint8Array {
  const bytes = new Uint8Array(parts.reduce((total, part) => total + 4 + part.length, 0));
  const view = new DataView(bytes.buffer);
  let at = 0;
  for (const part of parts) {
    view.setUint32(at, part.length);
    bytes.set(part, at + 4);
    at += 4 + part.length;
  }
  return bytes;
}

export function splitParts(bytes: Uint8Array): Uint8Array[] {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const parts: Uint8Array[] = [];
  for (let at = 0; at < bytes.length; at += 4 + view.getUint32(at))
    parts.push(bytes.subarray(at + 4, at + 4 + view.getUint32(at)));
  return parts;
}

/** A packet is its header as JSON and then its frames, joined as parts and deflated. */
export function writePacket({ frames, ...fields }: Packet): Uint8Array {
  const json = JSON.stringify(renameFields(fields, WIRE_NAMES));
  return deflateSync(joinParts([new TextEncoder().encode(json), ...frames]));
}

export function readPacket(bytes: Uint8Array): Packet {
  const [json, ...frames] = splitParts(inflateSync(bytes));
  return { ...header.parse(renameFields(JSON.parse(new TextDecoder().decode(json)), SOURCE_NAMES)), frames };
}
