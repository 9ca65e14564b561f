import { writeSync } from 'node:fs';
import type { Writable } from 'node:stream';

/**
 * Writes to a child's pipe without blocking. While nothing is queued it goes straight to the descriptor,
 * which spares the stream's bookkeeping on every turn. Whatever does not fit, and any error, is left to the stream.
 */
export function writeSoonest(pipe: Writable, message: string | Uint8Array): void {
  const fd = (pipe as { _handle?: { fd?: number } })._handle?.fd ?? -1;
  const length = Buffer.byteLength(message);
  let written = 0;
  try {
    if (fd >= 0 && pipe.writableLength === 0) written = writeOnce(fd, message, length);
  } catch {
    // The pipe is full or closed.
  }
  if (written < length) pipe.write(Buffer.from(message).subarray(written));
}

/** Text with a byte for each letter is ASCII, which Latin-1 copies without looking at it. */
function writeOnce(fd: number, message: string | Uint8Array, length: number): number {
  if (typeof message !== 'string') return writeSync(fd, message);
  return writeSync(fd, message, null, length === message.length ? 'latin1' : 'utf8');
}
