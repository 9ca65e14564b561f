import type { Outcome } from '../../../../shared/game/contract.ts';
import type { Terms } from '../../../../shared/game/setup.ts';

/** The text of each of a bot's files, by its path. */
export type Sources = Readonly<Record<string, string>>;

/** A line of one of those files, from 1. */
export interface SourceLine {
  readonly file: string;
  readonly line: number;
}

/** The one message that a worker is sent. */
export interface Trial {
  readonly game: string;
  /** Of an operator's own game, its rules as a module: the worker cannot fetch them. */
  readonly rules?: string;
  readonly terms: Terms;
  readonly sources: Sources;
  readonly seat: number;
  /** The built-in bot in every other seat, such as `level3`. */
  readonly rival: string;
}

export interface Printed {
  readonly turn: number;
  readonly text: string;
  readonly at?: SourceLine;
}

export type Report =
  | { readonly kind: 'started' }
  | ({ readonly kind: 'printed' } & Printed)
  /** A complete turn's moves, as a replay holds them, and the longest that the bot thought in it. */
  | { readonly kind: 'turn'; readonly moves: readonly (string | null)[]; readonly ms: number }
  | { readonly kind: 'failed'; readonly text: string; readonly at?: SourceLine }
  | { readonly kind: 'over'; readonly outcome: Outcome };

export function isScript(path: string): boolean {
  return /\.m?js$/.test(path);
}

export function mainFileOf(sources: Sources): string {
  const scripts = Object.keys(sources).filter(isScript);
  return scripts.find((path) => /^main\.m?js$/.test(path)) ?? scripts[0];
}
