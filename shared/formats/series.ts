import { plural } from '../base/text.ts';
import { leader, opponent, type Pair, perSeat, SEATS, type Seat } from '../game/seats.ts';
import type { MatchResult } from '../replay/result.ts';
import type { SeriesResult } from './format.ts';

/** A series that needs a winner goes on for up to this many more games. */
const EXTRA_GAMES = 6;

/** Best of so many games, each on a new map; or so many maps, each from both sides. */
export type SeriesShape = { readonly bestOf: number } | { readonly maps: number };

export interface SeriesRules {
  readonly shape: SeriesShape;
  /** Whether it must have a winner. */
  readonly decisive: boolean;
  /** The side that takes seat 0 in the first game. They take turns after that. */
  readonly opener: Seat;
  /** The side that goes through if nothing else decides. */
  readonly favourite: Seat;
  /** Whether the total score is asked before that. */
  readonly scoreDecides?: boolean;
}

export interface Fixture {
  /** From 0. */
  readonly number: number;
  /** Counts the series' maps from 0. */
  readonly board: number;
  /** The side in seat 0. */
  readonly first: Seat;
}

export interface PlayedGame {
  readonly first: Seat;
  readonly result: MatchResult;
}

export function describeShape(shape: SeriesShape): string {
  if ('maps' in shape) return `${plural(shape.maps, 'map')}, from both sides`;
  return shape.bestOf === 1 ? 'One game' : `Best of ${shape.bestOf}`;
}

/** Turns a pair by seat into a pair by side, and the reverse. */
export function rearranged<T>(first: Seat, pair: readonly T[]): Pair<T> {
  return [pair[first], pair[opponent(first)]];
}

export function gamesWon(games: readonly PlayedGame[]): Pair<number> {
  return perSeat((side) => games.filter(({ first, result }) => result.winner === (side === first ? 0 : 1)).length);
}

/** The game to play after these, or nothing if the series is over. */
export function nextFixture(
  { shape, decisive, opener }: SeriesRules,
  games: readonly PlayedGame[],
): Fixture | undefined {
  const number = games.length;
  const first = number % 2 === 0 ? opener : opponent(opener);
  const won = gamesWon(games);
  if ('bestOf' in shape) {
    const isWon = Math.max(...won) > shape.bestOf / 2;
    return isWon || number >= shape.bestOf + (decisive ? EXTRA_GAMES : 0)
      ? undefined
      : { number, board: number, first };
  }
  const goesOn = decisive && leader(won) === null && number < 2 * shape.maps + EXTRA_GAMES;
  return number < 2 * shape.maps || number % 2 === 1 || goesOn
    ? { number, board: Math.floor(number / 2), first }
    : undefined;
}

export function seriesResult(rules: SeriesRules, games: readonly PlayedGame[]): SeriesResult {
  const sum = (of: (result: MatchResult, seat: Seat) => number): Pair<number> =>
    perSeat((side) =>
      games.reduce((total, { first, result }) => total + of(result, rearranged(first, SEATS)[side]), 0),
    );
  const names = Object.keys(games[0]?.result.figures ?? {});
  const totals = {
    games: games.length,
    scores: sum(({ seats }, seat) => seats[seat].score),
    faults: sum(({ seats }, seat) => Number(seats[seat].verdict !== 'ok')),
    figures: Object.fromEntries(names.map((name) => [name, sum(({ figures }, seat) => figures?.[name][seat] ?? 0)])),
  };
  const won = gamesWon(games);
  const tieBreak = rules.decisive ? ((rules.scoreDecides ? leader(totals.scores) : null) ?? rules.favourite) : null;
  return { winner: leader(won) ?? tieBreak, gamesWon: won, totals };
}
