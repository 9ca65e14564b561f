import { InputError } from '../../../base/errors.ts';

const utf8 = new TextDecoder();

/** The original's encoding: little-endian, with no padding or framing. */
export class ByteWriter {
  private buffer = new Uint8Array(1024);
  private view = new DataView(this.buffer.buffer);
  length = 0;

  /** What has been written. It is valid until the next write. */
  get written(): Uint8Array {
    return this.buffer.subarray(0, this.length);
  }

  /** Gives a copy of what has been written, and starts again. */
  take(): Uint8Array {
    const bytes = this.buffer.slice(0, this.length);
    this.length = 0;
    return bytes;
  }

  /** Also says whether the value was true, as an optional field follows only then. */
  bool(value: boolean): boolean {
    const at = this.grow(1);
    this.buffer[at] = value ? 1 : 0;
    return value;
  }

  int(value: number): void {
    const at = this.grow(4);
    this.view.setInt32(at, value, true);
  }

  double(value: number): void {
    const at = this.grow(8);
    this.view.setFloat64(at, value, true);
  }

  point({ x, y }: { readonly x: number; readonly y: number }): void {
    this.double(x);
    this.double(y);
  }

  bytes(bytes: Uint8Array): void {
    const at = this.grow(bytes.length);
    this.buffer.set(bytes, at);
  }

  list<T>(items: readonly T[], write: (item: T) => void): void {
    this.int(items.length);
    for (const item of items) write(item);
  }

  private grow(count: number): number {
    if (this.length + count > this.buffer.length) {
      const larger = new Uint8Array(2 * (this.length + count));
      larger.set(this.buffer);
      this.buffer = larger;
      this.view = new DataView(larger.buffer);
    }
    this.length += count;
    return this.length - count;
  }
}

/** Thrown when the bytes end in the middle of a value. It is no Error, as a stream does that all the time. */
export class Shortfall {
  constructor(readonly needed: number) {}
}

export class ByteReader {
  private readonly view: DataView;
  offset = 0;

  constructor(private readonly buffer: Uint8Array) {
    this.view = new DataView(buffer.buffer, buffer.byteOffset, buffer.length);
  }

  get done(): boolean {
    return this.offset === this.buffer.length;
  }

  bool(): boolean {
    return this.buffer[this.skip(1)] !== 0;
  }

  int(): number {
    return this.view.getInt32(this.skip(4), true);
  }

  float(): number {
    return this.view.getFloat32(this.skip(4), true);
  }

  double(what = 'a number'): number {
    const value = this.view.getFloat64(this.skip(8), true);
    if (!Number.isFinite(value)) throw new InputError(`${what} is ${value}, but it must be finite`);
    return value;
  }

  point(what?: string): { x: number; y: number } {
    return { x: this.double(what), y: this.double(what) };
  }

  choice<T>(what: string, choices: readonly T[]): T {
    const tag = this.int();
    if (tag >= 0 && tag < choices.length) return choices[tag];
    throw new InputError(`${what} is ${tag}, but it must be from 0 to ${choices.length - 1}`);
  }

  string(what: string, most: number): string {
    const start = this.skip(bounded(`bytes in ${what}`, this.int(), most));
    return utf8.decode(this.buffer.subarray(start, this.offset));
  }

  list<T>(what: string, most: number, leastBytes: number, read: () => T): T[] {
    return this.items(bounded(what, this.int(), most), leastBytes, read);
  }

  /** Allocates nothing until `leastBytes` for each item have arrived. */
  items<T>(count: number, leastBytes: number, read: () => T): T[] {
    this.offset = this.skip(count * leastBytes);
    return Array.from({ length: count }, read);
  }

  /** Gives the offset of what it skipped. */
  skip(count: number): number {
    if (this.offset + count > this.buffer.length) throw new Shortfall(this.offset + count);
    this.offset += count;
    return this.offset - count;
  }
}

export function bounded(what: string, count: number, most: number): number {
  if (count >= 0 && count <= most) return count;
  throw new InputError(`the number of ${what} is ${count}, but it must be from 0 to ${most}`);
}
