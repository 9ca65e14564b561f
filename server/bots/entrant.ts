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

export function underConditions(game: Game, name: string, program: Program, conditions: Conditions): Entrant {
  const { moveMs, firstMoveMs } = game.clock;
  const entrant: Entrant = conditions.tournament
    ? {
        kind: 'program',
        name,
        program: { ...program, command: [...program.command, ...(game.wire.tournamentArguments ?? [])] },
        timing: { moveMs, firstMoveMs: firstMoveMs + program.startupMs, hangMs: conditions.hangMs ?? DEFAULT_HANG_MS },
      }
    : { kind: 'program', name, program };
  return conditions.readOnly ? entrant : withScratch(entrant);
}

/** Lets a sandboxed bot write. The copy of its own folder is not its doing, so that does not count against its memory. */
export function withScratch(entrant: Entrant): Entrant {
  if (entrant.kind !== 'program' || !entrant.program.confinement || entrant.runtime !== undefined) return entrant;
  const { limits, mounts, environment } = entrant.program.confinement;
  const memoryMb = mounts.reduce((total, { copyMb = 0 }) => total + copyMb, limits.memoryMb);
  const confinement = {
    limits: { ...limits, memoryMb },
    mounts,
    environment: { HOME: '/tmp', ...environment },
    scratch: true,
  };
  return { ...entrant, program: { ...entrant.program, confinement } };
}

export interface Seating {
  readonly game: Game;
  readonly seat: number;
  readonly seed: bigint;
  /** Whether to keep the bot's log, its time for each turn, and what it used. */
  readonly notes?: boolean;
  onLog?(chunk: Buffer): void;
}
