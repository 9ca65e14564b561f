import type { Game, Moment, SeatRange, Side, Sight } from './contract.ts';
import type { OptionSpecs, Options } from './options.ts';
import type { Random } from './random.ts';
import type { Viewer } from './seats.ts';

/** The default export of a `game.ts`. States, sights and moves are JSON values. See docs/adding-a-game.md. */
export interface Rules<State = unknown, Seen = unknown, Move = unknown, Map = unknown> {
  /** Lower-case letters, digits and hyphens. It names the game in commands, addresses and replays. */
  readonly id: string;
  readonly title: string;
  /** From 1 to 8. */
  readonly seats: SeatRange;

  start(setup: RulesSetup<Map>): State;
  /** The seats that move in the next turn; none once the game is over. */
  toMove(state: State): readonly number[];
  /** Plays one turn, in place. A seat's move is null if it was not to move, was late, is out, or broke `legalMoves`. */
  step(state: State, moves: (Move | null)[], random: Random): void;
  /** All that the viewer may know. It is copied, so it may refer to parts of the state. */
  sight(state: State, viewer: Viewer): Seen;
  /** One for each seat. Higher is better. */
  scores(state: State): readonly number[];

  /** Without it, `step` is given whatever JSON a bot sends, and the derived bots make no move. */
  legalMoves?(sight: Seen, seat: number): readonly Move[];
  /** A whole state that fits a seat's sight, with what is hidden made up, for the derived bots to search from. */
  guess?(sight: Seen, seat: number, random: Random): State;
  /** The latest turn in words, for the event log. */
  narrate?(sight: Seen): readonly (string | Moment)[];
  /** How likely each seat is to win, in any unit, from the sight of `'all'`. Without it, the scores decide. */
  chances?(sight: Seen): readonly number[];
  /** The number of turns after which the game ends at the latest, for "Turn 9 of 150". `turn` counts those played. */
  lastTurn?(sight: Seen, turn: number): number | undefined;

  /** One sentence for the lobby. */
  readonly tagline?: string;
  /** The seats' names and colours, as far as they are to differ from the usual ones. */
  readonly sides?: readonly (string | Partial<Side>)[];
  readonly options?: OptionSpecs;
  /** The time for a move in tournament mode: 1,000 ms, and 5,000 ms for the first, unless given. */
  readonly clock?: { readonly moveMs?: number; readonly firstMoveMs?: number; readonly cpuSeconds?: number };
  /** How long a turn lasts in a room: 500 ms unless given. */
  readonly tickMs?: number;
  /** What a bot may use in the sandbox: 256 MB unless given. */
  readonly memoryMb?: number;
  /** Set when the scores tell no secret, so that pages may show them before the end. */
  readonly publicScores?: boolean;
  /** Set when everyone may know whose turn it is, so that pages can say. */
  readonly publicTurns?: boolean;
  /** Set when every viewer has the same sight, so that pages offer no choice of view. */
  readonly hidesNothing?: boolean;
  /** House bots, each played as `builtin:NAME`. One named `idle`, `random` or `strong` replaces the derived bot. */
  readonly bots?: Readonly<Record<string, HouseBot<Seen, Move>>>;

  /** The text of each map by its name, beside those in the `maps` folder. */
  readonly maps?: Readonly<Record<string, string>>;
  /** Turns a map's text into the JSON value that `start` is given. It throws an error to refuse the map. */
  readMap?(text: string): Map;
  /** The text of a new map. */
  generateMap?(random: Random): string;
}

export interface RulesSetup<Map = unknown> {
  /** How many seats there are. */
  readonly seats: number;
  readonly random: Random;
  readonly options: Options;
  /** The map's text, or what `readMap` made of it. It is the empty text in a game without maps. */
  readonly map: Map;
}

/** `memory` starts empty, and is the bot's own for one match. It is declared as a method so that any rules are `Rules`. */
export type HouseBot<Seen = unknown, Move = unknown> = {
  move(sight: Seen, seat: number, random: Random, memory: Record<string, unknown>): Move | null;
}['move'];

/** The author's sight, with what the host adds. Its `scores` are empty for as long as they are secret. */
export interface OwnSight<Seen = unknown> extends Sight {
  /** Null for the public and the all-seeing view. */
  readonly seat: number | null;
  readonly sight: Seen;
  readonly seats: number;
  /** Who is to move can tell a secret, so without `publicTurns` a seat learns only of itself, and the public of nobody. */
  readonly toMove: readonly number[];
  readonly over: boolean;
  /** The viewer's own illegal moves of the latest turn. */
  readonly refused: readonly Refused[];
}

export interface Refused {
  readonly seat: number;
  readonly move: string;
}

export interface OwnState<State = unknown> {
  readonly state: State;
  readonly random: Random;
  readonly seats: number;
  readonly alerts: number[];
  turn: number;
  toMove: readonly number[];
  refused: readonly Refused[];
}

export interface OwnParts<State = unknown, Seen = unknown, Move = unknown> {
  map: unknown;
  options: Options;
  state: OwnState<State>;
  sight: OwnSight<Seen>;
  move: Move | null;
}

/** What a game's folder adds to its rules. */
export interface GameSource {
  /** A hash of all that the folder holds for playing and showing the game. */
  readonly version: string;
  readonly maps: Readonly<Record<string, string>>;
  /** The text of `rules.md`. */
  readonly guide?: string;
  readonly hasView: boolean;
}

/** A game that is derived from `Rules`. */
export interface OwnGame<State = unknown, Seen = unknown, Move = unknown> extends Game<OwnParts<State, Seen, Move>> {
  readonly rules: Rules<State, Seen, Move>;
  readonly source?: GameSource;
  chances(sight: OwnSight<Seen>): number[];
}

export function isOwnGame(game: Game): game is OwnGame {
  return 'rules' in game;
}

/** A game's rules threw, hung or gave something impossible. No bot is to blame. */
export class RulesError extends Error {
  override readonly name = 'RulesError';
}
