import { z } from 'zod';
import {
  contestSummary,
  contestView,
  crossTable,
  seriesPage,
  seriesView,
  stageTable,
  teamPage,
} from '../../contest/views.ts';
import type { RouteTable } from '../route.ts';
import { pageQuery } from './fields.ts';

export const CONTEST_ROUTES = {
  'GET /contests': {
    summary: 'List the contests, newest first',
    access: 'anyone',
    answer: z.array(contestSummary),
  },
  'GET /contests/:contest': {
    summary: "Read a contest's definition, progress and announcements",
    access: 'reader',
    answer: contestView,
  },
  'GET /contests/:contest/teams': {
    summary: "List a contest's teams, by name",
    access: 'anyone',
    query: pageQuery,
    answer: teamPage,
  },
  'GET /contests/:contest/stages/:stage': {
    summary: "Read a stage's standings and bracket",
    access: 'anyone',
    query: pageQuery,
    answer: stageTable,
  },
  'GET /contests/:contest/stages/:stage/cross': {
    summary: "Read the results among a stage's leading teams",
    access: 'anyone',
    answer: crossTable,
  },
  'GET /contests/:contest/stages/:stage/series': {
    summary: "List a stage's series, the latest to change first",
    access: 'anyone',
    query: pageQuery,
    answer: seriesPage,
  },
  'GET /contests/:contest/stages/:stage/standings.csv': {
    summary: "Download a stage's standings for a spreadsheet",
    access: 'anyone',
    answer: 'text/csv',
  },
  'GET /series/:series': {
    summary: 'Read a series, with the games that have been made public',
    access: 'anyone',
    answer: seriesView,
  },
} as const satisfies RouteTable;
