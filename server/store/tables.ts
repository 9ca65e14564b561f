import type { Generated } from 'kysely';
import type {
  HouseRole,
  SeriesStatus,
  StageStatus,
  SubmissionStatus,
  TeamStatus,
  TrialOutcome,
} from '../../shared/contest/views.ts';
import type { Section } from '../../shared/formats/format.ts';
import type { BotTables } from './bot-tables.ts';

/** Only text, integers and bytes are stored, so that both databases, and a backup, hold the very same values. */
type Time = string;
/** Read through json-columns.ts. */
type Json = string;
type Flag = 0 | 1;

export interface Tables extends BotTables {
  /** Casual matches. */
  matches: { id: string; finished_at: Time; summary: Json };
  /** Apart from `matches`, so that listing those reads no replay. */
  replays: { match_id: string; bytes: Uint8Array };
  /** Every version of the operator's own games that a server has had installed. */
  game_versions: { key: string; bundle: Json };
  settings: { name: string; value: string };

  /** These four are Better Auth's. */
  user: { id: string; name: string; email: string; emailVerified: Flag; createdAt: Time; updatedAt: Time };
  session: { userId: string; createdAt: Time; expiresAt: Time };
  /** A way to sign in: a password, or a provider's subject. */
  account: { id: string; userId: string; providerId: string; accountId: string; createdAt: Time; updatedAt: Time };
  verification: { expiresAt: Time };
  /** Only for those who have a real mail address, or have been banned. */
  profiles: { person: string; email: string | null; banned: Generated<Flag> };
  audit: {
    id: string;
    at: Time;
    person: string;
    actor: string;
    action: string;
    details: Json;
    /** The entry's words, evened out for searching. */
    folded: string;
    finished: Flag;
  };
  organisers: { person: string };
  /** One-time links and API tokens. */
  passes: {
    id: string;
    fingerprint: string;
    kind: 'organiser' | 'invitation' | 'password' | 'token';
    person: string | null;
    label: string;
    created_at: Time;
  };
  /** Attempts to sign in that have not succeeded. */
  guesses: { id: string; name: string; address: string; at: Time };

  contests: {
    id: string;
    definition: Json;
    /** Of an operator's own game, the version by which its next games are played. */
    game_version: string | null;
    seed: string;
    paused: Flag;
    /** Counts every change. Raising it is how a transaction takes the contest's lock. */
    revision: number;
    /** Counts the changes that people make: to the definition, the teams or the maps. */
    edition: number;
    /** The latest revision that a coordinator has acted on. */
    settled: number;
    /** When a coordinator must make another pass, even if nothing changes. */
    due_at: Time | null;
    champion: string | null;
    created_at: Time;
  };
  stages: {
    contest: string;
    id: string;
    status: StageStatus;
    /** An organiser has asked for it to start. */
    ordered: Flag;
    /** Submissions made after this take no part. */
    cutoff: Time | null;
    /** Its entrants: the ids of their submissions in seeding order, once those are settled. */
    field: Json | null;
    /** What its seeding rested on. */
    snapshot: Json | null;
    /** In a stage played round by round, the last round that may be played. */
    released: number;
    progress: Json;
    bracket: Json | null;
  };
  standings: { contest: string; stage: string; team: string; position: number; entry: Json };
  teams: {
    id: string;
    contest: string;
    /** From 1 in each contest. Pairings are named by it, so that a contest's seed settles its games. */
    number: number;
    name: string;
    /** The name with case and spacing evened out. */
    folded: string;
    tags: Json;
    status: TeamStatus;
    /** Set if it is the organisers' own bot. The reference player has the status `house` instead. */
    house: HouseRole | null;
    invitation: string;
    /** Its latest good one. */
    submission: string | null;
  };
  members: { contest: string; person: string; team: string };
  submissions: {
    id: string;
    contest: string;
    team: string;
    version: number;
    name: string;
    author: string;
    /** A built-in bot's name, in place of a source. */
    builtin: string | null;
    /** An online bot's folded name, in place of a source. */
    online_bot: string | null;
    overrides: Json;
    resets: Flag;
    status: SubmissionStatus;
    /** Null if it was not tried. */
    trial: TrialOutcome | null;
    log: string;
    revision: number;
    created_at: Time;
  };
  /** A zip. */
  sources: { submission: string; bytes: Uint8Array };
  maps: { contest: string; name: string; text: string; secret: Flag };
  series: {
    id: string;
    contest: string;
    /** Empty for an unranked scrimmage. */
    stage: string;
    key: string;
    round: number;
    /** For display only. */
    label: string;
    /** Whether a team asked for it. */
    challenge: Generated<Flag>;
    /** Its part of the bracket, if its stage has one. */
    section: Section | null;
    terms: Json;
    status: SeriesStatus;
    held: Flag;
    /** Written only when anyone may know it. */
    result: Json | null;
    revision: number;
    changed_at: Time;
  };
  /** The teams of a series. */
  sides: {
    series: string;
    /** From 0. In a challenge, side 0 asked for it. */
    side: number;
    team: string;
    submission: string;
    /** Its series', so that one index lists a team's latest. */
    revision: number;
  };
  games: {
    id: string;
    series: string;
    number: number;
    first: number;
    game_version: string | null;
    result: Json;
    /** By side. */
    memories: Json | null;
    shown: Flag;
    finished_at: Time;
  };
  recordings: { game: string; replay: Uint8Array };
  /** What a side's bot wrote in a game, gzipped. */
  logs: { game: string; side: number; bytes: Uint8Array };
  /** The durable queue. A job has the id of the submission to build or the series to play. */
  jobs: {
    id: string;
    /** `online` is a series with an online bot. */
    kind: 'build' | 'series' | 'online';
    /** Of the server that is playing an `online` job. */
    lease: string | null;
    contest: string;
    priority: number;
    round: number;
    failures: number;
    problem: string | null;
    not_before: Time;
  };
  announcements: { id: string; contest: string; text: string; created_at: Time };

  broadcasts: {
    contest: string;
    on_air: Flag;
    desk: Json;
    /** The series that is being shown. */
    showing: string | null;
    /** The server that produces it, for as long as it keeps renewing its lease. */
    owner: string;
    lease_until: Time;
    /** The latest packet's number, and what a viewer who joins after it is sent. */
    seq: number;
    keyframe: Uint8Array | null;
  };
  /** A broadcast's logos, as PNG. */
  images: { contest: string; id: string; bytes: Uint8Array; created_at: Time };
  /** The packets of the game on air. `moves` are those that the packet shows, for resuming after a crash. */
  tape: {
    contest: string;
    seq: number;
    take: number;
    packet: Uint8Array;
    fixture: string;
    moves: Json;
  };

  /** Rows that referred to nothing when the foreign keys were added, each with its table's name. Nothing reads them. */
  orphans: { source: string; content: Json };
}
