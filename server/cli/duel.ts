import { join } from 'node:path';
import { InputError } from '../../shared/base/errors.ts';
import { plural, quote } from '../../shared/base/text.ts';
import type { Game } from '../../shared/game/contract.ts';
import { type Pair, SEATS } from '../../shared/game/seats.ts';
import { findGame } from '../../shared/games/index.ts';
import { checkWritable, writeWhole } from '../base/files.ts';
import { defaultMaps } from '../games/maps.ts';
import { enter } from '../match/enter.ts';
import { runDuel } from '../practice/duel/run.ts';
import type { DuelGame } from '../practice/duel/schedule.ts';
import { type DuelSummary, type Results, Tally } from '../practice/duel/tally.ts';
import type { MatchFlags } from './flags.ts';
import { showProgress } from './progress.ts';
import { describeFault, stallHint } from './report.ts';
import { conditionsFrom, jobsFor, termsFrom } from './setup.ts';
import { EXIT, interruption, say, sayJson, table, warnOnce } from './terminal.ts';

interface DuelFlags extends MatchFlags {
  readonly games?: number;
  readonly jobs?: number;
  readonly sprt?: string;
  readonly losses?: string;
}

export async function duel(gameId: string, bots: Pair<string>, flags: DuelFlags): Promise<void> {
  const game = findGame(gameId);
  const { map, seed, options } = termsFrom(game, flags);
  const tally = new Tally(flags.sprt === undefined ? undefined : readHypotheses(flags.sprt));
  const { losses, games = flags.sprt === undefined ? 100 : 20_000 } = flags;
  if (losses !== undefined) checkWritable(join(losses, 'game.replay'));
  const conditions = await conditionsFrom(flags);
  const entrants = await Promise.all([enter(game, bots[0], conditions), enter(game, bots[1], conditions)]);
  const names: Pair<string> = [entrants[0].name, entrants[1].name];
  const maps = flags.map === undefined ? defaultMaps(game, options) : [map];

  const jobs = jobsFor(flags, entrants);
  const progress = showProgress(games);
  const onGame = (played: DuelGame): boolean => {
    const { number, seat, result, faults, replay } = played;
    tally.add(played);
    for (const bot of SEATS) {
      const fault = faults[bot];
      if (fault)
        warnOnce(
          `${bot} ${fault.verdict}`,
          describeFault(`${names[bot]} (map ${result.map}, seed ${result.seed})`, fault),
        );
    }
    if (replay && losses !== undefined)
      writeWhole(join(losses, `game-${number + 1}-seed-${result.seed}-seat-${seat}.replay`), replay);
    progress.update(number + 1, () => describeResults(tally.summary));
    return !tally.decided;
  };

  const signal = interruption();
  const start = performance.now();
  try {
    const plan = { game: game.id, entrants, maps, seed, options, keepsLosses: losses !== undefined };
    await runDuel(plan, { games, jobs, signal, onGame, onStall: (name) => warnOnce(name, stallHint(name)) });
  } finally {
    progress.stop();
  }
  const seconds = Math.round(performance.now() - start) / 1000;
  if (signal.aborted) process.exitCode = EXIT.interrupted;
  if (flags.json) sayJson({ ...tally.summary, seconds, seed: String(seed), interrupted: signal.aborted });
  else
    say(
      `${names.join(' against ')}: ${plural(tally.summary.games, 'game')} in ${seconds.toFixed(1)} s, from seed ${seed}\n\n${describeDuel(game, names, tally.summary)}`,
    );
}

function readHypotheses(text: string): Pair<number> {
  const [elo0, elo1, ...rest] = text.split(',').map((word) => (word.trim() === '' ? Number.NaN : Number(word)));
  if (rest.length === 0 && elo0 >= -2000 && elo0 < elo1 && elo1 <= 2000) return [elo0, elo1];
  throw new InputError(
    `--sprt takes two Elo differences up to 2000, the smaller first, such as 0,20; not ${quote(text)}`,
  );
}

function describeResults({ wins, draws, losses }: Results): string {
  return `+${wins} =${draws} -${losses}`;
}

function describeDuel(game: Game, names: Pair<string>, summary: DuelSummary): string {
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
  for (const bot of SEATS) {
    for (const [verdict, count] of Object.entries(faults[bot]))
      lines.push(`${names[bot]}: ${verdict} in ${plural(count, 'game')}`);
  }
  return lines.join('\n');
}
