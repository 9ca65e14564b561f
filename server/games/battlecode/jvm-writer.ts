const LENGTH_BYTES = 4;

/** Builds frames for the JVM: a length, and then big-endian numbers, as a Java ByteBuffer reads them. */
export class JvmWriter {
  private bytes = new Uint8Array(4096);
  private view = new DataView(this.bytes.buffer);
  private length = LENGTH_BYTES;

  int(value: number): this {
    const at = this.reserve(4);
    this.view.setInt32(at, value);
    return this;
  }

  flag(value: boolean): this {
    return this.int(value ? 1 : 0);
  }

  double(value: number): this {
    const at = this.reserve(8);
    this.view.setFloat64(at, value);
    return this;
  }

  long(value: bigint): this {
    const at = this.reserve(8);
    this.view.setBigInt64(at, value);
    return this;
  }

  ints(values: readonly number[]): this {
    this.int(values.length);
    for (const value of values) this.int(value);
    return this;
  }

  text(text: string): this {
    return this.ints(text.split('').map((character) => character.charCodeAt(0)));
  }

  /** Gives the frame, and begins the next. */
  finish(): Buffer {
    this.view.setInt32(0, this.length - LENGTH_BYTES);
    const frame = Buffer.from(this.bytes.subarray(0, this.length));
    this.length = LENGTH_BYTES;
    return frame;
  }

  private reserve(size: number): number {
    if (this.length + size > this.bytes.length) {
      const larger = new Uint8Array(2 * this.bytes.length);
      larger.set(this.bytes);
      this.bytes = larger;
      this.view = new DataView(larger.buffer);
    }
    this.length += size;
    return this.length - size;
  }
}
