const [encoder, decoder] = [new TextEncoder(), new TextDecoder()];

export function bytesOf(data: string | Uint8Array): Uint8Array {
  return typeof data === 'string' ? encoder.encode(data) : data;
}

export function textOf(data: string | Uint8Array): string {
  return typeof data === 'string' ? data : decoder.decode(data);
}

class Bytes extends Uint8Array {
  readInt32LE(at = 0): number {
    return new DataView(this.buffer, this.byteOffset, this.length).getInt32(at, true);
  }

  readDoubleLE(at = 0): number {
    return new DataView(this.buffer, this.byteOffset, this.length).getFloat64(at, true);
  }

  override toString(): string {
    return textOf(this);
  }
}

/** As much of Node's `Buffer` as the kits use. */
export const Buffer = {
  alloc: (length: number): Bytes => new Bytes(length),
  from: (data: string | Uint8Array): Bytes => new Bytes(bytesOf(data)),
  byteLength: (data: string | Uint8Array): number => bytesOf(data).length,
  concat(parts: readonly Uint8Array[]): Bytes {
    const whole = new Bytes(parts.reduce((sum, { length }) => sum + length, 0));
    let at = 0;
    for (const part of parts) {
      whole.set(part, at);
      at += part.length;
    }
    return whole;
  },
};
