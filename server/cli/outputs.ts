import { join } from 'node:path';
import type { Game } from '../../shared/game/contract.ts';
import { checkWritable, writeWhole } from '../base/files.ts';
import type { Player } from '../bots/player.ts';
import type { MatchReport } from '../match/loop.ts';
import type { PlayFlags } from './flags.ts';
import { saveReplay } from './replays.ts';
import { describeMatch, matchAsJson } from './report.ts';
import { say, sayJson } from './terminal.ts';

export function checkOutputs({ replay, logs }: PlayFlags): void {
  if (replay !== undefined) checkWritable(replay);
  if (logs !== undefined) checkWritable(join(logs, 'seat-0.log'));
}

/** Prints a match's result, and writes the files that the flags ask for. */
export function writeOutputs(game: Game, report: MatchReport, players: readonly Player[], flags: PlayFlags): void {
  const { replay, logs, json } = flags;
  if (json) sayJson(matchAsJson(report));
  else say(describeMatch(game, report));
  if (replay !== undefined && report.replay)
    saveReplay(
      replay,
      report.replay,
      players.map(({ botLog }) => botLog?.notes() ?? []),
    );
  if (logs !== undefined)
    for (const seat of players.keys()) writeWhole(join(logs, `seat-${seat}.log`), players[seat].botLog?.text() ?? '');
}
