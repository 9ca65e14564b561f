import { z } from 'zod';
import { matchSummary } from '../../shared/api/matches.ts';
import { botEvent, matchEnding, seatOffer } from '../../shared/api/online.ts';
import { deskShape } from '../../shared/broadcast/desk.ts';
import { definitionShape, optionsShape, seriesShape } from '../../shared/contest/definition.ts';
import { bracketBox, stageProgress, tableRow } from '../../shared/contest/views.ts';
import { DECIDERS } from '../../shared/formats/format.ts';
import { bySeat, pair, seatNumber } from '../../shared/game/seat-shapes.ts';
import { matchResult } from '../../shared/replay/result.ts';

const numbers = bySeat(z.number());
const strings = z.array(z.string());

const seriesTerms = z.object({
  rules: z.object({
    shape: seriesShape,
    sides: z.int().optional(),
    decisive: z.boolean(),
    opener: seatNumber,
    favourite: seatNumber,
    extraGames: z.int().optional(),
    scoreDecides: z.boolean().optional(),
  }),
  maps: strings,
  options: optionsShape.optional(),
  seed: z.string(),
  /** It was made void because it could not be played. */
  unplayable: z.boolean().optional(),
});

const seriesResult = z.object({
  winner: seatNumber.nullable(),
  gamesWon: numbers,
  ranks: numbers.optional(),
  decidedBy: z.enum(DECIDERS).optional(),
  totals: z
    .object({ games: z.number(), scores: numbers, faults: numbers, figures: z.record(z.string(), numbers) })
    .optional(),
});

const gameBundle = z.object({
  version: z.string(),
  entry: z.string(),
  rules: z.string(),
  sourceMap: z.string(),
  view: z.string().optional(),
  guide: z.string().optional(),
  maps: z.record(z.string(), z.string()),
});

/** Every column that holds JSON. tables.ts says what each is for. */
const SCHEMAS = {
  'matches.summary': matchSummary,
  'game_versions.bundle': gameBundle,
  'bot_seats.offer': seatOffer,
  'bot_seats.ending': matchEnding,
  'bot_events.event': botEvent,
  'contests.definition': definitionShape,
  'stages.field': strings,
  'stages.snapshot': z.object({ eligible: strings, ladders: z.record(z.string(), strings) }),
  'stages.progress': stageProgress.omit({ id: true, status: true }),
  'stages.bracket': z.array(bracketBox),
  // JSON stores a merit that is not a number as null, which must not make a table unreadable.
  'standings.entry': tableRow.extend({ merits: z.array(z.number().catch(0)) }),
  'teams.tags': strings,
  'submissions.overrides': z.object({ language: z.string().optional(), entry: z.string().optional() }),
  'series.terms': seriesTerms,
  'series.result': seriesResult,
  'games.result': matchResult,
  'games.memories': pair(z.string()),
  'broadcasts.desk': deskShape,
  'tape.moves': z.array(z.string().nullable()),
};

type JsonColumn = keyof typeof SCHEMAS;
export type Stored<Column extends JsonColumn> = z.infer<(typeof SCHEMAS)[Column]>;

/** Limits on sizes and spelling are for new input. What is stored may have been accepted under other limits. */
const LIMITS = new Set(['too_big', 'too_small', 'invalid_format', 'unrecognized_keys', 'custom']);

/** Gives a JSON column's value exactly as it was stored, once its shape has been checked. Null gives undefined. */
export function readColumn<Column extends JsonColumn>(column: Column, text: string): Stored<Column>;
export function readColumn<Column extends JsonColumn>(column: Column, text: string | null): Stored<Column> | undefined;
export function readColumn(column: JsonColumn, text: string | null): unknown {
  if (text === null) return undefined;
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch (cause) {
    throw new Error(`the database's ${column} is damaged: it is not JSON`, { cause });
  }
  const issue = SCHEMAS[column].safeParse(value).error?.issues.find(({ code }) => !LIMITS.has(code));
  if (issue) throw new Error(`the database's ${[column, ...issue.path].join('.')} is damaged: ${issue.message}`);
  return value;
}
