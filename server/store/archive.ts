import type { MatchSummary } from '../../shared/api/matches.ts';
import type { GameBundle } from '../games/bundle.ts';

export interface ArchivedMatch {
  readonly summary: MatchSummary;
  /** Absent when the match ended without a result. */
  readonly replay?: Uint8Array;
}

/** Where finished matches are kept. */
export interface Archive {
  save(match: ArchivedMatch): Promise<void>;
  summary(id: string): Promise<MatchSummary | undefined>;
  replay(id: string): Promise<Uint8Array | undefined>;
  /** The newest first. */
  recent(count: number): Promise<MatchSummary[]>;
  /** A version of an operator's own game, which need not be installed any longer. */
  gameBundle(key: string): Promise<GameBundle | undefined>;
}

const MATCHES_KEPT = 200;

/** For the short-lived servers of `play` and `view`. */
export class MemoryArchive implements Archive {
  private matches: ArchivedMatch[] = [];

  async save(match: ArchivedMatch): Promise<void> {
    this.matches = [match, ...this.matches].slice(0, MATCHES_KEPT);
  }

  async summary(id: string): Promise<MatchSummary | undefined> {
    return this.matches.find(({ summary }) => summary.id === id)?.summary;
  }

  async replay(id: string): Promise<Uint8Array | undefined> {
    return this.matches.find(({ summary }) => summary.id === id)?.replay;
  }

  async recent(count: number): Promise<MatchSummary[]> {
    return this.matches.slice(0, count).map(({ summary }) => summary);
  }

  async gameBundle(): Promise<undefined> {}
}
