import { z } from 'zod';
import { notesShape } from '../../replay/notes.ts';
import {
  createdMatch,
  gameSummary,
  joinRequest,
  matchRequest,
  matchSummary,
  reservation,
  seatToken,
} from '../matches.ts';
import { exchange } from '../online.ts';
import { done, type RouteTable } from '../route.ts';

export const MATCH_ROUTES = {
  'GET /games': {
    summary: 'List the games, with their options, maps and bots',
    access: 'anyone',
    answer: z.array(gameSummary),
  },
  'GET /games/:game/rules.js': {
    summary: "Download the rules of an operator's own game, as a JavaScript module",
    access: 'anyone',
    answer: 'text/javascript',
  },
  'GET /games/:game/view.js': {
    summary: "Download the view of an operator's own game, as a JavaScript module",
    access: 'anyone',
    answer: 'text/javascript',
  },
  'GET /games/:game/kit': {
    summary: "Read a game's JavaScript starter kit: the text of each file, by its path",
    access: 'anyone',
    answer: z.record(z.string(), z.string()),
  },
  'GET /matches': {
    summary: 'List the open matches, then the latest finished ones',
    access: 'anyone',
    answer: z.array(matchSummary),
  },
  'POST /matches': {
    summary: 'Create a match',
    access: 'anyone',
    rateLimit: 'matches',
    body: matchRequest,
    status: 201,
    answer: createdMatch,
  },
  'GET /matches/:match': {
    summary: "Read a match's status and result",
    access: 'anyone',
    answer: matchSummary,
  },
  'POST /matches/:match/join': {
    summary: "Reserve a place in a match's room, to play or to watch",
    access: 'anyone',
    body: joinRequest,
    answer: reservation,
  },
  'POST /matches/:match/resign': {
    summary: 'Give a match up, for the seat whose token is sent',
    access: 'anyone',
    body: seatToken,
    answer: done,
  },
  'POST /matches/:match/rematch': {
    summary: 'Play a finished match again with the sides exchanged, or accept the offer to',
    access: 'anyone',
    rateLimit: 'matches',
    body: seatToken,
    status: 201,
    answer: createdMatch,
  },
  'GET /matches/:match/replay': {
    summary: "Download a finished match's replay",
    access: 'anyone',
    answer: 'application/gzip',
  },
  'GET /matches/:match/notes': {
    summary: "Read the bots' logs and times, turn by turn. A seat's token opens its own alone",
    access: 'key',
    answer: notesShape,
  },
  'GET /matches/:match/exchanges': {
    summary: "Read what a seat's websocket bot sent in its latest turns, and what was wrong with it",
    access: 'key',
    answer: z.array(exchange),
  },
} as const satisfies RouteTable;
