import type { Game } from '../../shared/game/contract.ts';
import type { Terms } from '../../shared/game/setup.ts';
import type { Entrant } from '../bots/entrant.ts';
import { enter, seatEntrant } from '../match/enter.ts';
import { type MatchPlan, type MatchReport, runMatch } from '../match/loop.ts';
import { echoLog } from './echo.ts';
import type { PlayFlags } from './flags.ts';
import { checkOutputs, writeOutputs } from './outputs.ts';
import { troubleReports } from './report.ts';
import { conditionsFrom, gameFrom, termsFrom } from './setup.ts';

export async function play(gameId: string, bots: readonly string[], flags: PlayFlags): Promise<void> {
  const game = await gameFrom(gameId);
  const terms = termsFrom(game, flags, bots.length);
  const conditions = await conditionsFrom(flags);
  checkOutputs(flags);
  const entrants = await Promise.all(bots.map((bot) => (bot === 'human' ? undefined : enter(game, bot, conditions))));
  if (entrants.every((entrant) => entrant !== undefined) && !flags.watch) await playHere(game, terms, entrants, flags);
  else await (await import('./watch.ts')).playInBrowser(game, terms, entrants, flags);
}

/** Plays a match at full speed, writes the files that the flags ask for, and prints the result. */
export async function playHere(
  game: Game,
  terms: Terms,
  entrants: readonly Entrant[],
  flags: PlayFlags,
  hooks: Pick<MatchPlan, 'onTurn' | 'pace'> = {},
): Promise<MatchReport> {
  const players = entrants.map((entrant, seat) =>
    seatEntrant(entrant, { game, seat, seed: terms.seed, notes: true, onLog: echoLog(game, seat, flags) }),
  );
  const trouble = troubleReports(
    game,
    entrants.map(({ name }) => name),
  );
  const report = await runMatch({ game, terms, players, record: flags.replay !== undefined, ...trouble, ...hooks });
  writeOutputs(game, report, players, flags);
  return report;
}
