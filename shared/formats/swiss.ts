import type { Pair } from '../game/seats.ts';
import { type Draw, type Pairing, pairing, type Results, type Rules, type Tally } from './format.ts';
import { POINTS, pointsColumn, table, tallies } from './standings.ts';

/**
 * As many rounds as a knockout would take, unless the rules say. Each pairs entrants on equal points who
 * have not met. With an odd number, the lowest that has not yet had a bye gets one, which counts as a win.
 */
export function swiss(entrantCount: number, results: Results, given: Rules = {}): Draw {
  const rules = { tieBreaks: ['buchholz', 'game-margin'], ...given };
  const usual = entrantCount < 2 ? 0 : 32 - Math.clz32(entrantCount - 1);
  const rounds = Math.min(rules.rounds ?? usual, entrantCount < 2 ? 0 : Math.max(usual, Math.ceil(entrantCount / 2)));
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
    const bye = entrantCount % 2 === 0 ? undefined : order.findLast((entrant) => !byes.includes(entrant));
    if (bye !== undefined) byes.push(bye);
    const playing = order.filter((entrant) => entrant !== bye);
    const pairs = pairOff(playing, all);
    pairings.push(...pairs.map((entrants) => pairing(`round ${round}`, round, entrants, false, results)));
  }
  const { standings, columns } = position();
  return { pairings, rounds, standings, columns };
}

/** Among equals the top half meets the bottom half. Whoever finds nobody new is fitted in afterwards. */
function pairOff(order: readonly number[], all: readonly Tally[]): Pair<number>[] {
  const isNew = (a: number, b: number): boolean => !all[a].opponents.includes(b);
  const [waiting, stranded, pairs]: [number[], number[], Pair<number>[]] = [[...order], [], []];
  for (let first = waiting.shift(); first !== undefined; first = waiting.shift()) {
    const candidate = first;
    const equals = waiting.findLastIndex((other) => all[other].points === all[candidate].points) + 1;
    const middle = Math.max(0, Math.floor((equals - 1) / 2));
    const fitting = [...waiting.slice(middle, equals), ...waiting.slice(0, middle), ...waiting.slice(equals)];
    const second = fitting.find((other) => isNew(candidate, other));
    if (second === undefined) stranded.push(candidate);
    else pairs.push([candidate, waiting.splice(waiting.indexOf(second), 1)[0]]);
  }

  // Two who have met split the lowest pair that suits both. While nobody has met half the entrants, there always is one.
  for (let at = 0; at < stranded.length; at += 2) {
    const [a, b] = stranded.slice(at);
    const suits = ([c, d]: Pair<number>): boolean => isNew(a, c) && isNew(b, d);
    const split = pairs.findLastIndex(([c, d]) => suits([c, d]) || suits([d, c]));
    if (split < 0) {
      pairs.push([a, b]);
      continue;
    }
    const [c, d] = suits(pairs[split]) ? pairs[split] : pairs[split].toReversed();
    pairs.splice(split, 1, [c, a], [d, b]);
  }
  return pairs;
}
