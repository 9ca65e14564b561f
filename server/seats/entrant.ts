import type { Game } from '../../shared/game.ts';
import type { Seat } from '../../shared/seats.ts';
import { createBrain } from '../../shared/setup.ts';
import { hostOf } from '../games/index.ts';
import { Notebook } from '../match/notebook.ts';
import type { Fault, Player, Timing } from '../match/player.ts';
import { BuildFailure, buildProgram } from '../runtime/build.ts';
import { commandProgram } from '../runtime/command.ts';
import { limitsFor, type Program } from '../runtime/program.ts';
import { type BotSource, findSource } from '../runtime/source.ts';
import { BrainPlayer, checkBuiltin } from './builtin.ts';
import { ProcessPlayer } from './process.ts';

export const DEFAULT_HANG_MS = 10_000;

/** How spawned bots are run. With none of it set they run as in practice mode. */
export interface Conditions {
  /** Applies the game's clock and gives the bot the game's tournament arguments. */
  readonly tournament?: boolean;
  readonly sandbox?: boolean;
  readonly hangMs?: number;
}

/**
 * A bot that is ready to play any number of matches. It is plain data, so it can be sent to another process.
 * `runtime` marks a program that its game's own host built, and will seat.
 */
export type Entrant = { readonly name: string } & (
  | { readonly kind: 'builtin'; readonly bot: string }
  | { readonly kind: 'program'; readonly program: Program; readonly timing?: Timing; readonly runtime?: string }
  | { readonly kind: 'failed'; readonly fault: Fault }
);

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

export function underConditions(game: Game, name: string, program: Program, conditions: Conditions): Entrant {
  if (!conditions.tournament) return { kind: 'program', name, program };
  const { moveMs, firstMoveMs } = game.clock;
  return {
    kind: 'program',
    name,
    program: { ...program, command: [...program.command, ...(game.wire.tournamentArguments ?? [])] },
    timing: { moveMs, firstMoveMs: firstMoveMs + program.startupMs, hangMs: conditions.hangMs ?? DEFAULT_HANG_MS },
  };
}

export interface Seating {
  readonly game: Game;
  readonly seat: Seat;
  readonly seed: bigint;
  /** Whether to keep the bot's log, its time for each turn, and what it used. */
  readonly notes?: boolean;
  onLog?(chunk: Buffer): void;
}

/** A player for one match. */
export function seatEntrant(entrant: Entrant, seating: Seating): Player {
  const { game, seat, seed, notes, onLog } = seating;
  const special = hostOf(game).seat?.(entrant, seating);
  if (special) return special;
  const { name } = entrant;
  if (entrant.kind === 'builtin') return new BrainPlayer(name, createBrain(game, entrant.bot, seat, seed));
  const notebook = notes ? new Notebook() : undefined;
  if (entrant.kind === 'program') {
    const program = { ...entrant.program, measured: notes };
    return new ProcessPlayer({ name, game, seat, program, timing: entrant.timing, notebook, onLog });
  }
  notebook?.write(Buffer.from(entrant.fault.evidence ?? ''));
  return { name, notebook, start: (listener) => listener.fail(entrant.fault), send: () => {}, stop: () => undefined };
}
