import { deflateSync, inflateSync } from 'fflate';
import type { Slate } from './slate.ts';

/** A broadcast sends one packet a second. */
export const BEAT_MS = 1000;
/** A relay sends its viewers the size of the crowd this often, which also shows that the link is alive. */
export const CROWD_MS = 5000;

export interface Packet {
  /** One more than the last packet's. */
  readonly seq: number;
  /** A take is one game through one viewer's eyes. It has the number of the packet that began it. */
  readonly take: number;
  /** Its first frame is a whole picture. So it is for a take's first packet, and for the one that a joiner starts from. */
  readonly opens: boolean;
  /** Absent when it is as before. */
  readonly slate?: Slate;
  /** A patch for each turn, since one patch for all of them would merge the turns. */
  readonly frames: readonly Uint8Array[];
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

export function writePacket({ frames, ...heading }: Packet): Uint8Array {
  return deflateSync(joinParts([new TextEncoder().encode(JSON.stringify(heading)), ...frames]));
}

export function readPacket(bytes: Uint8Array): Packet {
  const [heading, ...frames] = splitParts(inflateSync(bytes));
  return { ...JSON.parse(new TextDecoder().decode(heading)), frames };
}
