import type { Game } from '../../shared/game/contract.ts';
import { isOwnGame } from '../../shared/game/rules.ts';
import type { Terms } from '../../shared/game/setup.ts';
import type { Entrant } from '../bots/entrant.ts';
import { enter, seatEntrant } from '../match/enter.ts';
import { type MatchPlan, type MatchReport, runMatch } from '../match/loop.ts';
import { echoLog } from './echo.ts';
import type { PlayFlags } from './flags.ts';
import { checkOutputs, writeOutputs } from './outputs.ts';
import { troubleReports } from './report.ts';
import { conditionsFrom, gameFrom, termsFrom } from './setup.ts';
import { warn } from './terminal.ts';

interface Lineup {
  readonly game: Game;
  readonly terms: Terms;
  /** By seat. A person has none. */
  readonly entrants: readonly (Entrant | undefined)[];
}

export async function play(gameWord: string, bots: readonly string[], flags: PlayFlags): Promise<void> {
  const { game, terms, entrants } = await lineUp(gameWord, bots, flags);
  if (entrants.every((entrant) => entrant !== undefined) && !flags.watch) {
    await playHere(game, terms, entrants, flags);
    return;
  }
  const { planForBrowser, playInBrowser } = await import('./watch.ts');
  if (!flags.watch || !isOwnGame(game)) return playInBrowser(game, terms, entrants, flags);
  await (await import('./reload.ts')).showWithReloads(
    gameWord,
    planForBrowser(game, terms, entrants, flags),
    async () => {
      const next = await lineUp(gameWord, bots, { ...flags, seed: String(terms.seed) });
      return planForBrowser(next.game, next.terms, next.entrants, flags);
    },
  );
}

async function lineUp(gameWord: string, bots: readonly string[], flags: PlayFlags): Promise<Lineup> {
  const game = await gameFrom(gameWord);
  const terms = termsFrom(game, flags, bots.length);
  const conditions = await conditionsFrom(flags);
  checkOutputs(flags);
  warnOfIdleBots(game, bots);
  const entrants = await Promise.all(bots.map((bot) => (bot === 'human' ? undefined : enter(game, bot, conditions))));
  return { game, terms, entrants };
}

function warnOfIdleBots(game: Game, bots: readonly string[]): void {
  if (!isOwnGame(game) || game.rules.legalMoves || game.rules.bots?.random) return;
  for (const bot of ['random', 'strong'].filter((name) => bots.includes(`builtin:${name}`) && !game.rules.bots?.[name]))
    warn(`Warning: builtin:${bot} makes no move, because the rules of ${game.title} have no legalMoves.`);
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
