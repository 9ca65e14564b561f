import { InputError } from '../../../shared/base/errors.ts';
import type { Decoder } from '../../../shared/game/contract.ts';
import { describeBytes } from '../../base/files.ts';
import type { Listener } from '../player.ts';

/** How much a bot may send between one state and the next. */
export const MAX_REPLY_BYTES = 2 ** 20;

export type ReplyListener = Pick<Listener, 'reply' | 'fail' | 'abort'>;

/** Turns a bot's output into replies, and too much or unreadable output into a `protocol` fault. */
export class Replies {
  private bytesSinceState = 0;
  private broken = false;

  constructor(
    private readonly decoder: Decoder<unknown>,
    private readonly listener: ReplyListener,
    /** Told of the first line that is no part of a reply. */
    private onStray?: (line: string) => void,
  ) {}

  stateSent(): void {
    this.bytesSinceState = 0;
  }

  receive(bytes: Uint8Array): void {
    if (this.broken) return;
    try {
      this.bytesSinceState += bytes.length;
      if (this.bytesSinceState > MAX_REPLY_BYTES) {
        throw new InputError(`it sent more than ${describeBytes(MAX_REPLY_BYTES)} in one turn`);
      }
      for (const move of this.decode(bytes)) this.listener.reply(move);
    } catch (error) {
      this.broken = true;
      if (error instanceof InputError) this.listener.fail({ verdict: 'protocol', why: error.message });
      else this.listener.abort(error);
    }
  }

  private decode(bytes: Uint8Array): unknown[] {
    try {
      return this.decoder.decode(bytes);
    } finally {
      if (this.decoder.stray !== undefined) {
        this.onStray?.(this.decoder.stray);
        this.onStray = undefined;
      }
    }
  }
}
