import type { Game } from '../../shared/game/contract.ts';
import { createBrain } from '../../shared/game/setup.ts';
import { BotLog } from '../bots/bot-log.ts';
import { BuildFailure, buildProgram } from '../bots/build/build.ts';
import { commandProgram } from '../bots/build/command.ts';
import { type BotSource, findSource } from '../bots/build/source.ts';
import { type Conditions, type Entrant, type Seating, underConditions } from '../bots/entrant.ts';
import type { Player } from '../bots/player.ts';
import { ProcessPlayer } from '../bots/process/process-player.ts';
import { limitsFor } from '../bots/program.ts';
import { hostOf } from '../games/index.ts';
import { BrainPlayer, checkBuiltin } from './brain-player.ts';

/** Finds and builds a bot as the command line names it. A failed build is an entrant too: it idles. */
export async function enter(game: Game, bot: string, conditions: Conditions = {}): Promise<Entrant> {
  if (bot.startsWith('builtin:'))
    return { kind: 'builtin', name: bot, bot: checkBuiltin(game, bot.slice('builtin:'.length)) };
  if (!bot.startsWith('cmd:')) return enterSource(game, await findSource(bot), conditions);
  const { name, program } = commandProgram(bot.slice('cmd:'.length), conditions.sandbox ? limitsFor(game) : undefined);
  return underConditions(game, name, program, conditions);
}

export async function enterSource(game: Game, source: BotSource, conditions: Conditions = {}): Promise<Entrant> {
  try {
    const special = await hostOf(game).enter?.(source, conditions);
    if (special) return special;
    const program = await buildProgram(source, limitsFor(game), conditions.sandbox ?? false);
    return underConditions(game, source.name, program, conditions);
  } catch (error) {
    if (!(error instanceof BuildFailure)) throw error;
    return {
      kind: 'failed',
      name: source.name,
      fault: { verdict: 'build-failed', why: error.message, evidence: error.log },
    };
  }
}

/** A player for one match. */
export function seatEntrant(entrant: Entrant, seating: Seating): Player {
  const { game, seat, seed, notes, onLog } = seating;
  const special = hostOf(game).seat?.(entrant, seating);
  if (special) return special;
  const { name } = entrant;
  if (entrant.kind === 'builtin') return new BrainPlayer(name, createBrain(game, entrant.bot, seat, seed));
  const botLog = notes ? new BotLog() : undefined;
  if (entrant.kind === 'program') {
    const program = { ...entrant.program, measured: notes };
    return new ProcessPlayer({
      name,
      game,
      seat,
      program,
      timing: entrant.timing,
      botLog,
      onLog,
      launch: hostOf(game).launch,
    });
  }
  botLog?.write(Buffer.from(entrant.fault.evidence ?? ''));
  return { name, botLog, start: (listener) => listener.fail(entrant.fault), send: () => {}, stop: () => undefined };
}
