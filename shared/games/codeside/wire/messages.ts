import { type Action, MAX_ACTIONS, type Move } from '../move.ts';
import { ByteReader, ByteWriter, bounded, Shortfall } from './bytes.ts';
import { readDebug } from './debug.ts';

/** Stands before the count of actions. Bots from before December 2019 leave it out, and have no `reload`. */
const NEW_FORMAT = 0xabcd;
/** With its unit's id, in the old format. */
const LEAST_ACTION_BYTES = 33;
const MAX_TOKEN_BYTES = 1024;

export type Message =
  | { readonly kind: 'token'; readonly token: string }
  | { readonly kind: 'debug'; readonly line: string }
  | { readonly kind: 'move'; readonly move: Move; readonly bytes: Uint8Array };

/** Reads what a bot sends, split at any byte. Every count is checked before anything is kept for it. */
export class MessageReader {
  private readonly unfinished = new ByteWriter();
  /** The unfinished message is not worth another try until it has this many bytes. */
  private needed = 0;

  /** Over TCP, a bot begins with its token. */
  constructor(private tokenDue = false) {}

  /** Throws an InputError on what is no message, after giving those before it. */
  *read(chunk: Uint8Array): Generator<Message> {
    let bytes = chunk;
    if (this.unfinished.length > 0) {
      this.unfinished.bytes(chunk);
      if (this.unfinished.length < this.needed) return;
      bytes = this.unfinished.take();
    }
    const reader = new ByteReader(bytes);
    while (!reader.done) {
      const start = reader.offset;
      try {
        yield this.readMessage(reader, bytes);
      } catch (error) {
        if (!(error instanceof Shortfall)) throw error;
        this.unfinished.bytes(bytes.subarray(start));
        this.needed = error.needed - start;
        return;
      }
    }
  }

  private readMessage(reader: ByteReader, bytes: Uint8Array): Message {
    if (this.tokenDue) {
      const token = reader.string('its token', MAX_TOKEN_BYTES);
      this.tokenDue = false;
      return { kind: 'token', token };
    }
    const start = reader.offset;
    const kind = reader.choice('the tag of its message', ['debug', 'move'] as const);
    if (kind === 'debug') return { kind, line: readDebug(reader) };
    return { kind, move: readMove(reader), bytes: bytes.subarray(start, reader.offset) };
  }
}

function readMove(bytes: ByteReader): Move {
  const first = bytes.int();
  const hasReload = first === NEW_FORMAT;
  const count = bounded('actions', hasReload ? bytes.int() : first, MAX_ACTIONS);
  return bytes.items(count, LEAST_ACTION_BYTES, () => readAction(bytes, hasReload));
}

function readAction(bytes: ByteReader, hasReload: boolean): Action {
  return {
    unit: bytes.int(),
    velocity: bytes.double('a velocity'),
    jump: bytes.bool(),
    jumpDown: bytes.bool(),
    aimX: bytes.double('an aim'),
    aimY: bytes.double('an aim'),
    shoot: bytes.bool(),
    reload: hasReload && bytes.bool(),
    swapWeapon: bytes.bool(),
    plantMine: bytes.bool(),
  };
}
