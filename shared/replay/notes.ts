import { z } from 'zod';
import { bySeat } from '../game/seat-shapes.ts';

const turnNote = z.object({
  turn: z.int(),
  /** How long the bot took to answer. Absent when it did not. */
  ms: z.number().optional(),
  /** What it wrote to its log during the turn. */
  log: z.string(),
});

/** A bot's notes are for its owner alone, so they are kept beside a replay and never in it. */
export const notesShape = bySeat(z.array(turnNote));

export type TurnNote = z.infer<typeof turnNote>;
export type Notes = z.infer<typeof notesShape>;

/** A point in the bot's own coordinates. */
export interface Spot {
  readonly x: number;
  readonly y: number;
}

/** Colours are `#rrggbb` or `#rrggbbaa`. A drawing without one takes its side's. */
export type Drawing = Figure | Polygon | Caption;

/** A `box` is an outline and a `rect` is filled. */
export interface Figure {
  readonly shape: 'line' | 'box' | 'rect';
  readonly from: Spot;
  readonly to: Spot;
  readonly colour?: string;
  /** Of the stroke, in field units. */
  readonly width?: number;
}

export interface Polygon {
  readonly shape: 'polygon';
  readonly corners: readonly (Spot & { readonly colour: string })[];
}

export interface Caption {
  readonly shape: 'text';
  readonly at: Spot;
  readonly text: string;
  readonly colour?: string;
  readonly align?: 'left' | 'right';
  /** The height of the letters on the screen. */
  readonly pixels?: number;
}

const LONGEST_CAPTION = 80;
const SHAPES = ['line', 'box', 'rect'] as const;
const SIDES = ['left', 'right'] as const;

const NUMBER = String.raw`[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?`;
const SPOT = String.raw`\s+(${NUMBER})\s+(${NUMBER})`;
const COLOUR = String.raw`\s+(#[0-9a-f]{6}(?:[0-9a-f]{2})?)`;
const FIGURE = new RegExp(String.raw`^@(line|box|rect)${SPOT}${SPOT}(?:${COLOUR})?(?:\s+(${NUMBER}))?$`, 'i');
const POLYGON = new RegExp(`^@polygon(?:${SPOT}${COLOUR}){3,}$`, 'i');
const CORNER = new RegExp(`${SPOT}${COLOUR}`, 'gi');
const CAPTION = new RegExp(
  String.raw`^@text${SPOT}(?:${COLOUR})?(?:\s+(left|right))?(?:\s+(${NUMBER})px)?\s+(\S.*)$`,
  'i',
);

/** Separates a turn's log into its plain lines and the drawings that its marked lines ask for. */
export function readLog(log: string): { lines: string[]; drawings: Drawing[] } {
  const lines: string[] = [];
  const drawings: Drawing[] = [];
  for (const line of log.split('\n')) {
    const drawing = readDrawing(line.trim());
    if (drawing) drawings.push(drawing);
    else if (line.trim() !== '') lines.push(line);
  }
  return { lines, drawings };
}

function readDrawing(line: string): Drawing | undefined {
  const drawing = readFigure(line) ?? readPolygon(line) ?? readCaption(line);
  return drawing && spotsOf(drawing).every(({ x, y }) => Number.isFinite(x + y)) ? drawing : undefined;
}

function spotsOf(drawing: Drawing): readonly Spot[] {
  if (drawing.shape === 'polygon') return drawing.corners;
  return drawing.shape === 'text' ? [drawing.at] : [drawing.from, drawing.to];
}

function readFigure(line: string): Figure | undefined {
  const [, name, x1, y1, x2, y2, colour, width] = FIGURE.exec(line) ?? [];
  const shape = SHAPES.find((known) => known === name?.toLowerCase());
  return shape && { shape, from: spot(x1, y1), to: spot(x2, y2), colour, width: sizeOf(width) };
}

function readPolygon(line: string): Polygon | undefined {
  if (!POLYGON.test(line)) return undefined;
  const corners = [...line.matchAll(CORNER)].map(([, x, y, colour]) => ({ ...spot(x, y), colour }));
  return { shape: 'polygon', corners };
}

function readCaption(line: string): Caption | undefined {
  const [, x, y, colour, side, pixels, words] = CAPTION.exec(line) ?? [];
  if (words === undefined) return undefined;
  const align = SIDES.find((known) => known === side?.toLowerCase());
  const text = words.slice(0, LONGEST_CAPTION);
  return { shape: 'text', at: spot(x, y), text, colour, align, pixels: sizeOf(pixels) };
}

function spot(x: string, y: string): Spot {
  return { x: Number(x), y: Number(y) };
}

/** A size that could not be drawn counts as none given. */
function sizeOf(text: string | undefined): number | undefined {
  const size = Number(text);
  return size > 0 && Number.isFinite(size) ? size : undefined;
}
