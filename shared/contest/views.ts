import type { BracketNode } from '../formats/format.ts';
import type { Pair, Seat } from '../game/seats.ts';
import type { MatchResult } from '../replay/result.ts';
import type { Definition } from './definition.ts';

/** What the contest routes answer with. Times are in ISO form, in UTC. */

export const PAGE_ROWS = 50;
export const MAX_UPLOAD_BYTES = 8 * 2 ** 20;

/** Told to contestants wherever they upload. */
export const WHO_READS_SOURCE =
  'Other teams cannot read your source. The organisers can: it is kept unencrypted in the database and its backups, and they can reset your password.';

export interface TeamName {
  readonly id: string;
  readonly name: string;
}

/** `house` is the reference player's team, which is in no ranking. */
export type TeamStatus = 'active' | 'withdrawn' | 'disqualified' | 'house';

export interface TeamSummary extends TeamName {
  readonly status: TeamStatus;
  readonly tags: readonly string[];
  readonly hasBot: boolean;
}

export interface Paged<Row> {
  readonly rows: readonly Row[];
  readonly more: boolean;
}

export interface ContestSummary {
  readonly id: string;
  readonly title: string;
  readonly game: string;
  readonly teams: number;
  readonly champion: TeamName | null;
  readonly onAir: boolean;
}

export interface ContestView extends ContestSummary {
  /** Only organisers are told the stages' maps. */
  readonly definition: Definition;
  readonly paused: boolean;
  readonly stages: readonly StageProgress[];
  readonly announcements: readonly { readonly id: string; readonly text: string; readonly at: string }[];
  /** The reader's own. */
  readonly team: TeamName | null;
  /** Why a team cannot be made, or a bot submitted, just now. */
  readonly noRegistration: string | null;
  readonly noSubmissions: string | null;
}

/** `closing` takes no more submissions, and is playing what is left. */
export type StageStatus = 'waiting' | 'running' | 'closing' | 'finished';

export interface StageProgress {
  readonly id: string;
  readonly status: StageStatus;
  /** It could begin, and waits for its time or for an organiser. */
  readonly ready?: boolean;
  readonly frozen?: boolean;
  /** The round that waits for an organiser to start it. */
  readonly nextRound?: number;
  readonly played?: number;
  readonly pairings?: number;
  readonly columns?: readonly string[];
}

export interface TableRow {
  readonly team: TeamName;
  /** Null for a team that has withdrawn or been disqualified. */
  readonly rank: number | null;
  /** From 0, counting the teams that are out where their results put them. */
  readonly place: number;
  readonly record: readonly [number, number, number];
  readonly merits: readonly number[];
  /** In a ladder. */
  readonly variability?: number;
  readonly history?: readonly number[];
}

export interface BracketBox extends Pick<BracketNode, 'section' | 'round'> {
  readonly label: string;
  readonly slots: Pair<(TeamName & { readonly seed: number }) | 'bye' | 'open'>;
  readonly series?: string;
  readonly winner?: Seat | null;
  readonly gamesWon?: Pair<number>;
}

export interface StageTable extends Paged<TableRow> {
  readonly columns: readonly string[];
  readonly bracket: readonly BracketBox[] | null;
}

/** `replaced`: a newer submission has taken the place of one of its two. */
export type SeriesStatus = 'pending' | 'done' | 'void' | 'replaced';

export interface SeriesSummary {
  readonly id: string;
  /** Null for an unranked scrimmage. */
  readonly stage: string | null;
  readonly label: string;
  readonly teams: Pair<TeamName>;
  /** Which of each team's submissions played. */
  readonly versions: Pair<number>;
  readonly status: SeriesStatus;
  /** It waits for the broadcast. Nothing of it is told until that has shown it. */
  readonly held: boolean;
  readonly winner?: Seat | null;
  readonly gamesWon?: Pair<number>;
  readonly games: readonly GameSummary[];
  readonly at: string;
}

export interface GameSummary {
  /** Also the id of its match, for `/api/matches/:id/replay`. */
  readonly id: string;
  /** The side that had seat 0. */
  readonly first: Seat;
  readonly result: MatchResult;
}

export interface CrossTable {
  readonly teams: readonly TeamName[];
  /** Each finished series among them. `sides` are places in `teams`. */
  readonly series: readonly { id: string; sides: Pair<number>; winner: Seat | null; gamesWon: Pair<number> }[];
}

export type SubmissionStatus = 'queued' | 'good' | 'failed';

export interface SubmissionSummary {
  readonly id: string;
  readonly version: number;
  readonly status: SubmissionStatus;
  readonly at: string;
  /** These are told to members only. */
  readonly name?: string;
  readonly author?: string;
  readonly log?: string;
}

export interface TeamView extends TeamSummary {
  readonly contest: string;
  readonly members: readonly string[];
  readonly standings: readonly (TableRow & { readonly stage: string })[];
  readonly submissions: readonly SubmissionSummary[];
  /** Whether the reader is a member. */
  readonly mine: boolean;
  readonly invitation?: string;
}

export interface QueueView {
  readonly waiting: number;
  readonly jobs: readonly {
    readonly id: string;
    readonly what: string;
    readonly running: boolean;
    readonly failures: number;
    readonly problem: string | null;
  }[];
}

export interface MapSummary {
  readonly name: string;
  readonly secret: boolean;
}

export interface Person {
  readonly id: string;
  readonly name: string;
  readonly organiser: boolean;
}

export interface TokenSummary {
  readonly id: string;
  readonly label: string;
  readonly at: string;
}
