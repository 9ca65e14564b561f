import { DECIDED_BY } from '../../../shared/broadcast/captions.ts';
import type { GameSummary, SeriesSummary } from '../../../shared/contest/views.ts';
import { numbered, OUTCOMES, outcomeOf } from '../../../shared/formats/format.ts';
import { gameRanks, inSeatOrder, inSideOrder } from '../../../shared/formats/series.ts';
import { ordinal } from '../../base/words.ts';

export function describeStatus({ status, held, games, decidedBy }: SeriesSummary): string {
  if (status === 'pending') return held ? 'Kept for the broadcast' : games.length > 0 ? 'Being played' : 'In the queue';
  if (status === 'done' && decidedBy) return `Won ${DECIDED_BY[decidedBy]}`;
  if (status === 'done') return games.length === 0 ? 'Walkover' : '';
  return status === 'void' ? 'Void' : 'No longer counts';
}

export function titleOf({ teams }: SeriesSummary): string {
  return teams.map(({ name }) => name).join(' v ');
}

/** The order in which to list the sides: more than two go by their ranks. */
export function listedSides({ teams, ranks }: SeriesSummary): number[] {
  return numbered(teams.length).sort((a, b) => (ranks ? ranks[a] - ranks[b] : 0));
}

/** How a side did: its place among many, its games won against one, or its average score alone. */
export function figureOf({ teams, ranks, gamesWon, games }: SeriesSummary, side: number): string | undefined {
  if (ranks) return ordinal(ranks[side]);
  if (teams.length > 1) return gamesWon?.[side].toString();
  const total = games.reduce((sum, { result }) => sum + result.seats[0].score, 0);
  return gamesWon && games.length > 0 ? String(Math.round((100 * total) / games.length) / 100) : undefined;
}

/** A game's scores, in the order in which the sides are listed. */
export function scoresOf(series: SeriesSummary, { first, result }: GameSummary): string {
  const seats = inSideOrder(first, result.seats, series.teams.length);
  const scores = listedSides(series).map((side) => seats[side].score);
  return scores.join(scores.length > 2 || scores.some((score) => score < 0) ? ' · ' : '–');
}

export function outcomeFor({ teams }: SeriesSummary, game: GameSummary, side: number): string {
  return teams.length === 1 ? '' : OUTCOMES[outcomeOf(gameRanks(game, teams.length), side)];
}

export function describeGame({ teams }: SeriesSummary, game: GameSummary): string {
  const { winner, reason, seats } = game.result;
  if (seats.length === 1) return 'Played alone';
  if (winner === null) return `Draw: ${reason}`;
  return `${inSeatOrder(game.first, teams)[winner]?.name ?? 'A stand-in'} wins: ${reason}`;
}
