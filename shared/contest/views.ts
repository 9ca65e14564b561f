import { z } from 'zod';
import { DECIDERS, SECTIONS } from '../formats/format.ts';
import { bySeat, pair, seatNumber } from '../game/seat-shapes.ts';
import { matchResult } from '../replay/result.ts';
import { definitionShape } from './definition.ts';

/** What the contest routes answer with. An `id` or a description given here appears in the OpenAPI document. */

export const PAGE_ROWS = 50;

const list = <Item extends z.ZodType>(item: Item): z.ZodReadonly<z.ZodArray<Item>> => z.array(item).readonly();

const id = z.string();
const at = z.string().meta({ format: 'date-time', description: 'In UTC.' });
const winner = seatNumber.nullable().describe('Null for a draw.');
const gamesWon = bySeat(z.number()).readonly();
const ranks = bySeat(z.int()).readonly().optional().describe('Of each side, when there are more than two.');
const decidedBy = z
  .enum(DECIDERS)
  .optional()
  .describe('The tie-break that settled it, if one did: extra games, the total score or the better seed.');
const more = z.boolean().describe('Whether there is another page.');

export interface Paged<Row> {
  readonly rows: readonly Row[];
  readonly more: boolean;
}

export const person = z.object({ id, name: z.string(), organiser: z.boolean() }).meta({ id: 'Person' });
export type Person = z.infer<typeof person>;

export const tokenSummary = z.object({ id, label: z.string(), at });
export type TokenSummary = z.infer<typeof tokenSummary>;

export const teamName = z.object({ id, name: z.string() }).meta({ id: 'TeamName' });
export type TeamName = z.infer<typeof teamName>;

const teamSummary = teamName.extend({
  status: z
    .enum(['active', 'withdrawn', 'disqualified', 'house'])
    .describe("`house` is the reference player's team, which is in no ranking."),
  house: z
    .enum(['milestone', 'contender'])
    .optional()
    .describe("Of the organisers' own bots. A milestone has no rank, and plays only in open stages."),
  tags: list(z.string()),
  hasBot: z.boolean(),
});
export type TeamSummary = z.infer<typeof teamSummary>;
export type TeamStatus = TeamSummary['status'];
export type HouseRole = NonNullable<TeamSummary['house']>;

export const teamPage = z.object({ rows: list(teamSummary), more });

export const stageProgress = z.object({
  id,
  status: z
    .enum(['waiting', 'running', 'closing', 'finished'])
    .describe('`closing` takes no more submissions, and is playing what is left.'),
  ready: z.boolean().optional().describe('It could begin, and waits for its time or for an organiser.'),
  frozen: z.boolean().optional(),
  nextRound: z.int().optional().describe('The round that waits for an organiser to start it.'),
  played: z.int().optional(),
  pairings: z.int().optional(),
  columns: list(z.string()).optional(),
});
export type StageProgress = z.infer<typeof stageProgress>;
export type StageStatus = StageProgress['status'];

export const contestSummary = z.object({
  id,
  title: z.string(),
  game: z.string(),
  teams: z.int(),
  champion: teamName.nullable(),
  onAir: z.boolean(),
});
export type ContestSummary = z.infer<typeof contestSummary>;

const onlineEntry = teamName.extend({ online: z.boolean() });
export type OnlineEntry = z.infer<typeof onlineEntry>;

export const contestView = contestSummary.extend({
  definition: definitionShape.describe("Only organisers are told the stages' maps."),
  paused: z.boolean(),
  rulesEdited: z.boolean().describe("Whether the installed version of the game is not the contest's."),
  stages: list(stageProgress),
  announcements: list(z.object({ id, text: z.string(), at })),
  team: teamName.nullable().describe("The reader's own."),
  onlineEntries: list(onlineEntry).optional().describe('The teams whose entry is an online bot, if there are any.'),
  noRegistration: z.string().nullable().describe('Why a team cannot be made just now.'),
  noSubmissions: z.string().nullable().describe('Why a bot cannot be submitted just now.'),
});
export type ContestView = z.infer<typeof contestView>;

export const tableRow = z.object({
  team: teamName,
  rank: z.int().nullable().describe('Null for a team that has withdrawn or been disqualified, and for a milestone.'),
  milestone: z.boolean().optional().describe('A house bot that is kept out of the prizes.'),
  place: z.int().describe('From 0, counting the teams that are out where their results put them.'),
  record: z.tuple([z.int(), z.int(), z.int()]).readonly().describe('Series won, drawn and lost.'),
  merits: list(z.number()).describe("One for each of the stage's columns."),
  variability: z.number().optional().describe('In a ladder, how uncertain the rating is.'),
  history: list(z.number()).optional().describe('In a ladder, earlier ratings.'),
  versions: list(z.int()).optional().describe('For each of `history`, the version that earned it.'),
});
export type TableRow = z.infer<typeof tableRow>;

export const bracketBox = z.object({
  section: z.enum(SECTIONS),
  round: z.int(),
  label: z.string(),
  slots: pair(z.union([teamName.extend({ seed: z.int() }), z.enum(['bye', 'open'])])),
  series: id.optional(),
  winner: winner.optional(),
  gamesWon: gamesWon.optional(),
  decidedBy,
});
export type BracketBox = z.infer<typeof bracketBox>;

export const stageTable = z.object({
  rows: list(tableRow),
  more,
  columns: list(z.string()),
  bracket: list(bracketBox).nullable(),
});
export type StageTable = z.infer<typeof stageTable>;

export const crossTable = z.object({
  teams: list(teamName),
  series: list(
    z.object({
      id,
      sides: bySeat(z.int()).describe('Places in `teams`, or -1 for a team beyond them.'),
      winner,
      gamesWon,
      ranks,
    }),
  ).describe('Each finished series among them.'),
});
export type CrossTable = z.infer<typeof crossTable>;

const gameSummary = z.object({
  id: id.describe('Also the id of its match, by which its replay is downloaded.'),
  first: seatNumber.describe('The side that had seat 0. The others followed in their order, going round.'),
  result: matchResult,
});
export type GameSummary = z.infer<typeof gameSummary>;

export const seriesSummary = z
  .object({
    id,
    stage: id.nullable().describe('Null for an unranked scrimmage.'),
    label: z.string(),
    teams: bySeat(teamName).describe('Its sides.'),
    versions: bySeat(z.int()).describe("Which of each team's submissions played."),
    status: z
      .enum(['pending', 'done', 'void', 'replaced'])
      .describe('`replaced`: a newer submission has taken the place of one that played.'),
    held: z.boolean().describe('It waits for the broadcast. Nothing of it is told until that has shown it.'),
    winner: winner.optional(),
    gamesWon: gamesWon.optional(),
    decidedBy,
    ranks,
    games: list(gameSummary),
    at,
  })
  .meta({ id: 'Series' });
export type SeriesSummary = z.infer<typeof seriesSummary>;
export type SeriesStatus = SeriesSummary['status'];

export const seriesView = seriesSummary.extend({ contest: id });
export type SeriesView = z.infer<typeof seriesView>;

export const seriesPage = z.object({ rows: list(seriesSummary), more }).meta({ id: 'SeriesPage' });

export const submissionSummary = z
  .object({
    id,
    version: z.int(),
    status: z.enum(['queued', 'good', 'failed']),
    trial: z
      .enum(['passed', 'failed'])
      .optional()
      .describe('Of its first few turns. One that fails them is `good` only if its team has no bot that works.'),
    at,
    name: z.string().optional(),
    author: z.string().optional(),
    online: z.literal(true).optional().describe('Present for an online bot, which has no source.'),
    log: z.string().optional(),
  })
  .meta({ id: 'Submission', description: "Only the team's members are told `trial`, `name`, `author` and `log`." });
export type SubmissionSummary = z.infer<typeof submissionSummary>;
export type SubmissionStatus = SubmissionSummary['status'];
export type TrialOutcome = NonNullable<SubmissionSummary['trial']>;

export const teamView = teamSummary.extend({
  contest: id,
  members: list(z.string()),
  standings: list(tableRow.extend({ stage: id })),
  submissions: list(submissionSummary),
  mine: z.boolean().describe('Whether the reader is a member.'),
  invitation: z.string().optional().describe('The key with which others join. Only members are told it.'),
});
export type TeamView = z.infer<typeof teamView>;

export const queueView = z.object({
  waiting: z.int(),
  jobs: list(
    z.object({ id, what: z.string(), running: z.boolean(), failures: z.int(), problem: z.string().nullable() }),
  ),
});
export type QueueView = z.infer<typeof queueView>;

export const mapSummary = z.object({ name: z.string(), secret: z.boolean() });
export type MapSummary = z.infer<typeof mapSummary>;
