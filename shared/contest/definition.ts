import { z } from 'zod';
import { InputError, reading } from '../base/errors.ts';
import { alternatives, quote } from '../base/text.ts';
import { checkShape } from '../base/validate.ts';
import { FORMATS, type FormatName } from '../formats/index.ts';
import { FIGURE, TIE_BREAKS } from '../formats/tie-breaks.ts';
import { MAX_SEATS } from '../game/seats.ts';

/** `check` sets every entrant against the contest's reference player. */
export const STAGE_FORMATS = [...(Object.keys(FORMATS) as FormatName[]), 'ladder', 'check'] as const;
export type StageFormat = (typeof STAGE_FORMATS)[number];

/** As a stage's `broadcast`, it keeps every round. */
export const ALL_ROUNDS = 99;

const NOT_A_SLUG = 'use up to 40 letters, digits and hyphens';
export const slug = z
  .string()
  .trim()
  .toLowerCase()
  .regex(/^[a-z\d][a-z\d-]{0,39}$/, NOT_A_SLUG);

/** One line of someone's own words. */
export function label(most: number): z.ZodString {
  return z
    .string()
    .normalize()
    .trim()
    .regex(/[^\s\p{Default_Ignorable_Code_Point}]/u, 'it is empty')
    .max(most, `it has more than ${most} characters`)
    .regex(/^[^\p{Cc}\p{Cs}\u202a-\u202e\u2066-\u2069]*$/u, 'it has a control character');
}

/** A space may stand for the T, and the zone may lack its colon. */
export const time = z
  .string()
  .overwrite((text) =>
    text
      .trim()
      .replace(/^([\d-]{10}) /, '$1T')
      .replace(/(?<=:\d\d(?:\.\d+)?) ?([+-]\d\d):?(\d\d)$/, '$1:$2'),
  )
  .check(z.iso.datetime({ offset: true, error: 'give a time with its zone, like 2030-01-31T18:00:00Z' }));
const keyword = <Word extends string>(words: readonly [Word, ...Word[]]): z.ZodType<Word, string> =>
  z.string().trim().toLowerCase().pipe(z.enum(words));
const count = (most: number): z.ZodInt => z.int().min(1).max(most);

export const seriesShape = z.union(
  [z.strictObject({ bestOf: count(99) }), z.strictObject({ maps: count(50) })],
  'a series is { "bestOf": N } or { "maps": N }',
);

export const optionsShape = z.record(z.string(), z.union([z.number(), z.boolean(), z.string()]));

const tieBreak = z
  .string()
  .toLowerCase()
  .refine(
    (name) => Object.hasOwn(TIE_BREAKS, name) || name.startsWith(FIGURE),
    `a tie-break is ${alternatives([...Object.keys(TIE_BREAKS), `${FIGURE}NAME`])}`,
  );

/** The best of an earlier stage who are not in yet. With no size, all of them. */
const source = z.strictObject({
  from: slug,
  top: count(100_000).optional(),
  /** The number of entrants that `top` is meant for. A smaller stage sends the same share. */
  of: count(100_000).optional(),
  percent: z.number().min(0).max(100).optional(),
  least: count(100_000).optional(),
});

const stageShape = z.strictObject({
  id: slug,
  title: label(60),
  format: z.string().toLowerCase().pipe(z.enum(STAGE_FORMATS)),
  entrants: z.array(source).min(1).max(8).optional(),
  continues: slug.optional(),
  tag: slug.optional(),
  seeding: keyword(['rank', 'lot']).optional(),
  fullBracket: z.boolean().optional(),
  keepsSubmissions: z.boolean().optional(),
  /** Its bots get no scratch space. */
  readOnly: z.boolean().optional(),
  start: z.union([keyword(['auto', 'manual']), time], 'start is "auto", "manual" or a time with its zone').optional(),
  endsAt: time.optional(),
  roundByRound: z.boolean().optional(),
  broadcast: z.int().min(0).max(ALL_ROUNDS).optional(),
  /** No round that is not kept for the broadcast is played until an organiser starts one. */
  awaitsDesk: z.boolean().optional(),

  seats: count(MAX_SEATS).optional(),
  series: seriesShape.default({ bestOf: 1 }),
  finalSeries: seriesShape.optional(),
  /** The most tie-break games in a series that must have a winner. */
  extraGames: z.int().min(0).max(20).optional(),
  maps: z.array(label(60)).min(1).max(200).optional(),
  options: optionsShape.optional(),

  points: z.strictObject({ win: count(1000), draw: z.int().min(0).max(1000) }).optional(),
  tieBreaks: z.array(tieBreak).max(10).optional(),
  rounds: count(200).optional(),
  cycles: count(20).optional(),
  thirdPlace: z.boolean().optional(),
  survivors: z.literal([2, 4, 8, 16, 32]).optional(),
  playOffAt: count(1000).optional(),

  intervalSeconds: z.number().min(0.1).max(86_400).optional(),
  challenges: z.boolean().optional(),
  freezes: z.boolean().optional(),
  borrowsOptions: z.boolean().optional(),
  /** A stage that runs beside the others, and does not name the champion. */
  aside: z.boolean().optional(),
});

const websocketShape = z.strictObject({
  /** Added to an online bot's time for each move. */
  allowanceMs: z.int().min(0).max(60_000).default(250),
  /** How long a series waits for a bot that is offline. */
  waitSeconds: count(86_400).default(120),
});

export const definitionShape = z.strictObject({
  title: label(80),
  game: z.string().trim().toLowerCase().max(100),
  about: z.string().max(20_000).optional(),
  teamSize: count(50).default(4),
  opensAt: time.optional(),
  registrationEndsAt: time.optional(),
  freezesAt: time.optional(),
  /** With this, a team may enter an online bot instead of an upload. */
  websocket: websocketShape.optional(),
  stages: z.array(stageShape).min(1).max(24),
});

export type Source = z.infer<typeof source>;
export type Stage = z.infer<typeof stageShape>;
export type Definition = z.infer<typeof definitionShape>;

/** Bots that were entered play on by the defaults if a contest stops taking them. */
export function websocketTerms({ websocket }: Definition): z.infer<typeof websocketShape> {
  return websocket ?? websocketShape.parse({});
}

/** Such a stage has no fixed entrants: it takes each team's latest submission until it is closed. */
export function isOpenEnded({ format }: Pick<Stage, 'format'>): boolean {
  return format === 'ladder' || format === 'check' || format === 'continuous-round-robin';
}

/** The stages whose standings this one's entrants come from. */
export function sourcesOf({ entrants = [], continues }: Stage): string[] {
  return continues === undefined ? entrants.map(({ from }) => from) : [continues];
}

/** The stage whose winner is the champion. */
export function decidingStage({ stages }: Pick<Definition, 'stages'>): Stage {
  return stages.findLast(({ aside }) => !aside) ?? stages[0];
}

export function readDefinition(value: unknown): Definition {
  const definition = checkShape(definitionShape, value);
  definition.stages.forEach((stage, at) => {
    reading(`stage ${quote(stage.id)}`, () => checkStage(stage, definition.stages.slice(0, at)));
  });
  return definition;
}

function checkStage(stage: Stage, earlier: readonly Stage[]): void {
  if (earlier.some(({ id }) => id === stage.id)) throw new InputError('an earlier stage has the same id');
  const unknown = sourcesOf(stage).find((from) => !earlier.some(({ id }) => id === from));
  if (unknown !== undefined) throw new InputError(`no earlier stage has the id ${quote(unknown)}`);
  if (
    isOpenEnded(stage) &&
    (sourcesOf(stage).length > 0 || stage.broadcast || stage.roundByRound || stage.awaitsDesk)
  ) {
    throw new InputError(
      `a ${stage.format} is open to every team and has no rounds: leave out entrants, continues, awaitsDesk, broadcast and roundByRound`,
    );
  }
  if (stage.continues === undefined) return;
  const before = earlier.find(({ id }) => id === stage.continues);
  if (stage.entrants || before?.format !== stage.format || !['waves', 'round-robin'].includes(stage.format))
    throw new InputError('only waves and a round robin can continue a stage, of the same format and with its entrants');
}
