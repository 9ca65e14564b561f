import { Random } from '../game/random.ts';
import type { Pair } from '../game/seats.ts';
import { type Draw, numbered, type Pairing, pairing, type Results, type Rules } from './format.ts';
import { groups } from './groups.ts';
import { solo } from './solo.ts';
import { type Column, pointsColumn, table, tallies } from './standings.ts';

const USUAL: Rules = { tieBreaks: ['game-margin'] };
const USUAL_FOR_MANY: Rules = { tieBreaks: ['score'] };

/** How many rounds it takes for everyone to meet everyone. */
function cycleLength(count: number): number {
  return count < 2 ? 0 : count - 1 + (count % 2);
}

/** So many rounds of the circle method. With an odd number, each entrant sits out once in a cycle. */
function circle(place: string, order: readonly number[], rounds: number, results: Results, before = 0): Pairing[] {
  const length = cycleLength(order.length);
  const pairings: Pairing[] = [];
  for (let round = 0; length > 0 && round < rounds; round++) {
    const cycle = Math.floor(round / length);
    for (let offset = 0; 2 * offset < length; offset++) {
      const first = (round + offset) % length;
      const second = offset === 0 ? length : (round - offset + length) % length;
      if (second >= order.length) continue;
      const entrants: Pair<number> = [order[first], order[second]];
      pairings.push(
        pairing(cycle === 0 ? place : `${place} ${cycle + 1}`, before + round + 1, entrants, false, results),
      );
    }
  }
  return pairings;
}

/** Those who gave a walkover. */
function absentees({ entrants, result }: Pairing): number[] {
  if (!result || result.winner === null || result.totals || result.gamesWon[result.winner] > 0) return [];
  return entrants.toSpliced(result.winner, 1);
}

function lastRound(pairings: readonly Pairing[]): number {
  return pairings.at(-1)?.round ?? 0;
}

/** Everyone meets everyone. Those level on points across the place `playOffAt` then meet each other once more. */
export function roundRobin(entrantCount: number, results: Results, given: Rules = {}): Draw {
  const { seats = 2, cycles = 1 } = given;
  const everyone = numbered(entrantCount);
  if (seats === 1) return solo(everyone.map(String), results, given);
  const rules = { ...(seats === 2 ? USUAL : USUAL_FOR_MANY), ...given };
  const pairings =
    seats === 2
      ? circle('all', everyone, cycleLength(entrantCount) * cycles, results)
      : groups('all', everyone, seats, { cycles }, results);
  const rounds = lastRound(pairings);
  const counted = [...(rules.carried ?? []), ...pairings];
  const all = tallies(entrantCount, counted, rules);
  const leading: Column[] = [pointsColumn(all)];

  // Whoever has given a walkover is out of the contest, and takes no place.
  const out = new Set(pairings.flatMap(absentees));
  const contenders = everyone.filter((entrant) => !out.has(entrant));
  const points = contenders.map((entrant) => all[entrant].points).sort((a, b) => b - a);
  const { playOffAt = entrantCount } = rules;
  if (
    playOffAt < points.length &&
    points[playOffAt - 1] === points[playOffAt] &&
    pairings.every(({ result }) => result)
  ) {
    const tied = contenders.filter((entrant) => all[entrant].points === points[playOffAt]);
    const extra = circle('tie', tied, cycleLength(tied.length), results, rounds);
    pairings.push(...extra);
    leading.push(['tie-matches', pointsColumn(tallies(entrantCount, extra, rules))[1]]);
  }
  return { pairings, rounds, ...table(all, counted, leading, rules) };
}

/** Everyone's latest version meets everyone else's. A new version is a new pairing, so its team's record starts afresh. */
export function continuousRoundRobin(entrantCount: number, results: Results, given: Rules = {}): Draw {
  const rules = { ...USUAL, ...given };
  const names = numbered(entrantCount).map((entrant) => rules.versions?.[entrant].name ?? String(entrant));
  if (given.seats === 1) return solo(names, results, given);
  const pairings: Pairing[] = [];
  for (let later = 1; later < entrantCount; later++) {
    for (let earlier = 0; earlier < later; earlier++) {
      const entrants: Pair<number> = names[earlier] < names[later] ? [earlier, later] : [later, earlier];
      const key = `${names[entrants[0]]} v ${names[entrants[1]]}`;
      pairings.push({
        key,
        round: 1 + ((earlier + later) % entrantCount),
        entrants,
        decisive: false,
        result: results.get(key, entrants),
      });
    }
  }
  const all = tallies(entrantCount, pairings, rules);
  return { pairings, rounds: entrantCount, ...table(all, pairings, [pointsColumn(all)], rules) };
}

/**
 * In each wave everyone plays once, against an opponent drawn by lot. Nobody has a rematch, or sits out
 * twice, before all have met. Sitting out earns the entrant's own average, so that it neither helps nor harms.
 * With more than two seats, a wave gives everyone one match from each seat.
 */
export function waves(entrantCount: number, results: Results, rules: Rules = {}): Draw {
  const { rounds = 10, seed = 0n, carried = [], seats = 2 } = rules;
  const order = new Random(seed).shuffled(numbered(entrantCount));
  const pairings =
    seats === 2 ? circle('wave', order, rounds, results) : groups('wave', order, seats, { rounds }, results);
  const counted = [...carried, ...pairings];
  const all = tallies(entrantCount, counted, rules);

  const drawn = all.map(() => 0);
  for (const { entrants } of counted) for (const entrant of entrants) drawn[entrant]++;
  const most = Math.max(0, ...drawn);
  all.forEach((tally, entrant) => {
    if (drawn[entrant] > 0) tally.points = Math.round((100 * tally.points * most) / drawn[entrant]) / 100;
  });
  return { pairings, rounds, ...table(all, counted, [pointsColumn(all)], rules) };
}
