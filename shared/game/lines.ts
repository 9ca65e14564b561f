import { InputError } from '../base/errors.ts';
import type { Decoder } from './contract.ts';

const MAX_LINE_BYTES = 64 * 1024;

const LINE_FEED = 10;
const utf8 = new TextDecoder();

/**
 * The decoder of a text game. `readLine` gets each line that is not blank, trimmed, and gives the
 * move that the line completes, if any. It calls `strays` if the line looks like no part of a reply.
 */
export function lineDecoder<Move>(readLine: (line: string, strays: () => void) => Move | undefined): Decoder<Move> {
  let unfinished: number[] = [];
  let line = '';
  const strays = (): void => {
    decoder.stray ??= line;
  };
  const decoder = {
    stray: undefined as string | undefined,
    decode(bytes: Uint8Array): Move[] {
      const end = bytes.lastIndexOf(LINE_FEED) + 1;
      let text = '';
      if (end > 0) {
        const lines = end === bytes.length ? bytes : bytes.subarray(0, end);
        text = utf8.decode(unfinished.length === 0 ? lines : Uint8Array.from([...unfinished, ...lines]));
        unfinished = [];
      }
      if (unfinished.length + bytes.length - end > MAX_LINE_BYTES) {
        throw new InputError(`it printed more than ${MAX_LINE_BYTES / 1024} kB without a line end`);
      }
      for (let at = end; at < bytes.length; at++) unfinished.push(bytes[at]);

      const moves: Move[] = [];
      for (const untrimmed of text.split('\n')) {
        line = untrimmed.trim();
        const move = line === '' ? undefined : readLine(line, strays);
        if (move !== undefined) moves.push(move);
      }
      return moves;
    },
  };
  return decoder;
}
