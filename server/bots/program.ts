import type { Game, Sight } from '../../shared/game/contract.ts';

export interface Limits {
  readonly memoryMb: number;
  /** Processes and threads together. */
  readonly processes: number;
  readonly cpuSeconds: number;
}

/** A folder or file of the host, and where the sandbox shows it. */
export interface Mount {
  readonly from: string;
  readonly to: string;
  readonly writable?: boolean;
}

export interface Confinement {
  readonly limits: Limits;
  /** Everything that the program sees beyond the system's own programs and libraries. */
  readonly mounts: readonly Mount[];
  readonly environment?: Readonly<Record<string, string>>;
  /** Whether it gets a small /tmp of its own. Compilers do; bots can write nowhere. */
  readonly scratch?: boolean;
}

/** Something to run. When it is confined, its paths are those inside the sandbox. */
export interface Program {
  readonly command: readonly string[];
  readonly folder: string;
  /** Added to the clock of the first move. */
  readonly startupMs: number;
  readonly confinement?: Confinement;
  /** Whether to find out its CPU time and peak memory even when it is not confined. */
  readonly measured?: boolean;
  /** A command that fails if the script has a syntax error. */
  readonly syntaxCheck?: readonly string[];
  /** What its compiler had to say. */
  readonly buildLog?: string;
}

export const DEFAULT_LIMITS: Limits = { memoryMb: 256, processes: 64, cpuSeconds: 600 };

export function limitsFor({ memoryMb = DEFAULT_LIMITS.memoryMb, clock }: Game): Limits {
  return { ...DEFAULT_LIMITS, memoryMb, cpuSeconds: clock.cpuSeconds ?? DEFAULT_LIMITS.cpuSeconds };
}

/**
 * The CPU time that a bot may have used in all by its reply to this sight. Where the rule book sets no total, a bot
 * that is always on time must not run out, however long the match.
 */
export function cpuSecondsAt(game: Game, sight: Sight, startupMs: number): number {
  const { moveMs, firstMoveMs, cpuSeconds } = game.clock;
  const clockSeconds = Math.ceil((startupMs + firstMoveMs + sight.turn * moveMs) / 1000);
  return game.cpuSeconds?.(sight) ?? cpuSeconds ?? Math.max(DEFAULT_LIMITS.cpuSeconds, clockSeconds);
}
