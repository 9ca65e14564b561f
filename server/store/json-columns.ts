import { z } from 'zod';
import type { MatchSummary } from '../../shared/api/matches.ts';
import { deskChanges } from '../../shared/broadcast/desk.ts';
import { definitionShape, optionsShape, seriesShape } from '../../shared/contest/definition.ts';
import { SECTIONS } from '../../shared/formats/format.ts';
import { SEATS } from '../../shared/game/seats.ts';
import { matchResult } from '../../shared/replay/result.ts';

const pair = <T extends z.ZodType>(item: T): z.ZodTuple<[T, T], null> => z.tuple([item, item]);
const seat = z.literal(SEATS);
const numbers = pair(z.number());
const strings = z.array(z.string());
const teamName = z.object({ id: z.string(), name: z.string() });

const matchSummary: z.ZodType<MatchSummary> = z.object({
  id: z.string(),
  game: z.string(),
  status: z.enum(['waiting', 'running', 'finished']),
  names: pair(z.string()),
  turn: z.number(),
  createdAt: z.string(),
  result: matchResult.nullable(),
  error: z.string().optional(),
});

const stageProgress = z.object({
  ready: z.boolean().optional(),
  frozen: z.boolean().optional(),
  nextRound: z.number().optional(),
  played: z.number().optional(),
  pairings: z.number().optional(),
  columns: strings.readonly().optional(),
});

const bracketBox = z.object({
  section: z.enum(SECTIONS),
  round: z.number(),
  label: z.string(),
  slots: pair(z.union([teamName.extend({ seed: z.number() }), z.enum(['bye', 'open'])])),
  series: z.string().optional(),
  winner: seat.nullish(),
  gamesWon: numbers.optional(),
});

const tableRow = z.object({
  team: teamName,
  rank: z.number().nullable(),
  place: z.number(),
  record: z.tuple([z.number(), z.number(), z.number()]),
  // JSON stores a merit that is not a number as null, which must not make a table unreadable.
  merits: z.array(z.number().catch(0)),
  variability: z.number().optional(),
  history: z.array(z.number()).optional(),
});

const seriesTerms = z.object({
  rules: z.object({ shape: seriesShape, decisive: z.boolean(), opener: seat, favourite: seat }),
  maps: strings,
  options: optionsShape.optional(),
  seed: z.string(),
});

const seriesResult = z.object({
  winner: seat.nullable(),
  gamesWon: numbers,
  totals: z
    .object({ games: z.number(), scores: numbers, faults: numbers, figures: z.record(z.string(), numbers) })
    .optional(),
});

/** Every column that holds JSON. tables.ts says what each is for. */
const SCHEMAS = {
  'matches.summary': matchSummary,
  'contests.definition': definitionShape,
  'stages.field': strings,
  'stages.snapshot': z.object({ eligible: strings, ladders: z.record(z.string(), strings) }),
  'stages.progress': stageProgress,
  'stages.bracket': z.array(bracketBox),
  'standings.entry': tableRow,
  'teams.tags': strings,
  'submissions.overrides': z.object({ language: z.string().optional(), entry: z.string().optional() }),
  'series.terms': seriesTerms,
  'series.result': seriesResult,
  'games.result': matchResult,
  'games.memories': pair(z.string()),
  'broadcasts.desk': deskChanges.omit({ skip: true }).required(),
  'tape.moves': z.array(z.string().nullable()),
};

type JsonColumn = keyof typeof SCHEMAS;
export type Stored<Column extends JsonColumn> = z.infer<(typeof SCHEMAS)[Column]>;

/** Limits on sizes and spelling are for new input. What is stored may have been accepted under other limits. */
const LIMITS = new Set(['too_big', 'too_small', 'invalid_format', 'unrecognized_keys', 'custom']);

/** Gives a JSON column's value exactly as it was stored, once its shape has been checked. Null gives undefined. */
export function readJson<Column extends JsonColumn>(column: Column, text: string): Stored<Column>;
export function readJson<Column extends JsonColumn>(column: Column, text: string | null): Stored<Column> | undefined;
export function readJson(column: JsonColumn, text: string | null): unknown {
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
