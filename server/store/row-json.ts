export type Row = Record<string, unknown>;

/** A row as JSON can hold it. */
export type EncodedRow = Record<string, string | number | null | { base64: string }>;

/** Bytes are written in base 64. The drivers give them as a Buffer or an ArrayBuffer. */
export function encodeRow(row: Row): Row {
  return mapValues(row, (value) => {
    const bytes = value instanceof ArrayBuffer ? new Uint8Array(value) : value;
    return bytes instanceof Uint8Array ? { base64: Buffer.from(bytes).toString('base64') } : value;
  });
}

export function decodeRow(row: EncodedRow): Row {
  return mapValues(row, (value) =>
    typeof value === 'object' && value !== null ? Buffer.from(value.base64, 'base64') : value,
  );
}

function mapValues<T>(row: Readonly<Record<string, T>>, convert: (value: T) => unknown): Row {
  return Object.fromEntries(Object.entries(row).map(([name, value]) => [name, convert(value)]));
}
