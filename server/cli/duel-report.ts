import { InputError } from '../../shared/base/errors.ts';
import { plural, quote } from '../../shared/base/text.ts';
import type { Game } from '../../shared/game/contract.ts';
import { type Pair, SEATS } from '../../shared/game/seats.ts';
import { type BotSummary, type Estimate, type RankSummary, RankTally } from '../practice/duel/rank-tally.ts';
import type { DuelGame } from '../practice/duel/schedule.ts';
import { type DuelSummary, type Results, Tally } from '../practice/duel/tally.ts';
import { table } from './terminal.ts';

/** Adds a duel up, and puts it into words. */
export interface DuelReport {
  /** Gives false when no more games are needed. */
  add(game: DuelGame): boolean;
  summary(): { readonly games: number };
  /** A few characters for the progress bar. */
  brief(): string;
  describe(): string;
}

/** Two bots are compared by Elo, and may be tested with `sprt`. */
export function eloReport(game: Game, names: readonly string[], hypotheses?: Pair<number>): DuelReport {
  const tally = new Tally(hypotheses);
  return {
    add(played): boolean {
      tally.add(played);
      return !tally.decided;
    },
    summary: () => tally.summary,
    brief: () => describeResults(tally.summary),
    describe: () => describeDuel(game, names, tally.summary),
  };
}

/** Any other number are compared by their average rank and score. */
export function rankReport(game: Game, names: readonly string[]): DuelReport {
  const tally = new RankTally(names);
  const figure = names.length === 1 ? 'score' : 'rank';
  return {
    add(played): boolean {
      tally.add(played);
      return true;
    },
    summary: () => tally.summary,
    brief: () => `${figure} ${describeEstimate(tally.summary.bots[0][figure])}`,
    describe: () => describeRanks(game, tally.summary),
  };
}

export function readHypotheses(text: string): Pair<number> {
  const [elo0, elo1, ...rest] = text.split(',').map((word) => (word.trim() === '' ? Number.NaN : Number(word)));
  if (rest.length === 0 && elo0 >= -2000 && elo0 < elo1 && elo1 <= 2000) return [elo0, elo1];
  throw new InputError(
    `--sprt takes two Elo differences up to 2000, the smaller first, such as 0,20; not ${quote(text)}`,
  );
}

function describeResults({ wins, draws, losses }: Results): string {
  return `+${wins} =${draws} -${losses}`;
}

function describeDuel(game: Game, names: readonly string[], summary: DuelSummary): string {
  const { elo, eloLow, eloHigh, sprt, test, bySeat, byMap, faults } = summary;
  const signed = (value: number): string => `${value >= 0.5 ? '+' : ''}${Math.round(value) || 0}`;
  const row = (label: string, { wins, draws, losses }: Results): (string | number)[] => {
    const games = wins + draws + losses;
    return [label, wins, draws, losses, games === 0 ? '' : `${((100 * (wins + draws / 2)) / games).toFixed(1)}%`];
  };
  const rows = [
    ['', 'wins', 'draws', 'losses', 'score'],
    row('in all', summary),
    ...SEATS.map((seat) => row(`as ${game.sides[seat].name}`, bySeat[seat])),
    ...Object.entries(byMap).map(([name, results]) => row(`on ${name}`, results)),
  ];
  const lines = [
    table(rows),
    '',
    `Elo difference: ${signed(elo)} (95% interval ${signed(eloLow)} to ${signed(eloHigh)})`,
  ];
  if (test && sprt) {
    const [low, high] = [signed(test.elo0), signed(test.elo1)];
    const finding = {
      H1: `H1 accepted, ${high} rather than ${low}`,
      H0: `H0 accepted, ${low} rather than ${high}`,
      undecided: 'undecided',
    };
    lines.push(`SPRT: ${finding[sprt]} (LLR ${test.llr.toFixed(2)}, bounds ±${test.bound.toFixed(2)})`);
  }
  return [...lines, ...SEATS.flatMap((bot) => describeFaults(names[bot], faults[bot]))].join('\n');
}

function describeRanks(game: Game, { bots, seatRanks }: RankSummary): string {
  const faults = bots.flatMap((bot) => describeFaults(bot.name, bot.faults));
  const note = 'The figures after ± are 95% intervals.';
  if (bots.length === 1)
    return [`Average score: ${describeEstimate(bots[0].score)} (95% interval)`, ...faults].join('\n');
  const rows = bots
    .toSorted((a, b) => a.rank.mean - b.rank.mean)
    .map(({ name, wins, rank, score }) => [name, wins, describeEstimate(rank), describeEstimate(score)]);
  const seats = seatRanks.map((rank, seat) => `${game.sides[seat].name} ${rank.toFixed(2)}`).join(', ');
  const heading = ['', 'wins', 'average rank', 'average score'];
  return [table([heading, ...rows]), '', note, `Average rank by seat: ${seats}`, ...faults].join('\n');
}

function describeEstimate({ mean, margin }: Estimate): string {
  return margin === null ? mean.toFixed(2) : `${mean.toFixed(2)} ± ${margin.toFixed(2)}`;
}

function describeFaults(name: string, faults: BotSummary['faults']): string[] {
  return Object.entries(faults).map(([verdict, count]) => `${name}: ${verdict} in ${plural(count, 'game')}`);
}
