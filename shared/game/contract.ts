import type { Layout } from './layout.ts';
import type { OptionSpecs, Options } from './options.ts';
import type { Random } from './random.ts';
import type { BySeat, Pair, Viewer } from './seats.ts';

/**
 * What one viewer knows at one moment, the events of the latest turn included. It is plain data,
 * built from nothing, and never changed afterwards: two sights may share a part that did not change.
 */
export interface Sight {
  readonly turn: number;
  readonly scores: readonly number[];
}

/** The five types that a game is made of. Outside the game's own folders they are opaque. */
export interface Parts {
  map: unknown;
  options: Options;
  state: unknown;
  sight: Sight;
  move: unknown;
}

/**
 * The contract between a game and everything that hosts it. See docs/shipped-games.md.
 * `S` is the type of its seats: `Seat` for a game that always has two.
 */
export interface Game<P extends Parts = Parts, S extends number = number> {
  readonly id: string;
  readonly title: string;
  /** One sentence for the lobby. */
  readonly tagline: string;
  /** How many seats a match may have, where that is not always two. */
  readonly seats?: SeatRange;
  /** One for each seat of the largest match. */
  readonly sides: Readonly<BySeat<Side, S>>;
  /** Tells apart the edits of a game that was loaded from a folder. */
  readonly version?: string;
  /** Goes up with every rule fix. `start` is told which version to play, so old replays hold. */
  readonly rulesVersion: number;
  readonly options: OptionSpecs<P['options']>;
  readonly maps: MapFormat<P['map']>;

  start(setup: Setup<P>): P['state'];
  /** The seats that move in the next step; none once the game is over. */
  toMove(state: P['state']): readonly S[];
  /** Changes the state in place. A seat that is not to move, or that missed its move, gives null. */
  step(state: P['state'], moves: BySeat<P['move'] | null, S>): void;
  sight(state: P['state'], viewer: Viewer<S>): P['sight'];
  clone(state: P['state']): P['state'];
  /** How many of the game's own rounds or ticks are complete. One may take many steps. */
  turn(state: P['state']): number;
  outcome(state: P['state']): Outcome<S>;
  /** The state as text. Replays store its hash, so it must never change within a rules version. */
  digest(state: P['state']): string;
  /** The latest turn's events in words, for the event log. */
  narrate(sight: P['sight']): Moment<S>[];
  /** Each seat's expected share of the win, from the all-seeing sight alone. They add up to 1, and a draw is shared. */
  chances?(sight: P['sight']): BySeat<number, S>;
  /** The turn at which time is up, where the game has one. It takes any viewer's sight. */
  lastTurn?(sight: P['sight']): number | undefined;

  /** Set when every viewer sees the whole field, so that pages offer no choice of view. */
  readonly hidesNothing?: boolean;
  readonly layout: Layout<P['sight']>;
  readonly notation: Notation<P['move']>;
  readonly wire: Wire<P, S>;
  readonly clock: Clock;
  /** Present where the CPU time for a whole match depends on its options. It replaces `clock.cpuSeconds`. */
  cpuSeconds?(sight: P['sight']): number;
  /** How long a turn lasts in a room, unless the match asks for another pace. */
  readonly tickMs: number;
  /** What a bot may use in the sandbox, where that is not the usual 256 MB. */
  readonly memoryMb?: number;
  readonly bots: Readonly<Record<'idle' | 'random' | 'strong', Bot<P, S>> & Record<string, Bot<P, S>>>;
  /** Reads the original contest's own replay files, which hold states rather than moves. */
  readonly originalReplays?: { recognises(bytes: Uint8Array): boolean; read(bytes: Uint8Array): P['sight'][] };
  /** What an author can do to a match that they watch in practice mode. */
  readonly debugger?: Debugger<P>;
  /** Present in games whose moves could overfill a replay: one seat's share of it. */
  allowance?(): Allowance<P['move']>;
  /** Present in games that do not wait for people: makes moves out of their standing orders. */
  pilot?(seat: S): Pilot<P>;
}

export interface SeatRange {
  readonly min: number;
  readonly max: number;
}

export interface Side {
  readonly name: string;
  /** A CSS colour that reads well on a dark page. */
  readonly colour: string;
}

export interface Setup<P extends Pick<Parts, 'map' | 'options'> = Parts> {
  readonly map: P['map'];
  readonly options: P['options'];
  readonly seed: bigint;
  readonly rulesVersion: number;
  /** How many seats there are. A game that always has two need not be told. */
  readonly seats?: number;
  /** What each side kept from the previous game of a series. */
  readonly memories?: Pair<string>;
}

export interface Outcome<S extends number = number> {
  /** With other than two seats, it is the only one with the highest score. */
  readonly winner: S | null;
  /** A phrase that follows "wins:" or "Draw:", such as "higher score". */
  readonly reason: string;
  readonly scores: BySeat<number, S>;
  /** How many commands of each seat the rules cancelled. */
  readonly alerts: BySeat<number, S>;
  /** What each side keeps for the next game of a series. */
  readonly memories?: Pair<string>;
  /** Further figures that a contest may rank by. */
  readonly figures?: Readonly<Record<string, BySeat<number, S>>>;
}

export interface Moment<S extends number = number> {
  readonly seat: S | null;
  /** A `highlight` is worth an audience's attention; an `alert` explains a cancelled command. */
  readonly kind: 'highlight' | 'detail' | 'alert';
  readonly text: string;
}

export interface MapFormat<Map> {
  /** The game's maps, where they are not files in Ringside's own `maps` folder. */
  readonly listed?: { readonly name: string; readonly text: string }[];
  /** Takes text with LF line ends. Throws an InputError that names the line. */
  read(text: string): Map;
  /** Why a readable map is unfit for a contest. It still plays locally, with these as warnings. */
  flaws(map: Map): string[];
  /** The text of a new map without flaws. */
  generate(random: Random): string;
  /** The seed to use when a match names none, for maps that carry one. */
  seedOf?(map: Map): bigint;
  /** The shipped map to use when a match names none. Without this, the seed picks one. */
  defaultFor?(options: Options): string;
}

/** A move as text: in replays, from a browser, and in the debugger. */
export interface Notation<Move> {
  write(move: Move): string;
  /** Throws an InputError on text that is no move. */
  read(text: string): Move;
}

/** How a game talks to bots. An encoder and a decoder each serve one connection. */
export interface Wire<P extends Parts = Parts, S extends number = number> {
  /** Whether a websocket carries it in binary frames rather than text frames. */
  readonly binary: boolean;
  encoder(seat: S): Encoder<P['sight']>;
  /** `log` takes the lines for the bot's log, in a wire that carries those beside the moves. */
  decoder(seat: S, log?: (line: string) => void): Decoder<P['move']>;
  /** Sent after the last turn, before the bot's input is closed. */
  readonly farewell?: string | Uint8Array;
  /** How long a bot gets to exit by itself afterwards. */
  readonly exitMs: number;
  /** Given to a bot's process in tournament mode. */
  readonly tournamentArguments?: readonly string[];
}

export interface Encoder<S> {
  encode(sight: S): string | Uint8Array;
}

export interface Decoder<Move> {
  /** Takes output split at any byte and gives the replies it completes. May throw an InputError. */
  decode(bytes: Uint8Array): Move[];
  /** The first line so far that looks like no part of a reply, such as a library's greeting. */
  readonly stray?: string;
}

/** The rule book's time limits, which apply in tournament mode. */
export interface Clock {
  readonly moveMs: number;
  readonly firstMoveMs: number;
  /** For a whole match, where that is not the usual 600. */
  readonly cpuSeconds?: number;
  /**
   * What becomes of a late reply. `discard`: a reply belongs to the state it answers, and a bot that
   * owes one is sent no other. `latch`: the last reply of a turn counts, whichever state it answers.
   * `crash`: the seat is out for good.
   */
  readonly late: 'discard' | 'latch' | 'crash';
}

/** A built-in bot. It knows its own sights and nothing else; its randomness comes from the seed. */
export interface Bot<P extends Parts = Parts, S extends number = number> {
  create(seat: S, random: Random): Brain<P>;
}

export interface Brain<P extends Parts = Parts> {
  move(sight: P['sight']): P['move'];
}

export interface Pilot<P extends Parts = Parts> {
  /** Takes a message from the person's controls. Throws an InputError on one that it cannot read. */
  order(text: string): void;
  /** Called at the last moment of each of the seat's steps. Null is a missed move. */
  move(sight: P['sight']): P['move'] | null;
}

export interface Allowance<Move> {
  /** Gives the move as it is to be played and recorded. Throws an InputError once the share is spent. */
  admit(move: Move): Move;
}

export interface Debugger<P extends Parts = Parts> {
  /** Whether a bot asked for a pause in the latest turn. It is given the full view. */
  pausesAt(sight: P['sight']): boolean;
  /** The label of the input in which a setting is typed. */
  readonly settingLabel: string;
  /** May change only what bots are told, never the digest, as replays do not record it. May throw an InputError. */
  set(state: P['state'], text: string): void;
}
