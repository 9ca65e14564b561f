import { z } from 'zod';
import { bySeat, seatNumber } from '../game/seat-shapes.ts';
import { matchResult } from '../replay/result.ts';

const seatRequest = z.union(
  [
    z.strictObject({ bot: z.string().max(200) }),
    z.strictObject({ remote: z.literal(true), name: z.string().trim().min(1).max(40).optional() }),
  ],
  'a seat is { "bot": "builtin:NAME" }, { "bot": "local:NAME" }, { "bot": "online:NAME" } or { "remote": true }',
);

export const tickLength = z.number().min(0).max(60_000);

export const matchRequest = z.strictObject({
  game: z.string().max(100).optional().describe('Required, unless `from` settles it.'),
  from: z
    .strictObject({
      match: z
        .string()
        .max(100)
        .regex(/^[\w-]+$/, "a match's id has only letters and digits"),
      turn: z.int().min(0),
    })
    .optional()
    .describe('A finished match to take over, and how many of its turns to keep.'),
  map: z.string().max(200).optional(),
  mapText: z.string().optional(),
  seed: z.union([z.number(), z.string()], 'a seed is a number or a decimal string').optional(),
  options: z
    .record(z.string(), z.union([z.number(), z.boolean(), z.string()], 'an option is a number, a boolean or a string'))
    .optional(),
  tickMs: tickLength.optional(),
  moveMs: z.number().min(1).max(600_000).optional(),
  countdownMs: z.number().min(0).max(10_000).optional(),
  open: z.boolean().optional(),
  seats: z.array(seatRequest, 'a match needs a list of its seats'),
});

export const joinRequest = z.strictObject({
  token: z.string().max(200).nullish(),
  view: z
    .union([seatNumber, z.literal('all')], 'a view is the number of a seat, or "all"')
    .optional()
    .describe('Whose sight a spectator of an open match is sent.'),
  key: z
    .string()
    .max(200)
    .optional()
    .describe("The key of whoever started the match from the command line, who may read its bots' logs."),
  attended: z
    .boolean()
    .optional()
    .describe('With a token: a countdown waits for the message `ready`, and leaving pauses a match against bots.'),
});

export const seatToken = z.strictObject({ token: z.string().max(200).describe("The token of the caller's seat.") });

/** What the lobby and `play` give a person before a game that will not wait for them. */
export const COUNTDOWN_MS = 3000;

/** In a rematch each player has the next seat, and the last has the first. */
export function exchangeSides<T>(seats: readonly T[]): T[] {
  return [...seats.slice(-1), ...seats.slice(0, -1)];
}

const seatLinks = z
  .object({ token: z.string().nullable(), playUrl: z.string().nullable(), botUrl: z.string().nullable() })
  .describe('All three are null for a seat that the server or an online bot plays.');

export const createdMatch = z
  .object({ id: z.string(), watchUrl: z.string(), seats: bySeat(seatLinks) })
  .meta({ id: 'CreatedMatch' });

export const matchSummary = z
  .object({
    id: z.string(),
    game: z.string(),
    gameVersion: z.string().optional().describe("Of an operator's own game, the version that it is played by."),
    status: z.enum(['waiting', 'running', 'finished']),
    names: bySeat(z.string()),
    turn: z.int(),
    createdAt: z.string(),
    result: matchResult.nullable(),
    error: z.string().optional().describe('Why a finished match has no result.'),
  })
  .meta({ id: 'MatchSummary' });

const side = z.object({ name: z.string(), colour: z.string() });
const about = z.string();
const optionSpec = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('integer'), about, default: z.number(), min: z.number(), max: z.number() }),
  z.object({ kind: z.literal('boolean'), about, default: z.boolean() }),
  z.object({ kind: z.literal('text'), about, default: z.string() }),
  z.object({ kind: z.literal('choice'), about, default: z.string(), choices: z.array(z.string()).readonly() }),
]);

export const gameSummary = z
  .object({
    id: z.string(),
    version: z.string().optional().describe("Of an operator's own game, the version that is installed."),
    title: z.string(),
    tagline: z.string(),
    seats: z.object({ min: z.int(), max: z.int() }).describe('How many seats a match may have.'),
    sides: bySeat(side).readonly(),
    options: z.record(z.string(), optionSpec),
    maps: z.array(z.string()),
    bots: z.array(z.string()),
    tickMs: z.number(),
    realTime: z.boolean().describe('Whether turns go by without waiting for a person.'),
  })
  .meta({ id: 'Game' });

export const reservation = z
  .object({
    name: z.string(),
    sessionId: z.string(),
    roomId: z.string(),
    processId: z.string().optional(),
    publicAddress: z.string().optional(),
  })
  .meta({
    id: 'Reservation',
    description: "A place in a room. Give it to the Colyseus client's consumeSeatReservation.",
  });

export type MatchRequest = z.infer<typeof matchRequest>;
export type JoinRequest = z.infer<typeof joinRequest>;
export type CreatedMatch = z.infer<typeof createdMatch>;
export type MatchSummary = z.infer<typeof matchSummary>;
export type GameSummary = z.infer<typeof gameSummary>;
export type Reservation = z.infer<typeof reservation>;
