import type { Game } from '../../shared/game/contract.ts';
import type { Fault, Timing } from './player.ts';
import type { Program } from './program.ts';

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
  readonly seat: number;
  readonly seed: bigint;
  /** Whether to keep the bot's log, its time for each turn, and what it used. */
  readonly notes?: boolean;
  onLog?(chunk: Buffer): void;
}
