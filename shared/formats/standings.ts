import {
  type Draw,
  numbered,
  outcomeOf,
  type Pairing,
  type Rules,
  ranksIn,
  type Standing,
  type Tally,
} from './format.ts';
import { rankPoints } from './series.ts';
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
    const { gamesWon, totals } = result;
    const ranks = ranksIn(result);
    for (const [side, entrant] of entrants.entries()) {
      const tally = all[entrant];
      const ofRivals = (values: readonly number[]): number =>
        values.reduce((sum, value, at) => (at === side ? sum : sum + value), 0);
      tally.record[outcomeOf(ranks, side)]++;
      tally.points += rankPoints(ranks, side, win, draw);
      tally.gamesWon += gamesWon[side];
      tally.gamesLost += ofRivals(gamesWon);
      tally.opponents.push(...entrants.toSpliced(side, 1));
      if (!totals) continue;
      tally.games += totals.games;
      tally.scored += totals.scores[side];
      tally.conceded += ofRivals(totals.scores) / Math.max(1, entrants.length - 1);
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
