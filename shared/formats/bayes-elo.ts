import { opponent, SEATS } from '../game/seats.ts';
import { numbered, type Pairing, ranksIn } from './format.ts';

const ITERATIONS = 200;
/** The prior: everyone has also drawn this many games with an average opponent. It keeps a clean sweep finite. */
const PRIOR_GAMES = 2;

interface Encounter {
  readonly entrants: readonly number[];
  readonly games: number;
  readonly gamesWon: readonly number[];
}

/** A series of more than two counts as one game between every two of its sides. */
function encountersIn({ entrants, result }: Pairing): Encounter[] {
  if (!result) return [];
  const { gamesWon, totals } = result;
  if (entrants.length === 2) return [{ entrants, games: totals?.games ?? gamesWon[0] + gamesWon[1], gamesWon }];
  const ranks = ranksIn(result);
  return entrants.flatMap((entrant, side) =>
    entrants.slice(0, side).map((rival, other) => ({
      entrants: [entrant, rival],
      games: 1,
      gamesWon: [Number(ranks[side] < ranks[other]), Number(ranks[other] < ranks[side])],
    })),
  );
}

/**
 * The most probable Elo ratings given the single games of these pairings, around 0 and to a tenth of a
 * point. They are found by Hunter's minorisation-maximisation, so the order of the games plays no part.
 */
export function bayesElo(entrantCount: number, pairings: readonly Pairing[]): number[] {
  const won = numbered(entrantCount).map(() => PRIOR_GAMES / 2);
  const played = pairings.flatMap(encountersIn);
  for (const { entrants, games, gamesWon } of played)
    for (const side of SEATS) won[entrants[side]] += (games + gamesWon[side] - gamesWon[opponent(side)]) / 2;

  let strengths = won.map(() => 1);
  for (let iteration = 0; iteration < ITERATIONS; iteration++) {
    const exposure = strengths.map((strength) => PRIOR_GAMES / (strength + 1));
    for (const { entrants, games } of played) {
      const share = games / (strengths[entrants[0]] + strengths[entrants[1]]);
      for (const entrant of entrants) exposure[entrant] += share;
    }
    strengths = won.map((wins, entrant) => wins / exposure[entrant]);
  }
  // biome-ignore lint/plugin: no replay depends on a rating, and the last bit is rounded away
  return strengths.map((strength) => Math.round(4000 * Math.log10(strength)) / 10 + 0);
}
