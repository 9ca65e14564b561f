import type { ByteReader } from './bytes.ts';

const MAX_TEXT_BYTES = 64 * 1024;
const MAX_CORNERS = 1024;
const CORNER_BYTES = 24;

const READERS = [readLog, readRect, readLine, readPolygon, readPlacedText];

/** Reads a debug message as a line for the bot's log, where a drawing is a marked line. */
export function readDebug(bytes: ByteReader): string {
  return bytes.choice('the tag of a debug message', READERS)(bytes);
}

function readLog(bytes: ByteReader): string {
  return bytes.string('a debug text', MAX_TEXT_BYTES);
}

function readRect(bytes: ByteReader): string {
  const [x, y] = [bytes.float(), bytes.float()];
  const corners = [x, y, x + bytes.float(), y + bytes.float()];
  return `@rect ${corners.map(rounded).join(' ')} ${readColour(bytes)}`;
}

function readLine(bytes: ByteReader): string {
  const ends = `${readSpot(bytes)} ${readSpot(bytes)}`;
  const width = rounded(bytes.float());
  return `@line ${ends} ${readColour(bytes)} ${width}`;
}

function readPolygon(bytes: ByteReader): string {
  const readCorner = (): string => `${readSpot(bytes)} ${readColour(bytes)}`;
  return `@polygon ${bytes.list("a polygon's corners", MAX_CORNERS, CORNER_BYTES, readCorner).join(' ')}`;
}

function readPlacedText(bytes: ByteReader): string {
  const words = readLog(bytes).replace(/\s+/g, ' ').trim();
  const spot = readSpot(bytes);
  const alignment = bytes.choice("a text's alignment", ['left ', '', 'right ']);
  const pixels = rounded(bytes.float());
  const colour = readColour(bytes);
  return words === '' ? '' : `@text ${spot} ${colour} ${alignment}${pixels}px ${words}`;
}

function readSpot(bytes: ByteReader): string {
  return `${rounded(bytes.float())} ${rounded(bytes.float())}`;
}

function rounded(value: number): number {
  return Math.round(value * 1000) / 1000;
}

function readColour(bytes: ByteReader): string {
  let colour = '#';
  for (let channel = 0; channel < 4; channel++) {
    const strength = Math.round(255 * Math.max(0, Math.min(bytes.float() || 0, 1)));
    colour += strength.toString(16).padStart(2, '0');
  }
  return colour;
}
