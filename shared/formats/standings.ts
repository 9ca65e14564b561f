import { opponent, SEATS } from '../seats.ts';
import type { Pairing, Standing } from './format.ts';

export const POINTS = { win: 2, draw: 1 } as const;

export interface Tally {
  points: number;
  /** Games won less games lost. */
  margin: number;
  readonly opponents: number[];
}

export function tallies(entrantCount: number, pairings: readonly Pairing[]): Tally[] {
  const all = Array.from({ length: entrantCount }, (): Tally => ({ points: 0, margin: 0, opponents: [] }));
  for (const { entrants, result } of pairings) {
    if (!result) continue;
    for (const side of SEATS) {
      const tally = all[entrants[side]];
      if (result.winner === side) tally.points += POINTS.win;
      if (result.winner === null) tally.points += POINTS.draw;
      tally.margin += result.gamesWon[side] - result.gamesWon[opponent(side)];
      tally.opponents.push(entrants[opponent(side)]);
    }
  }
  return all;
}

/** Ranks by each of an entrant's merits in turn, the larger first. Equals are listed by their seeding. */
export function rank(all: readonly Tally[], meritsOf: (tally: Tally, entrant: number) => number[]): Standing[] {
  const merits = all.map(meritsOf);
  const compare = (a: number, b: number): number =>
    merits[b].map((merit, at) => merit - merits[a][at]).find((gap) => gap !== 0) ?? 0;
  const standings: Standing[] = [];
  for (const entrant of [...all.keys()].sort(compare)) {
    const above = standings.at(-1);
    const place = above && compare(above.entrant, entrant) === 0 ? above.rank : standings.length + 1;
    standings.push({ rank: place, entrant, points: all[entrant].points });
  }
  return standings;
}
