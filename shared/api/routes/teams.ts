import { z } from 'zod';
import { label } from '../../contest/definition.ts';
import { seriesPage, submissionSummary, teamName, teamView } from '../../contest/views.ts';
import { createdMatch } from '../matches.ts';
import { done, type RouteTable } from '../route.ts';
import { fileName, linkKey, pageQuery, switchedOn, teamLabel } from './fields.ts';

const uploadQuery = z.object({
  name: fileName.default('bot.zip'),
  language: z.string().max(40).optional(),
  entry: label(240).optional().describe('The main file, if it is not plain which.'),
  reset: switchedOn.describe("Lets the team's ladder rating move quickly again."),
});

export type UploadQuery = z.infer<typeof uploadQuery>;

export const TEAM_ROUTES = {
  'POST /contests/:contest/teams': {
    summary: 'Make a team, with yourself as its first member',
    access: 'person',
    body: z.strictObject({ name: teamLabel }),
    status: 201,
    answer: teamName,
  },
  'DELETE /contests/:contest/membership': {
    summary: 'Leave your team',
    access: 'contestant',
    answer: done,
  },
  'POST /invitations': {
    summary: 'Join a team, with the key of its invitation',
    access: 'person',
    body: z.strictObject({ key: linkKey }),
    answer: teamName,
  },
  'GET /teams/:team': {
    summary: "Read a team's members, standings and submissions",
    access: 'reader',
    answer: teamView,
  },
  'GET /teams/:team/series': {
    summary: "List a team's series, the latest to change first",
    access: 'anyone',
    query: pageQuery,
    answer: seriesPage,
  },
  'GET /teams/:team/logs/:match': {
    summary: "Read what the team's bot logged in one game",
    access: 'member',
    answer: 'text/plain',
  },
  'POST /teams/:team/submissions': {
    summary: 'Submit a bot, as one source file, a zip or a tar archive',
    access: 'member',
    query: uploadQuery,
    body: 'file',
    status: 201,
    answer: submissionSummary,
  },
  'POST /teams/:team/online-bot': {
    summary: 'Submit one of your online bots by its name, in place of an upload',
    access: 'member',
    body: z.strictObject({
      name: z.string().normalize().trim(),
      reset: z.boolean().optional().describe("Lets the team's ladder rating move quickly again."),
    }),
    status: 201,
    answer: submissionSummary,
  },
  'GET /submissions/:submission': {
    summary: "Read a submission's status and build log",
    access: 'member',
    answer: submissionSummary,
  },
  'GET /submissions/:submission/source': {
    summary: "Download a submission's source",
    access: 'member',
    answer: 'application/zip',
  },
  'POST /teams/:team/challenges': {
    summary: "Challenge this team to a series against your own, and get the series' id",
    access: 'contestant',
    body: z.strictObject({ map: label(60).optional(), ranked: z.boolean().optional() }),
    status: 201,
    answer: z.object({ id: z.string() }),
  },
  'POST /teams/:team/play': {
    summary: "Create a match in which you play against this team's bot",
    access: 'participant',
    rateLimit: 'matches',
    status: 201,
    answer: createdMatch,
  },
} as const satisfies RouteTable;
