import { type Draw, numbered, type Pairing, type Results, type Rules } from './format.ts';
import { table, tallies } from './standings.ts';

/** Each entrant plays alone in every round, and is ranked by its average score. `names` make the pairings' keys. */
export function solo(names: readonly string[], results: Results, rules: Rules): Draw {
  const { cycles: rounds = 1, carried = [], tieBreaks = [] } = rules;
  const pairings = numbered(rounds).flatMap((round) =>
    names.map((name, entrant): Pairing => {
      const [key, entrants] = [`alone ${round + 1}:${name}`, [entrant]];
      return { key, round: round + 1, entrants, decisive: false, result: results.get(key, entrants) };
    }),
  );
  const counted = [...carried, ...pairings];
  const all = tallies(names.length, counted, rules);
  for (const tally of all) tally.points = tally.games === 0 ? 0 : tally.scored / tally.games;
  const scores = all.map(({ points }) => points);
  const rest = { ...rules, tieBreaks: tieBreaks.filter((name) => name !== 'score') };
  const { columns, standings } = table(all, counted, [['score', scores]], rest);
  // Scores may be below zero, and an entrant without one must not lead them.
  const hasPlayed = ({ entrant }: { entrant: number }): boolean => all[entrant].games > 0;
  const played = standings.filter(hasPlayed);
  const placeOf = (rank: number): number => 1 + played.findIndex((other) => other.rank === rank);
  const ranked = played.map((standing) => ({ ...standing, rank: placeOf(standing.rank) }));
  const waiting = standings.filter((one) => !hasPlayed(one)).map((one) => ({ ...one, rank: played.length + 1 }));
  return { pairings, rounds, columns, standings: [...ranked, ...waiting] };
}
