import type { Pair } from '../game/seats.ts';
import { type Draw, numbered, type Results, type Rules } from './format.ts';
import { table, tallies } from './standings.ts';

/** Everyone's latest version meets entrant 0, and passes by winning the series. */
export function gauntlet(entrantCount: number, results: Results, rules: Rules = {}): Draw {
  const names = numbered(entrantCount).map((entrant) => rules.versions?.[entrant].name ?? String(entrant));
  const pairings = names.slice(1).map((name, at) => {
    const [key, entrants]: [string, Pair<number>] = [`${name} v ${names[0]}`, [at + 1, 0]];
    return { key, round: 1, entrants, decisive: false, result: results.get(key, entrants) };
  });
  const all = tallies(entrantCount, pairings, rules);
  const passed = all.map(({ record: [wins] }, entrant) => (entrant === 0 ? -1 : wins));
  const { columns, standings } = table(all, pairings, [['passed', passed]], { tieBreaks: ['game-margin'], ...rules });
  return { pairings, rounds: 1, columns, standings: standings.filter(({ entrant }) => entrant !== 0) };
}
