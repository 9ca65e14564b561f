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
  /** Set on a bot's own folder. With scratch space, the bot gets a copy of it in memory, which takes this much. */
  readonly copyMb?: number;
}

export interface Confinement {
  readonly limits: Limits;
  /** Everything that the program sees beyond the system's own programs and libraries. */
  readonly mounts: readonly Mount[];
  readonly environment?: Readonly<Record<string, string>>;
  /** Whether it gets a /tmp and a /dev/shm of its own, in memory. Otherwise it can write only to writable mounts. */
  readonly scratch?: boolean;
}

/** Something to run. When it is confined, its paths are those inside the sandbox. */
export interface Program {
  readonly command: readonly string[];
  readonly folder: string;
  /** Added to the clock of the first move. */
  readonly startupMs: number;
  /** Added to the runner's own environment. A confined program has only that of its confinement. */
  readonly environment?: Readonly<Record<string, string>>;
  readonly confinement?: Confinement;
  /** Whether to find out its CPU time and peak memory even when it is not confined. */
  readonly measured?: boolean;
  /** A command that fails if the script has a syntax error. */
  readonly syntaxCheck?: readonly string[];
  /** What its compiler had to say. */
  readonly buildLog?: string;
  readonly missingLibrary?: MissingLibrary;
}

export interface MissingLibrary {
  /** A regular expression, of which one group captures the library's name in a message. */
  readonly pattern: string;
  /** A sentence on the libraries that there are. */
  readonly offered: string;
}

/** Adds a sentence to a compiler's or a crash's message, if its cause is a library that is not here. */
export function explainMissing(message: string, missing: MissingLibrary | undefined): string {
  const name = missing && new RegExp(missing.pattern, 'm').exec(message)?.slice(1).find(Boolean);
  if (!missing || !name) return message;
  return `${message.trimEnd()}\n\nThe bot needs ${name}, which it does not bring and this machine does not offer. If that is one of the bot's own files, include it. ${missing.offered}`;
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
