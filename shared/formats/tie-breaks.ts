import { Random } from '../game/random.ts';
import { bayesElo } from './bayes-elo.ts';
import type { Tally } from './format.ts';
import { numbered, type Pairing, type Rules } from './format.ts';

type TieBreak = (all: readonly Tally[], pairings: readonly Pairing[], rules: Rules) => number[];

/** `figure:NAME` is the average of a figure that a game reports, such as Paintball's domain. */
export const FIGURE = 'figure:';

const averaged =
  (total: (tally: Tally) => number): TieBreak =>
  (all) =>
    all.map((tally) => (tally.games === 0 ? 0 : total(tally) / tally.games));

export const TIE_BREAKS: Readonly<Record<string, TieBreak>> = {
  'game-margin': (all) => all.map(({ gamesWon, gamesLost }) => gamesWon - gamesLost),
  score: averaged(({ scored }) => scored),
  'score-margin': averaged(({ scored, conceded }) => scored - conceded),
  buchholz: (all) => all.map(({ opponents }) => opponents.reduce((sum, other) => sum + all[other].points, 0)),
  'bayes-elo': (all, pairings) => bayesElo(all.length, pairings),
  /** Those who lost no game come first, in the order of their seeding. */
  unbeaten: (all) => all.map(({ gamesLost }, entrant) => (gamesLost === 0 ? all.length - entrant : 0)),
  earliest: (all, _, { versions }) => all.map((_tally, entrant) => -(versions?.[entrant].at ?? entrant)),
  seed: (all) => all.map((_, entrant) => -1 - entrant),
  lot: (all, _, { seed = 0n }) => new Random(seed).shuffled(numbered(all.length)).map((drawn) => -1 - drawn),
};

export function meritsBy(name: string, all: readonly Tally[], pairings: readonly Pairing[], rules: Rules): number[] {
  const figure = name.slice(FIGURE.length);
  const tieBreak =
    TIE_BREAKS[name] ?? averaged(({ figures }) => (Object.hasOwn(figures, figure) ? figures[figure] : 0));
  return tieBreak(all, pairings, rules);
}
