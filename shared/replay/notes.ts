import { z } from 'zod';

const turnNote = z.object({
  turn: z.int(),
  /** How long the bot took to answer. Absent when it did not. */
  ms: z.number().optional(),
  /** What it wrote to its log during the turn. */
  log: z.string(),
});

/** A bot's notes are for its owner alone, so they are kept beside a replay and never in it. */
export const notesShape = z.tuple([z.array(turnNote), z.array(turnNote)]);

export type TurnNote = z.infer<typeof turnNote>;
export type Notes = z.infer<typeof notesShape>;

export type Drawing =
  | { readonly shape: 'line' | 'box'; readonly numbers: readonly number[]; readonly colour?: string }
  | { readonly shape: 'text'; readonly numbers: readonly number[]; readonly colour?: string; readonly text: string };

const NUMBER = String.raw`\s+[-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?`;
const COLOUR = String.raw`(?:\s+(#[0-9a-f]{6}))?`;
const TWO_POINTS = new RegExp(`^@(line|box)((?:${NUMBER}){4})${COLOUR}$`, 'i');
const TEXT = new RegExp(String.raw`^@text((?:${NUMBER}){2})${COLOUR}\s+(.+)$`, 'i');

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
  const numbersIn = (text: string): number[] => text.trim().split(/\s+/).map(Number);
  const figure = TWO_POINTS.exec(line);
  if (figure) {
    return {
      shape: figure[1].toLowerCase() === 'box' ? 'box' : 'line',
      numbers: numbersIn(figure[2]),
      colour: figure[3],
    };
  }
  const label = TEXT.exec(line);
  return label
    ? { shape: 'text', numbers: numbersIn(label[1]), colour: label[2], text: label[3].slice(0, 80) }
    : undefined;
}
