import type { Game } from '../../shared/game/contract.ts';
import type { Fault, Timing } from './player.ts';
import type { Confinement, Program } from './program.ts';

export const DEFAULT_HANG_MS = 10_000;

/** How spawned bots are run. With none of it set they run as in practice mode. */
export interface Conditions {
  /** Applies the game's clock and gives the bot the game's tournament arguments. */
  readonly tournament?: boolean;
  readonly sandbox?: boolean;
  readonly hangMs?: number;
  /** Takes away a sandboxed bot's scratch space, so that it can write nowhere. */
  readonly readOnly?: boolean;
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

export function underConditions(game: Game, name: string, built: Program, conditions: Conditions): Entrant {
  const { confinement } = built;
  const program = confinement && !conditions.readOnly ? { ...built, confinement: withScratch(confinement) } : built;
  if (!conditions.tournament) return { kind: 'program', name, program };
  const { moveMs, firstMoveMs } = game.clock;
  return {
    kind: 'program',
    name,
    program: { ...program, command: [...program.command, ...(game.wire.tournamentArguments ?? [])] },
    timing: { moveMs, firstMoveMs: firstMoveMs + program.startupMs, hangMs: conditions.hangMs ?? DEFAULT_HANG_MS },
  };
}

/** The copy of its own folder is not the bot's doing, so it does not count against the bot's memory. */
function withScratch({ limits, mounts, environment }: Confinement): Confinement {
  const memoryMb = mounts.reduce((total, { copyMb = 0 }) => total + copyMb, limits.memoryMb);
  return { limits: { ...limits, memoryMb }, mounts, environment: { HOME: '/tmp', ...environment }, scratch: true };
}

export interface Seating {
  readonly game: Game;
  readonly seat: number;
  readonly seed: bigint;
  /** Whether to keep the bot's log, its time for each turn, and what it used. */
  readonly notes?: boolean;
  onLog?(chunk: Buffer): void;
}
