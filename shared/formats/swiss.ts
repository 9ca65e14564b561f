import type { Pair } from '../seats.ts';
import { type Draw, type Pairing, pairing, type Results, type Rules } from './format.ts';
import { POINTS, pointsColumn, type Tally, table, tallies } from './standings.ts';

/**
 * As many rounds as a knockout would take, unless the rules say. Each pairs entrants on equal points who
 * have not met. With an odd number, the lowest that has not yet had a bye gets one, which counts as a win.
 */
export function swiss(entrantCount: number, results: Results, given: Rules = {}): Draw {
  const rules = { tieBreaks: ['buchholz', 'game-margin'], ...given };
  // Up to half the field, a pairing without a rematch always exists.
  const most = Math.ceil(entrantCount / 2);
  const usual = entrantCount < 2 ? 0 : 32 - Math.clz32(entrantCount - 1);
  const rounds = Math.min(rules.rounds ?? usual, entrantCount < 2 ? 0 : Math.max(usual, most));
  const pairings: Pairing[] = [];
  const byes: number[] = [];
  const position = (): { all: Tally[] } & Pick<Draw, 'standings' | 'columns'> => {
    const all = tallies(entrantCount, pairings, rules);
    for (const entrant of byes) all[entrant].points += (rules.points ?? POINTS).win;
    return { all, ...table(all, pairings, [pointsColumn(all)], rules) };
  };

  for (let round = 1; round <= rounds && pairings.every(({ result }) => result); round++) {
    const { all, standings } = position();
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
  const { standings, columns } = position();
  return { pairings, rounds, standings, columns };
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
