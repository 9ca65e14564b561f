import { InputError } from '../../../../shared/base/errors.ts';
import { Random } from '../../../../shared/game/random.ts';
import { type Pair, perSeat, SEATS, type Seat } from '../../../../shared/game/seats.ts';
import { createBrain } from '../../../../shared/game/setup.ts';
import { createRandom } from '../../../../shared/games/codeside/bots/random.ts';
import { codeside } from '../../../../shared/games/codeside/index.ts';
import { checkWritable, writeWhole } from '../../../base/files.ts';
import type { Player } from '../../../bots/player.ts';
import { BrainPlayer } from '../../../match/brain-player.ts';
import { type MatchReport, runMatch } from '../../../match/loop.ts';
import { describeMatch, troubleReports } from '../../report.ts';
import { say, warn } from '../../terminal.ts';
import { type Config, loadConfig } from './config.ts';
import { asOriginalReplay, loadOriginalReplay, repeating, resultsText } from './records.ts';
import { TcpPlayer } from './tcp-player.ts';

export interface RunnerFlags {
  readonly batchMode?: boolean;
  readonly saveResults?: string;
  readonly saveReplay?: string;
  readonly repeat?: string;
  readonly playerNames?: readonly string[];
  readonly logLevel: string;
}

/** Plays the game that a config file of the original runner describes. */
export async function runConfig(path: string, flags: RunnerFlags): Promise<void> {
  const config = loadConfig(path);
  const { terms } = config;
  const { batchMode, repeat, saveReplay, saveResults, logLevel } = flags;
  if (batchMode && repeat === undefined && config.players.some(({ kind }) => kind === 'Keyboard')) {
    throw new InputError(`${path}: a "Keyboard" player needs a browser, so leave out --batch-mode`);
  }
  for (const file of [saveReplay, saveResults]) if (file !== undefined) checkWritable(file);
  const recorded = repeat === undefined ? undefined : loadOriginalReplay(repeat);
  const chatty = !['off', 'error', 'warn'].includes(logLevel);

  const names = perSeat((seat) => flags.playerNames?.[seat] ?? config.players[seat].kind);
  const players = perSeat((seat) => playerFor(config, seat, names[seat]));
  for (const seat of SEATS) {
    const player = players[seat];
    const address = player instanceof TcpPlayer ? await player.listen() : undefined;
    if (address && chatty) warn(`Waiting for player ${seat + 1} on ${address}`);
  }

  const { onFault } = troubleReports(codeside, names);
  const hooks = logLevel === 'off' ? {} : { onFault };
  const finish = (report: MatchReport): void => {
    if (saveReplay !== undefined && report.replay) writeWhole(saveReplay, asOriginalReplay(report.replay));
    if (saveResults !== undefined) writeWhole(saveResults, resultsText(report.result, recorded ? null : terms.seed));
    if (chatty) say(recorded ? `Repeated ${report.result.turns} ticks.` : describeMatch(codeside, report));
  };
  if (batchMode || recorded) {
    const game = recorded ? repeating(recorded) : codeside;
    finish(await runMatch({ game, terms, players, record: saveReplay !== undefined, ...hooks }));
  } else {
    const people: Pair<boolean> = perSeat((seat) => config.players[seat].kind === 'Keyboard');
    await (await import('./window.ts')).playInWindow({ terms, players, ...hooks }, people, finish);
  }
}

/** A keyboard's seat idles unless a person takes it over. */
function playerFor({ players, terms }: Config, seat: Seat, name: string): Player {
  const player = players[seat];
  if (player.kind === 'Tcp') return new TcpPlayer(name, seat, player);
  if (player.kind === 'Random') {
    return new BrainPlayer(name, createRandom(seat, new Random(terms.seed, seat), player.think_ticks));
  }
  return new BrainPlayer(name, createBrain(codeside, player.kind === 'Quickstart' ? 'quickstart' : 'idle', seat, 0n));
}
