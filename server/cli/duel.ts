import { join } from 'node:path';
import { InputError } from '../../shared/base/errors.ts';
import { plural } from '../../shared/base/text.ts';
import { keyOf } from '../../shared/game/setup.ts';
import { checkWritable, writeWhole } from '../base/files.ts';
import { defaultMaps } from '../games/maps.ts';
import { enter } from '../match/enter.ts';
import { runDuel } from '../practice/duel/run.ts';
import type { DuelGame } from '../practice/duel/schedule.ts';
import { eloReport, rankReport, readHypotheses } from './duel-report.ts';
import type { MatchFlags } from './flags.ts';
import { showProgress } from './progress.ts';
import { describeFault, stallHint } from './report.ts';
import { conditionsFrom, gameFrom, jobsFor, termsFrom, withOwnNames } from './setup.ts';
import { EXIT, interruption, say, sayJson, warnOnce } from './terminal.ts';

interface DuelFlags extends MatchFlags {
  readonly games?: number;
  readonly jobs?: number;
  readonly sprt?: string;
  readonly losses?: string;
}

export async function duel(gameId: string, bots: readonly string[], flags: DuelFlags): Promise<void> {
  const game = await gameFrom(gameId);
  const { map, seed, options } = termsFrom(game, flags, bots.length);
  const hypotheses = flags.sprt === undefined ? undefined : readHypotheses(flags.sprt);
  if (hypotheses && bots.length !== 2) throw new InputError(`--sprt compares two bots, not ${bots.length}`);
  const { losses, games = hypotheses ? 20_000 : bots.length * Math.ceil(100 / bots.length) } = flags;
  if (losses !== undefined) checkWritable(join(losses, 'game.replay'));
  const conditions = await conditionsFrom(flags);
  const entered = await Promise.all(bots.map((bot) => enter(game, bot, conditions)));
  const entrants = bots.length === 2 ? entered : withOwnNames(entered);
  const names = entrants.map(({ name }) => name);
  const report = bots.length === 2 ? eloReport(game, names, hypotheses) : rankReport(game, names);
  const maps = flags.map === undefined ? defaultMaps(game, options) : [map];

  const jobs = jobsFor(flags, entrants, bots.length);
  const progress = showProgress(games);
  const onGame = (played: DuelGame): boolean => {
    const { number, seats, result, faults, replay } = played;
    const goesOn = report.add(played);
    for (const [bot, fault] of faults.entries()) {
      if (fault)
        warnOnce(
          `${bot} ${fault.verdict}`,
          describeFault(`${names[bot]} (map ${result.map}, seed ${result.seed})`, fault),
        );
    }
    if (replay && losses !== undefined)
      writeWhole(join(losses, `game-${number + 1}-seed-${result.seed}-seat-${seats[0]}.replay`), replay);
    progress.update(number + 1, report.brief);
    return goesOn;
  };

  const signal = interruption();
  const start = performance.now();
  try {
    const plan = { game: keyOf(game), entrants, maps, seed, options, keepsLosses: losses !== undefined };
    await runDuel(plan, { games, jobs, signal, onGame, onStall: (name) => warnOnce(name, stallHint(name)) });
  } finally {
    progress.stop();
  }
  const seconds = Math.round(performance.now() - start) / 1000;
  if (signal.aborted) process.exitCode = EXIT.interrupted;
  if (flags.json) sayJson({ ...report.summary(), seconds, seed: String(seed), interrupted: signal.aborted });
  else
    say(
      `${names.join(' against ')}: ${plural(report.summary().games, 'game')} in ${seconds.toFixed(1)} s, from seed ${seed}\n\n${report.describe()}`,
    );
}
