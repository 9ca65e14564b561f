import { z } from 'zod';
import { label, slug } from '../../contest/definition.ts';
import { checklist, houseBots, sideBySide, similarPairs, sourceReadings, teamResults } from '../../contest/marking.ts';
import { teamName } from '../../contest/views.ts';
import type { RouteTable } from '../route.ts';
import { teamLabel } from './fields.ts';

const teamId = z.string().max(100);

const newHouseBot = z.strictObject({
  name: teamLabel,
  builtin: z.string().max(100).optional().describe('Without it, submit a bot for the team that is made.'),
  prizes: z.boolean().default(false).describe('Whether it is ranked, and goes on to later stages.'),
});
export type NewHouseBot = z.infer<typeof newHouseBot>;

const copy = z.strictObject({
  id: slug,
  title: label(80),
  laterByDays: z.int().min(1).max(36_500).optional().describe('Moves every date. Without it, the dates are cleared.'),
});
export type ContestCopy = z.infer<typeof copy>;

export const MARKING_ROUTES = {
  'GET /contests/:contest/checklist': {
    summary: 'Read what is ready, and what each next step would do',
    access: 'organiser',
    answer: checklist,
  },
  'GET /contests/:contest/house-bots': {
    summary: 'List the house bots',
    access: 'organiser',
    answer: houseBots,
  },
  'POST /contests/:contest/house-bots': {
    summary: 'Add a house bot',
    access: 'organiser',
    body: newHouseBot,
    status: 201,
    answer: teamName,
  },
  'POST /contests/:contest/copies': {
    summary: 'Copy a contest, without its teams and results',
    access: 'organiser',
    body: copy,
    status: 201,
    answer: z.object({ id: z.string() }),
  },
  'GET /contests/:contest/results.csv': {
    summary: 'Download a sheet of results, with a row for each person',
    access: 'organiser',
    answer: 'text/csv',
  },
  'GET /contests/:contest/sources.zip': {
    summary: "Download every team's final source, which is recorded",
    access: 'organiser',
    query: z.strictObject({ team: teamId.optional().describe("Only this team's.") }),
    answer: 'application/zip',
  },
  'GET /contests/:contest/similar': {
    summary: 'List the pairs of final sources that are nearly the same, leaving out the kit',
    access: 'organiser',
    answer: similarPairs,
  },
  'GET /contests/:contest/similar/passages': {
    summary: "Read the passages that two teams' final sources share, which is recorded",
    access: 'organiser',
    query: z.strictObject({ first: teamId.describe("A team's id."), second: teamId.describe("Another team's id.") }),
    answer: sideBySide,
  },
  'GET /contests/:contest/source-readings': {
    summary: 'List who has read which sources',
    access: 'organiser',
    answer: sourceReadings,
  },
  'GET /teams/:team/source-readings': {
    summary: "List the organisers who have read the team's source",
    access: 'member',
    answer: sourceReadings,
  },
  'GET /teams/:team/results': {
    summary: "Read a team's results by map and by opponent, and its losses most worth watching",
    access: 'anyone',
    query: z.object({
      version: z.coerce.number().pipe(z.int().min(1).max(1e6)).optional().describe("Only this submission's games."),
    }),
    answer: teamResults,
  },
} as const satisfies RouteTable;
