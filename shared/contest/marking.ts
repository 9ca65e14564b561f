import { z } from 'zod';
import { teamName } from './views.ts';

/** What the routes for preparing, marking and reviewing a contest answer with. */

const id = z.string();
const at = z.string().meta({ format: 'date-time', description: 'In UTC.' });

export const checklist = z.object({
  checks: z.array(z.object({ id, ready: z.boolean(), text: z.string() })),
  steps: z
    .array(z.object({ stage: id, action: z.enum(['start', 'advance', 'close']), effects: z.array(z.string()) }))
    .describe('What an organiser can do to each stage just now, and what it would do, in sentences.'),
});
export type Checklist = z.infer<typeof checklist>;
export type Check = Checklist['checks'][number];
export type Step = Checklist['steps'][number];

export const houseBots = z.object({
  builtins: z.array(z.string()).describe("The names of the game's built-in bots."),
  bots: z.array(
    teamName.extend({
      prizes: z.boolean(),
      withdrawn: z.boolean(),
      bot: z.string().nullable().describe('The name of the submission that plays for it.'),
    }),
  ),
});
export type HouseBots = z.infer<typeof houseBots>;

const author = teamName.extend({ version: z.int() });

export const similarPairs = z.object({
  compared: z.int(),
  found: z.int().describe('How many pairs are alike. Only the first 200 are listed.'),
  pairs: z.array(
    z.object({
      teams: z.tuple([author, author]),
      shares: z.tuple([z.number(), z.number()]).describe("From 0 to 1, how much of each one's own code the other has."),
    }),
  ),
  slight: z.array(teamName).describe('Teams with too little code of their own to be compared.'),
});
export type SimilarPairs = z.infer<typeof similarPairs>;

const excerpt = z.object({
  path: z.string(),
  from: z.int().describe('Its first line, from 1.'),
  to: z.int(),
  lines: z.array(z.string()).describe('At most its first 300.'),
});
export type Excerpt = z.infer<typeof excerpt>;

export const sideBySide = z.object({
  teams: z.tuple([author, author]),
  passages: z.array(z.tuple([excerpt, excerpt])).describe('The longest first.'),
});
export type SideBySide = z.infer<typeof sideBySide>;

export const sourceReadings = z
  .array(z.object({ at, reader: z.string(), team: z.string().nullable().describe("Null for every team's source.") }))
  .meta({ id: 'SourceReadings', description: 'The latest first.' });
export type SourceReadings = z.infer<typeof sourceReadings>;

const record = z.tuple([z.int(), z.int(), z.int()]).describe('Games won, drawn and lost.');

export const teamResults = z.object({
  games: z.int().describe('How many games were counted: the latest that anyone may know of, up to 500.'),
  maps: z.array(z.object({ name: z.string(), record })),
  opponents: z.array(teamName.extend({ record })),
  losses: z
    .array(z.object({ game: id, series: id, opponent: z.string(), map: z.string(), version: z.int(), why: z.string() }))
    .describe('Those most worth watching.'),
});
export type TeamResults = z.infer<typeof teamResults>;
