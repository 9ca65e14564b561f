import { Gunzip, gzipSync } from 'fflate';
import { z } from 'zod';
import { InputError, reading } from '../base/errors.ts';
import { encodingOf } from '../base/text.ts';
import { checkShape } from '../base/validate.ts';
import { bySeat, pair } from '../game/seat-shapes.ts';
import { MAX_SEATS } from '../game/seats.ts';
import { resignation } from './resignation.ts';
import { matchResult } from './result.ts';

export const REPLAY_VERSION = 1;
/** A replay with resignations has a format of its own, as a reader that passed over them would get the result wrong. */
export const RESIGNED_VERSION = 2;
export const MAX_REPLAY_BYTES = 16 * 2 ** 20;
const MAX_UNPACKED_BYTES = 64 * 2 ** 20;

const heading = z.object({
  format: z.literal('ringside-replay'),
  version: z.int(),
  resignations: z.unknown().optional(),
});

const replayShape = heading.extend({
  game: z.string(),
  /** Which edit of an operator's own game it was played by. */
  gameVersion: z.string().optional(),
  rulesVersion: z.int().min(1),
  map: z.object({ name: z.string(), text: z.string() }),
  options: z.record(z.string(), z.union([z.number(), z.boolean(), z.string()])),
  seed: z.string(),
  /** How many seats there were, in a game that does not always have two. */
  seats: z.int().optional(),
  memories: pair(z.string()).optional(),
  /** One for each seat that is to move, step after step, in the game's notation. Null is a missed move. */
  moves: z.array(z.string().nullable()),
  /** For each seat, which of its steps (from 0) it was sent no state for, because it still owed a reply. */
  unsent: bySeat(z.array(z.int())).optional(),
  resignations: z.array(resignation).min(1).max(MAX_SEATS).optional(),
  /** Pairs of a turn and the hash of the state after it. */
  hashes: z.array(z.tuple([z.int(), z.int()])),
  result: matchResult,
});

export type Replay = z.infer<typeof replayShape>;

/** The same game always gives the same bytes. Ranks are left out where they follow from the scores and the winner. */
export function writeReplay(replay: Replay): Uint8Array {
  const seats = replay.result.seats.map(({ rank, ...seat }) => (replay.resignations ? { ...seat, rank } : seat));
  const text = JSON.stringify({ ...replay, result: { ...replay.result, seats } });
  return gzipSync(new TextEncoder().encode(text), { mtime: 0 });
}

export function readReplay(file: Uint8Array): Replay {
  return readUnpacked(unpack(file));
}

export function readUnpacked(bytes: Uint8Array): Replay {
  const value = parseOrNothing(new TextDecoder(encodingOf(bytes)).decode(bytes));
  const { version, resignations } = heading.safeParse(value).data ?? {};
  if (version === undefined) throw new InputError('this is not a Ringside replay, or it is damaged');
  if (version > (resignations === undefined ? REPLAY_VERSION : RESIGNED_VERSION))
    throw new InputError(`this replay has format ${version}: open it with a newer Ringside`);
  return reading('the replay is damaged', () => checkShape(replayShape, value));
}

function parseOrNothing(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/**
 * Unpacks in small pieces, so that a file made to explode is stopped at the limit. Browsers and
 * proxies sometimes unpack a download, so bytes that are not packed are taken as they are.
 */
export function unpack(bytes: Uint8Array): Uint8Array {
  if (bytes.length > MAX_REPLAY_BYTES) throw new InputError(`a replay is at most ${MAX_REPLAY_BYTES / 2 ** 20} MB`);
  if (bytes[0] !== 0x1f || bytes[1] !== 0x8b) return bytes;
  const PIECE = 4096;
  const chunks: Uint8Array[] = [];
  let length = 0;
  const stream = new Gunzip((chunk) => {
    chunks.push(chunk);
    length += chunk.length;
    if (length > MAX_UNPACKED_BYTES) {
      throw new InputError(`it unpacks to more than the limit of ${MAX_UNPACKED_BYTES / 2 ** 20} MB`);
    }
  });
  try {
    for (let at = 0; at < bytes.length; at += PIECE)
      stream.push(bytes.subarray(at, at + PIECE), at + PIECE >= bytes.length);
  } catch (error) {
    throw error instanceof InputError ? error : new InputError('the replay is damaged or cut short');
  }
  const whole = new Uint8Array(length);
  for (const chunk of chunks.reverse()) {
    length -= chunk.length;
    whole.set(chunk, length);
  }
  return whole;
}
