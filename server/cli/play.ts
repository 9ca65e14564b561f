import { join } from 'node:path';
import type { Game } from '../../shared/game/contract.ts';
import { type Pair, perSeat, SEATS } from '../../shared/game/seats.ts';
import type { Terms } from '../../shared/game/setup.ts';
import { findGame } from '../../shared/games/index.ts';
import { checkWritable, writeWhole } from '../base/files.ts';
import type { Entrant } from '../bots/entrant.ts';
import type { Player } from '../bots/player.ts';
import { enter, seatEntrant } from '../match/enter.ts';
import { type MatchPlan, type MatchReport, runMatch } from '../match/loop.ts';
import { echoLog } from './echo.ts';
import type { MatchFlags } from './flags.ts';
import { saveReplay } from './replays.ts';
import { describeMatch, matchAsJson, troubleReports } from './report.ts';
import { conditionsFrom, termsFrom } from './setup.ts';
import { say, sayJson } from './terminal.ts';

export interface PlayFlags extends MatchFlags {
  readonly replay?: string;
  readonly logs?: string;
  readonly watch?: boolean;
  readonly tickMs?: number;
}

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

export function checkOutputs({ replay, logs }: PlayFlags): void {
  if (replay !== undefined) checkWritable(replay);
  if (logs !== undefined) checkWritable(join(logs, 'seat-0.log'));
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
  conclude(game, report, players, flags);
  return report;
}

export function conclude(game: Game, report: MatchReport, players: Pair<Player>, flags: PlayFlags): void {
  const { replay, logs, json } = flags;
  if (json) sayJson(matchAsJson(report));
  else say(describeMatch(game, report));
  if (replay !== undefined && report.replay)
    saveReplay(
      replay,
      report.replay,
      perSeat((seat) => players[seat].botLog?.notes() ?? []),
    );
  if (logs !== undefined)
    for (const seat of SEATS) writeWhole(join(logs, `seat-${seat}.log`), players[seat].botLog?.text() ?? '');
}
