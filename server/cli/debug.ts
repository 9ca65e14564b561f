import { InputError } from '../../shared/base/errors.ts';
import { plural } from '../../shared/base/text.ts';
import type { Game } from '../../shared/game/contract.ts';
import { readSeed } from '../../shared/game/random.ts';
import type { MatchResult } from '../../shared/replay/result.ts';
import { findDivergence } from '../match/divergence.ts';
import { enter, seatEntrant } from '../match/enter.ts';
import { echoLog } from './echo.ts';
import { loadReplay, type ReplayFlags } from './replays.ts';
import { describeFault, stallHint } from './report.ts';
import { indent, say, sayJson, warn } from './terminal.ts';

export async function debug(
  path: string,
  bot: string,
  flags: ReplayFlags & { seat?: number; json?: boolean },
): Promise<void> {
  const { game, replay } = await loadReplay(path, flags);
  const entrant = await enter(game, bot);
  const seat = flags.seat ?? seatOf(entrant.name, game, replay.result);
  const onLog = echoLog(game, seat);
  const player = seatEntrant(entrant, { game, seat, seed: readSeed(replay.seed), onLog });
  const { compared, divergence } = await findDivergence(game, replay, seat, player, (turn) =>
    warn(stallHint(`${entrant.name} on turn ${turn}`)),
  );

  if (flags.json) return sayJson({ compared, same: !divergence, turn: null, ...divergence });
  if (!divergence)
    return say(`${entrant.name} gave the same answer as the replay every time, over ${plural(compared, 'move')}.`);
  const { turn, recorded, answered, fault } = divergence;
  say(
    `${fault ? 'It fails' : 'The first difference is'} on turn ${turn}.\n\nThe replay has:\n${indent(recorded ?? 'no move')}\n`,
  );
  say(fault ? describeFault(entrant.name, fault) : `${entrant.name} answers:\n${indent(answered ?? '')}`);
}

/** The seat in which a bot of this name played. A contest's replay names teams instead, so there it must be given. */
function seatOf(name: string, game: Game, { seats }: MatchResult): number {
  const named = [...seats.keys()].filter((seat) => seats[seat].name === name);
  if (named.length === 1) return named[0];
  const choices = seats.map((_, seat) => `--seat ${seat} for ${game.sides[seat].name} (${seats[seat].name})`);
  throw new InputError(`say which side ${name} is to play: ${choices.join(', or ')}`);
}
