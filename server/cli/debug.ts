import { readSeed } from '../../shared/random.ts';
import type { Seat } from '../../shared/seats.ts';
import { plural } from '../../shared/text.ts';
import { findDivergence } from '../match/divergence.ts';
import { enter, seatEntrant } from '../seats/entrant.ts';
import { loadReplay } from './replays.ts';
import { describeFault } from './report.ts';
import { indent, say, sayJson } from './terminal.ts';

export async function debug(path: string, bot: string, { seat, json }: { seat: Seat; json?: boolean }): Promise<void> {
  const { game, replay } = loadReplay(path);
  const entrant = await enter(game, bot);
  const onLog = (chunk: Buffer): void => void process.stderr.write(chunk);
  const player = seatEntrant(entrant, { game, seat, seed: readSeed(replay.seed), onLog });
  const { compared, divergence } = await findDivergence(game, replay, seat, player);

  if (json) return sayJson({ compared, same: !divergence, turn: null, ...divergence });
  if (!divergence)
    return say(`${entrant.name} gave the same answer as the replay every time, over ${plural(compared, 'move')}.`);
  const { turn, recorded, answered, fault } = divergence;
  say(`The first difference is on turn ${turn}.\n\nThe replay has:\n${indent(recorded)}\n`);
  say(fault ? describeFault(entrant.name, fault) : `${entrant.name} answers:\n${indent(answered ?? '')}`);
}
