import { z } from 'zod';
import type { Side } from '../game/contract.ts';
import type { OptionSpecs } from '../game/options.ts';
import type { Pair } from '../game/seats.ts';
import type { MatchResult } from '../replay/result.ts';
import type { Status } from './room.ts';

const seatRequest = z.union(
  [
    z.strictObject({ bot: z.string().max(200) }),
    z.strictObject({ remote: z.literal(true), name: z.string().trim().min(1).max(40).optional() }),
  ],
  'a seat is { "bot": "builtin:NAME" }, { "bot": "local:NAME" } or { "remote": true }',
);

export const matchRequest = z.strictObject({
  game: z.string().max(100),
  map: z.string().max(200).optional(),
  mapText: z.string().optional(),
  seed: z.union([z.number(), z.string()], 'a seed is a number or a decimal string').optional(),
  options: z
    .record(z.string(), z.union([z.number(), z.boolean(), z.string()], 'an option is a number, a boolean or a string'))
    .optional(),
  tickMs: z.number().min(0).max(60_000).optional(),
  moveMs: z.number().min(1).max(600_000).optional(),
  countdownMs: z.number().min(0).max(10_000).optional(),
  open: z.boolean().optional(),
  seats: z.tuple([seatRequest, seatRequest], 'a match needs a list of two seats'),
});

export const joinRequest = z.strictObject({
  token: z.string().max(200).nullish(),
  /** Whose eyes a spectator of an open match looks through. */
  view: z.literal([0, 1, 'all']).optional(),
  /** The key of whoever started the match from the command line, who may read its bots' logs. */
  key: z.string().max(200).optional(),
});

/** What the lobby and `play` give a person before a game that will not wait for them. */
export const COUNTDOWN_MS = 3000;

export type MatchRequest = z.infer<typeof matchRequest>;
export type JoinRequest = z.infer<typeof joinRequest>;

/** All three are null for a seat that the server plays itself. */
export interface SeatLinks {
  readonly token: string | null;
  readonly playUrl: string | null;
  readonly botUrl: string | null;
}

export interface CreatedMatch {
  readonly id: string;
  readonly watchUrl: string;
  readonly seats: Pair<SeatLinks>;
}

/** What anyone may know about a match. */
export interface MatchSummary {
  readonly id: string;
  readonly game: string;
  readonly status: Status;
  readonly names: Pair<string>;
  readonly turn: number;
  readonly createdAt: string;
  readonly result: MatchResult | null;
  /** Why a finished match has no result. */
  readonly error?: string;
}

export interface GameSummary {
  readonly id: string;
  readonly title: string;
  readonly tagline: string;
  readonly sides: Readonly<Pair<Side>>;
  readonly options: OptionSpecs;
  readonly maps: readonly string[];
  readonly bots: readonly string[];
  readonly tickMs: number;
  /** Whether turns go by without waiting for a person. */
  readonly realTime: boolean;
}
