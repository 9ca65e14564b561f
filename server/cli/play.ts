import type { Game } from '../../shared/game/contract.ts';
import { type Pair, perSeat } from '../../shared/game/seats.ts';
import type { Terms } from '../../shared/game/setup.ts';
import { findGame } from '../../shared/games/index.ts';
import type { Entrant } from '../bots/entrant.ts';
import { enter, seatEntrant } from '../match/enter.ts';
import { type MatchPlan, type MatchReport, runMatch } from '../match/loop.ts';
import { echoLog } from './echo.ts';
import type { PlayFlags } from './flags.ts';
import { checkOutputs, writeOutputs } from './outputs.ts';
import { troubleReports } from './report.ts';
import { conditionsFrom, termsFrom } from './setup.ts';

export async function play(gameId: string, bots: Pair<string>, flags: PlayFlags): Promise<void> {
  const game = findGame(gameId);
  const terms = termsFrom(game, flags);
  const conditions = await conditionsFrom(flags);
  checkOutputs(flags);
  const [first, second] = await Promise.all(
    bots.map((bot) => (bot === 'human' ? undefined : enter(game, bot, conditions))),
  );
  if (first && second && !flags.watch) await playHere(game, terms, [first, second], flags);
  else await (await import('./watch.ts')).playInBrowser(game, terms, [first, second], flags);
}

/** Plays a match at full speed, writes the files that the flags ask for, and prints the result. */
export async function playHere(
  game: Game,
  terms: Terms,
  entrants: Pair<Entrant>,
  flags: PlayFlags,
  hooks: Pick<MatchPlan, 'onTurn' | 'pace'> = {},
): Promise<MatchReport> {
  const players = perSeat((seat) =>
    seatEntrant(entrants[seat], { game, seat, seed: terms.seed, notes: true, onLog: echoLog(game, seat, flags) }),
  );
  const trouble = troubleReports(
    game,
    perSeat((seat) => entrants[seat].name),
  );
  const report = await runMatch({ game, terms, players, record: flags.replay !== undefined, ...trouble, ...hooks });
  writeOutputs(game, report, players, flags);
  return report;
}
