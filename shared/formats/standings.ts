import { opponent, SEATS } from '../game/seats.ts';
import { type Draw, numbered, type Pairing, type Rules, type Standing, type Tally } from './format.ts';
import { meritsBy } from './tie-breaks.ts';

export const POINTS = { win: 2, draw: 1 } as const;

export function tallies(entrantCount: number, pairings: readonly Pairing[], rules: Rules = {}): Tally[] {
  const { win, draw } = rules.points ?? POINTS;
  const all = numbered(entrantCount).map(
    (): Tally => ({
      points: 0,
      record: [0, 0, 0],
      games: 0,
      gamesWon: 0,
      gamesLost: 0,
      scored: 0,
      conceded: 0,
      figures: {},
      opponents: [],
    }),
  );
  for (const { entrants, result } of pairings) {
    if (!result) continue;
    const { winner, gamesWon, totals } = result;
    for (const side of SEATS) {
      const tally = all[entrants[side]];
      const outcome = winner === side ? 0 : winner === null ? 1 : 2;
      tally.record[outcome]++;
      tally.points += [win, draw, 0][outcome];
      tally.gamesWon += gamesWon[side];
      tally.gamesLost += gamesWon[opponent(side)];
      tally.opponents.push(entrants[opponent(side)]);
      if (!totals) continue;
      tally.games += totals.games;
      tally.scored += totals.scores[side];
      tally.conceded += totals.scores[opponent(side)];
      for (const name in totals.figures) tally.figures[name] = (tally.figures[name] ?? 0) + totals.figures[name][side];
    }
  }
  return all;
}

/** A column of the table: one number for each entrant. */
export type Column = readonly [name: string, merits: readonly number[]];

/** Ranks by the leading columns and then by the rules' tie-breaks. */
export function table(
  all: readonly Tally[],
  pairings: readonly Pairing[],
  leading: readonly Column[],
  rules: Rules,
): Pick<Draw, 'standings' | 'columns'> {
  const tieBreaks = (rules.tieBreaks ?? []).map((name): Column => [name, meritsBy(name, all, pairings, rules)]);
  const columns = [...leading, ...tieBreaks];
  return { columns: columns.map(([name]) => name), standings: rank(all, columns) };
}

export function pointsColumn(all: readonly Tally[]): Column {
  return ['points', all.map(({ points }) => points)];
}

/** Equals are listed by their seeding. */
export function rank(all: readonly Pick<Tally, 'points' | 'record'>[], columns: readonly Column[]): Standing[] {
  const compare = (a: number, b: number): number => {
    for (const [, merits] of columns) if (merits[a] !== merits[b]) return merits[b] - merits[a];
    return 0;
  };
  const standings: Standing[] = [];
  for (const entrant of numbered(all.length).sort(compare)) {
    const above = standings.at(-1);
    const { points, record } = all[entrant];
    const place = above && compare(above.entrant, entrant) === 0 ? above.rank : standings.length + 1;
    standings.push({ rank: place, entrant, points, record, merits: columns.map(([, merits]) => merits[entrant]) });
  }
  return standings;
}
