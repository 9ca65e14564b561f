import { applyPatch, diffJson } from './json-patch.ts';

/** A log may always grow to this many characters, so that a small value is not sent whole at every other change. */
const MIN_LOG_LENGTH = 1024;
/** With its patches, a value must fit in the megabyte that the encoder keeps for each viewer. */
const MAX_VALUE_BYTES = 400_000;

/**
 * A changing JSON value as a list of texts: the whole value, and then a patch for each change. The list starts again
 * once the patches outweigh the value, so that someone who joins late is sent at most about twice its size.
 */
export class PatchLog {
  texts: readonly string[] = [];
  private value: unknown;
  private room = 0;

  write(value: unknown): void {
    const patch = this.texts.length === 0 ? null : diffJson(this.value, value);
    this.value = value;
    if (patch === undefined) return;
    const text = JSON.stringify(patch);
    this.room -= text.length;
    if (this.room > 0) {
      this.texts = [...this.texts, text];
    } else {
      this.texts = [JSON.stringify(value)];
      if (new TextEncoder().encode(this.texts[0]).length > MAX_VALUE_BYTES)
        throw new Error(`a sight is more than ${MAX_VALUE_BYTES / 1000} kB as JSON, which is too large for a room`);
      this.room = Math.max(MIN_LOG_LENGTH, this.texts[0].length);
    }
  }
}

/** Follows a log. Parts of the value that have not changed are the very same objects as before. */
export class PatchReader {
  private texts: readonly string[] = [];
  private value: unknown;

  read(texts: readonly string[]): unknown {
    const known = this.texts.every((text, at) => text === texts[at]) ? this.texts.length : 0;
    for (let at = known; at < texts.length; at++)
      this.value = at === 0 ? JSON.parse(texts[0]) : applyPatch(this.value, JSON.parse(texts[at]));
    this.texts = texts;
    return this.value;
  }
}
