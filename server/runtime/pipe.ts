import { writeSync } from 'node:fs';
import type { Writable } from 'node:stream';

/**
 * Writes to a child's pipe without blocking. While nothing is queued it goes straight to the descriptor,
 * which spares the stream's bookkeeping on every turn. Whatever does not fit, and any error, is left to the stream.
 */
export function writeSoonest(pipe: Writable, message: string | Uint8Array): void {
  const fd = (pipe as { _handle?: { fd?: number } })._handle?.fd ?? -1;
  let written = 0;
  try {
    if (fd >= 0 && pipe.writableLength === 0)
      written = typeof message === 'string' ? writeSync(fd, message) : writeSync(fd, message);
  } catch {
    // The pipe is full or closed.
  }
  if (written < Buffer.byteLength(message)) pipe.write(Buffer.from(message).subarray(written));
}
