import { plural } from '../base/text.ts';
import { leader, type Pair, ranksOf } from '../game/seats.ts';
import type { MatchResult } from '../replay/result.ts';
import { type Decider, numbered, outcomeOf, ranksIn, type SeriesResult } from './format.ts';

/** How many tie-break games a series has at most, if its rules do not say. */
const EXTRA_GAMES = 6;

/** Best of so many games, each on a new map; or so many maps, each from every seat. */
export type SeriesShape = { readonly bestOf: number } | { readonly maps: number };

export interface SeriesRules {
  readonly shape: SeriesShape;
  /** How many entrants play, if not two. */
  readonly sides?: number;
  /** Whether it must have a winner. Only a series of two can. */
  readonly decisive: boolean;
  /** The side that takes seat 0 in the first game. They take turns after that. */
  readonly opener: number;
  /** The side that goes through if nothing else decides. */
  readonly favourite: number;
  /** Whether the total score is asked before that. */
  readonly scoreDecides?: boolean;
  /** The most tie-break games. Without it, a best-of series also goes on while its leader lacks a majority. */
  readonly extraGames?: number;
}

export interface Fixture {
  /** From 0. */
  readonly number: number;
  /** Counts the series' maps from 0. */
  readonly board: number;
  /** The side in seat 0. The others follow it in their order, going round. */
  readonly first: number;
}

export interface PlayedGame {
  readonly first: number;
  readonly result: MatchResult;
}

export function describeShape(shape: SeriesShape, sides = 2): string {
  if ('maps' in shape && sides > 1)
    return `${plural(shape.maps, 'map')}, from ${sides === 2 ? 'both sides' : 'every seat'}`;
  const games = 'maps' in shape ? shape.maps : shape.bestOf;
  if (games === 1) return 'One game';
  return sides === 2 ? `Best of ${games}` : `${games} games`;
}

/** Turns a list by side into a list by seat. */
export function inSeatOrder<T>(first: number, bySide: readonly T[]): T[] {
  return [...bySide.slice(first), ...bySide.slice(0, first)];
}

/** Turns a list by seat into a list by side. Seats beyond the sides are the stand-ins', and are left out. */
export function inSideOrder<T>(first: number, bySeat: readonly T[], sides: number): T[] {
  return inSeatOrder(sides - first, bySeat.slice(0, sides));
}

/** Turns a pair by side into a pair by seat, and the reverse. */
export function exchanged<T>(first: number, [a, b]: Pair<T>): Pair<T> {
  return first === 0 ? [a, b] : [b, a];
}

/** For each value, 1 plus the number that are larger. */
function ranksBy(values: readonly number[]): number[] {
  return values.map((value) => 1 + values.filter((other) => other > value).length);
}

/** How the sides came in a game, among themselves. */
export function gameRanks({ first, result }: PlayedGame, sides: number): number[] {
  const scores = result.seats.map(({ score }) => score);
  const isByScore = !result.seats.some(({ resigned }) => resigned);
  const ranks = isByScore ? ranksOf(scores, result.winner) : result.seats.map(({ rank }) => rank);
  return ranksBy(inSideOrder(first, ranks, sides).map((rank) => -rank));
}

export function gamesWon(games: readonly PlayedGame[], sides = 2): number[] {
  const all = games.map((game) => gameRanks(game, sides));
  return numbered(sides).map((side) => all.filter((ranks) => outcomeOf(ranks, side) === 0).length);
}

/** `win` for each rival that a side beat, and `draw` for each that it tied with. */
export function rankPoints(ranks: readonly number[], side: number, win = 2, draw = 1): number {
  const rivals = ranks.toSpliced(side, 1);
  return rivals.reduce((sum, rank) => sum + (rank > ranks[side] ? win : rank === ranks[side] ? draw : 0), 0);
}

/** What orders the sides of a series of more than two. */
export function gamePoints(games: readonly PlayedGame[], sides: number): number[] {
  const all = games.map((game) => gameRanks(game, sides));
  return numbered(sides).map((side) => all.reduce((sum, ranks) => sum + rankPoints(ranks, side), 0));
}

/** The most games before any tie-break. */
export function regularGames({ shape, sides = 2 }: SeriesRules): number {
  return 'bestOf' in shape ? shape.bestOf : sides * shape.maps;
}

/** The most games after those. A map is always played from both sides. */
export function tieBreakGames({ shape, decisive, extraGames = EXTRA_GAMES }: SeriesRules): number {
  if (!decisive) return 0;
  return 'bestOf' in shape ? extraGames : extraGames + (extraGames % 2);
}

/** The game to play after these, or nothing if the series is over. */
export function nextFixture(rules: SeriesRules, games: readonly PlayedGame[]): Fixture | undefined {
  const { shape, sides = 2, opener, extraGames } = rules;
  const regular = regularGames(rules);
  const most = regular + tieBreakGames(rules);
  const number = games.length;
  const first = (opener + number) % sides;
  const won = gamesWon(games, sides);
  if ('bestOf' in shape) {
    const isWon = sides === 2 && Math.max(...won) > shape.bestOf / 2;
    const isLed = extraGames !== undefined && number >= regular && leader(won) !== null;
    return isWon || isLed || number >= most ? undefined : { number, board: number, first };
  }
  const goesOn = leader(won) === null && number < most;
  return number < regular || number % sides > 0 || goesOn
    ? { number, board: Math.floor(number / sides), first }
    : undefined;
}

export function seriesResult(rules: SeriesRules, games: readonly PlayedGame[]): SeriesResult {
  const { sides = 2 } = rules;
  const sum = (of: (result: MatchResult, seat: number) => number): number[] =>
    numbered(sides).map((side) =>
      games.reduce((total, { first, result }) => total + of(result, (side - first + sides) % sides), 0),
    );
  const names = Object.keys(games[0]?.result.figures ?? {});
  const totals = {
    games: games.length,
    scores: sum(({ seats }, seat) => seats[seat].score),
    faults: sum(({ seats }, seat) => Number(seats[seat].verdict !== 'ok')),
    figures: Object.fromEntries(names.map((name) => [name, sum(({ figures }, seat) => figures?.[name][seat] ?? 0)])),
  };
  const won = gamesWon(games, sides);
  if (sides !== 2) return { ...rankedResult(ranksBy(gamePoints(games, sides)), won), totals };
  const result = { winner: leader(won), gamesWon: won, totals };
  if (!rules.decisive) return result;
  if (result.winner !== null) return games.length > regularGames(rules) ? { ...result, decidedBy: 'games' } : result;
  const topScorer = rules.scoreDecides ? leader(totals.scores) : null;
  return { ...result, winner: topScorer ?? rules.favourite, decidedBy: topScorer === null ? 'seed' : 'score' };
}

/** The tie-break that settled a series, if one did. A level result that was stored without it went to the better seed. */
export function deciderOf({ decidedBy, winner, gamesWon: won, totals }: SeriesResult): Decider | undefined {
  const isLevel = totals !== undefined && won.length === 2 && won[0] === won[1];
  return decidedBy ?? (isLevel && winner !== null ? 'seed' : undefined);
}

function rankedResult(ranks: readonly number[], won: readonly number[]): SeriesResult {
  const first = ranks.indexOf(1);
  return { winner: outcomeOf(ranks, first) === 0 ? first : null, gamesWon: won, ...(ranks.length > 2 && { ranks }) };
}

/** The result of a series that too few sides are left to play. */
export function walkover(present: readonly boolean[], decisive: boolean): SeriesResult {
  const none = present.map(() => 0);
  if (decisive) return { winner: present[0] ? 0 : 1, gamesWon: none };
  return present.length === 1 ? { winner: null, gamesWon: none } : rankedResult(ranksBy(present.map(Number)), none);
}

/** Widens the result of those who were present to a whole group, in which the absent share last place. */
export function withAbsentees(result: SeriesResult, present: readonly boolean[]): SeriesResult {
  if (present.every(Boolean)) return result;
  const widened = (values: readonly number[], absent = 0): number[] => {
    const left = [...values];
    return present.map((isPresent) => (isPresent ? (left.shift() ?? absent) : absent));
  };
  const { totals, gamesWon: won } = result;
  return {
    ...rankedResult(widened(ranksIn(result), won.length + 1), widened(won)),
    totals: totals && {
      games: totals.games,
      scores: widened(totals.scores),
      faults: widened(totals.faults),
      figures: Object.fromEntries(Object.entries(totals.figures).map(([name, sums]) => [name, widened(sums)])),
    },
  };
}
