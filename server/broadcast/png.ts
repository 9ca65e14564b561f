import { crc32, deflateSync } from 'node:zlib';
import { InputError } from '../../shared/base/errors.ts';

const SIGNATURE = Buffer.from('89504e470d0a1a0a', 'hex');
/** The chunks that draw the picture. The others hold text, metadata or anything at all. */
const KEPT = new Set(['IHDR', 'PLTE', 'tRNS', 'gAMA', 'sRGB', 'IDAT', 'IEND']);
/** A chunk's length, type and checksum. */
const FRAMING_BYTES = 12;
const HEADER_BYTES = 13;

/** Checks that a file is a whole PNG image, and gives it without anything that is not the picture. */
export function cleanPng(file: Buffer, maxSide: number): Buffer {
  if (!file.subarray(0, SIGNATURE.length).equals(SIGNATURE)) throw new InputError('the file is not a PNG image');
  const chunks = chunksOf(file);
  const [header] = chunks;
  const isWhole = typeOf(header) === 'IHDR' && header.length === FRAMING_BYTES + HEADER_BYTES;
  if (!isWhole || !chunks.some((chunk) => typeOf(chunk) === 'IDAT'))
    throw new InputError('the PNG image is damaged: it has no picture');
  const [width, height] = [header.readUInt32BE(8), header.readUInt32BE(12)];
  if (Math.min(width, height) === 0 || Math.max(width, height) > maxSide)
    throw new InputError(`the image is ${width} by ${height} pixels, but a side may have 1 to ${maxSide}`);
  return Buffer.concat([SIGNATURE, ...chunks.filter((chunk) => KEPT.has(typeOf(chunk)))]);
}

/** `pixels` has a byte each of red, green and blue, row by row. */
export function writePng(width: number, height: number, pixels: Buffer): Buffer {
  const header = Buffer.alloc(HEADER_BYTES);
  header.writeUInt32BE(width, 0);
  header.writeUInt32BE(height, 4);
  // Eight bits a sample, in true colour.
  header.set([8, 2], 8);
  // Each row begins with the number of its filter, and 0 is none.
  const rowBytes = 3 * width;
  const rows = Buffer.alloc(height * (1 + rowBytes));
  for (let y = 0; y < height; y++) pixels.copy(rows, y * (1 + rowBytes) + 1, y * rowBytes, (y + 1) * rowBytes);
  return Buffer.concat([
    SIGNATURE,
    writeChunk('IHDR', header),
    writeChunk('IDAT', deflateSync(rows)),
    writeChunk('IEND'),
  ]);
}

function writeChunk(type: string, content: Buffer = Buffer.alloc(0)): Buffer {
  const bytes = Buffer.alloc(FRAMING_BYTES + content.length);
  bytes.writeUInt32BE(content.length);
  bytes.write(type, 4, 'latin1');
  content.copy(bytes, 8);
  bytes.writeUInt32BE(crc32(bytes.subarray(4, -4)), bytes.length - 4);
  return bytes;
}

/** Up to the one that ends the image. */
function chunksOf(file: Buffer): Buffer[] {
  const chunks: Buffer[] = [];
  for (let at = SIGNATURE.length; at + FRAMING_BYTES <= file.length; ) {
    const end = at + FRAMING_BYTES + file.readUInt32BE(at);
    if (end > file.length) break;
    const chunk = file.subarray(at, end);
    chunks.push(chunk);
    if (typeOf(chunk) === 'IEND') return chunks;
    at = end;
  }
  throw new InputError('the PNG image is damaged: it is cut short');
}

function typeOf(chunk: Buffer): string {
  return chunk.toString('latin1', 4, 8);
}
