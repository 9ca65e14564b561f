import { z } from 'zod';
import { label, slug } from '../../contest/definition.ts';
import { mapSummary, queueView } from '../../contest/views.ts';
import { done, type RouteTable } from '../route.ts';
import { fileName, switchedOn, teamLabel } from './fields.ts';

/** `readDefinition` checks it, as it does a definition from a file, so that both get the same messages. */
const definition = z.unknown().meta({ $ref: '#/components/schemas/Definition' });

const newContest = z.strictObject({ id: slug, definition, seed: z.union([z.number(), z.string()]).optional() });

const teamChanges = z
  .strictObject({
    name: teamLabel,
    tags: z.array(slug).max(20),
    status: z.enum(['active', 'withdrawn', 'disqualified']),
    prizes: z.boolean().describe('For a house bot: whether it is ranked, and goes on to later stages.'),
  })
  .partial();

const announcement = z.strictObject({
  text: z
    .string()
    .trim()
    .min(1, 'it is empty')
    .max(4000)
    .regex(/^[^\0]*$/, 'it has a control character'),
});

/** Strict, as a misspelt `secret` would publish the map. */
const mapQuery = z.strictObject({
  name: fileName.pipe(label(60)).describe("The file's name. Without its extension, it names the map."),
  secret: switchedOn.describe('Keeps the map for stages whose bots are fixed.'),
});

export const CONSOLE_ROUTES = {
  'POST /contests': {
    summary: 'Create a contest',
    access: 'organiser',
    body: newContest,
    status: 201,
    answer: z.object({ id: z.string() }),
  },
  'DELETE /contests/:contest': {
    summary: 'Delete a contest, with its teams, bots and replays',
    access: 'organiser',
    answer: done,
  },
  'PUT /contests/:contest/definition': {
    summary: "Replace a contest's definition",
    access: 'organiser',
    body: definition,
    answer: done,
  },
  'POST /contests/:contest/rules': {
    summary: "Play the rest of a contest by the installed version of an operator's own game",
    access: 'organiser',
    answer: done,
  },
  'PUT /contests/:contest/paused': {
    summary: "Pause or resume a contest's matches",
    access: 'organiser',
    body: z.strictObject({ paused: z.boolean() }),
    answer: done,
  },
  'POST /contests/:contest/stages/:stage/start': {
    summary: 'Start a stage that is waiting',
    access: 'organiser',
    answer: done,
  },
  'POST /contests/:contest/stages/:stage/advance': {
    summary: "Start a stage's next round",
    access: 'organiser',
    answer: done,
  },
  'POST /contests/:contest/stages/:stage/close': {
    summary: 'Close an open-ended stage to submissions',
    access: 'organiser',
    answer: done,
  },
  'POST /contests/:contest/series/:series/void': {
    summary: 'Void a series, which is played again if its teams may still meet',
    access: 'organiser',
    answer: done,
  },
  'POST /contests/:contest/series/:series/record': {
    summary: 'Play a series that is held for the broadcast, and keep its result secret',
    access: 'organiser',
    answer: done,
  },
  'POST /contests/:contest/series/:series/release': {
    summary: 'Publish a held series without showing it',
    access: 'organiser',
    answer: done,
  },
  'PATCH /contests/:contest/teams/:team': {
    summary: "Change a team's name, tags or status",
    access: 'organiser',
    body: teamChanges,
    answer: done,
  },
  'POST /contests/:contest/announcements': {
    summary: 'Make an announcement',
    access: 'organiser',
    body: announcement,
    status: 201,
    answer: done,
  },
  'DELETE /contests/:contest/announcements/:announcement': {
    summary: 'Remove an announcement',
    access: 'organiser',
    answer: done,
  },
  'GET /contests/:contest/maps': {
    summary: 'List the uploaded maps',
    access: 'organiser',
    answer: z.array(mapSummary),
  },
  'POST /contests/:contest/maps': {
    summary: 'Upload a map',
    access: 'organiser',
    query: mapQuery,
    body: 'file',
    status: 201,
    answer: done,
  },
  'DELETE /contests/:contest/maps/:map': {
    summary: 'Remove an uploaded map',
    access: 'organiser',
    answer: done,
  },
  'GET /contests/:contest/queue': {
    summary: 'Read the queue of builds and series',
    access: 'organiser',
    answer: queueView,
  },
} as const satisfies RouteTable;
