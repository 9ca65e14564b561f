import type { Pair } from '../seats.ts';
import { type Draw, type Pairing, pairing, type Results, type Standing } from './format.ts';
import { POINTS, rank, type Tally, tallies } from './standings.ts';

/**
 * As many rounds as a knockout would take. Each pairs entrants on equal points who have not met. With
 * an odd number, the lowest that has not yet had a bye gets one, which counts as a win.
 */
export function swiss(entrantCount: number, results: Results): Draw {
  const pairings: Pairing[] = [];
  const byes: number[] = [];
  const table = (): { all: Tally[]; standings: Standing[] } => {
    const all = tallies(entrantCount, pairings);
    for (const entrant of byes) all[entrant].points += POINTS.win;
    const buchholz = (opponents: number[]): number => opponents.reduce((sum, other) => sum + all[other].points, 0);
    return { all, standings: rank(all, ({ points, opponents, margin }) => [points, buchholz(opponents), margin]) };
  };

  for (let round = 1; 2 ** (round - 1) < entrantCount && pairings.every(({ result }) => result); round++) {
    const { all, standings } = table();
    const order = standings.map(({ entrant }) => entrant);
    const resting = entrantCount % 2 === 0 ? [undefined] : order.filter((entrant) => !byes.includes(entrant)).reverse();
    for (const bye of resting) {
      const pairs = pairOff(
        order.filter((entrant) => entrant !== bye),
        all,
      );
      if (!pairs) continue;
      if (bye !== undefined) byes.push(bye);
      pairings.push(...pairs.map((entrants) => pairing(`round ${round}`, round, entrants, false, results)));
      break;
    }
  }
  return { pairings, standings: table().standings };
}

/** Among equals the top half meets the bottom half. It backtracks only where that would mean a rematch. */
function pairOff([first, ...others]: readonly number[], all: readonly Tally[]): Pair<number>[] | undefined {
  if (first === undefined) return [];
  const equals = others.filter((other) => all[other].points === all[first].points);
  const middle = Math.floor((equals.length - 1) / 2);
  for (const second of new Set([...equals.slice(middle), ...others])) {
    if (all[first].opponents.includes(second)) continue;
    const rest = pairOff(
      others.filter((other) => other !== second),
      all,
    );
    if (rest) return [[first, second], ...rest];
  }
  return undefined;
}
