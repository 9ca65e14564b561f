import { z } from 'zod';
import {
  accountChanges,
  accountSummary,
  auditEntry,
  importedRow,
  keepDays,
  MOST_CLASS_ROWS,
  signInLinks,
  upkeepView,
} from '../people.ts';
import { done, type RouteTable } from '../route.ts';
import { pageQuery, switchedOn } from './fields.ts';

const searchQuery = pageQuery.extend({
  search: z.string().max(200).default('').describe('Text that a row must hold, in any case.'),
});
const more = z.boolean().describe('Whether there is another page.');

const classListQuery = z.strictObject({
  contest: z.string().optional().describe('The contest in which to make the teams that the list names.'),
  solo: switchedOn.describe('Gives each person without a team one of their own, under their name.'),
});
const importedRows = z.object({ rows: z.array(importedRow) });

/** What organisers do for the whole site. */
export const PEOPLE_ROUTES = {
  'GET /people': {
    summary: 'List the accounts, or search their names and mail addresses',
    access: 'organiser',
    query: searchQuery,
    answer: z.object({ rows: z.array(accountSummary), more, total: z.int() }),
  },
  'PATCH /people/:person': {
    summary: 'Change an account',
    access: 'organiser',
    body: accountChanges,
    answer: done,
  },
  'DELETE /people/:person': {
    summary: 'Delete an account',
    access: 'organiser',
    answer: done,
  },
  'POST /class-lists/preview': {
    summary: 'See what importing a class list would do',
    access: 'organiser',
    changesNothing: true,
    query: classListQuery,
    body: 'file',
    answer: importedRows,
  },
  'POST /class-lists': {
    summary: 'Import a class list',
    access: 'organiser',
    query: classListQuery,
    body: 'file',
    status: 201,
    answer: importedRows,
  },
  'POST /links/sign-in': {
    summary: 'Make sign-in links, in place of any earlier ones',
    access: 'organiser',
    body: z.strictObject({
      people: z
        .array(z.string().regex(/^[\w-]+$/))
        .min(1)
        .max(MOST_CLASS_ROWS),
    }),
    status: 201,
    answer: signInLinks,
  },
  'GET /audit': {
    summary: "Read the log of organisers' actions, the latest first",
    access: 'organiser',
    query: searchQuery,
    answer: z.object({ rows: z.array(auditEntry), more }),
  },
  'GET /audit.csv': {
    summary: "Download the log of organisers' actions",
    access: 'organiser',
    answer: 'text/csv',
  },
  'GET /upkeep': {
    summary: 'Read the state of the backups, and how long old matches are kept',
    access: 'organiser',
    answer: upkeepView,
  },
  'PUT /upkeep/pruning': {
    summary: "Set how long casual matches and bots' logs are kept",
    access: 'organiser',
    body: z.strictObject({ keepDays }),
    answer: done,
  },
  'POST /upkeep/backups': {
    summary: 'Start a backup',
    access: 'organiser',
    answer: done,
  },
} as const satisfies RouteTable;
