import type { BracketBox, TableRow, TeamName } from '../contest/views.ts';
import type { Pair, Seat, Viewer } from '../game/seats.ts';
import type { MatchResult } from '../replay/result.ts';

/** All that a broadcast shows, apart from the field. */
export interface Slate {
  readonly title: string;
  readonly game: string;
  readonly caption: string;
  readonly paused: boolean;
  readonly scene: Scene;
}

export type Scene =
  | { readonly kind: 'off' }
  /** By the server's clock, as the viewer's may be wrong. */
  | { readonly kind: 'countdown'; readonly seconds: number }
  | { readonly kind: 'pairing'; readonly bout: Bout }
  | GameScene
  | { readonly kind: 'standings'; readonly board?: Board }
  | { readonly kind: 'champion'; readonly champion: TeamName; readonly board?: Board };

export interface GameScene {
  readonly kind: 'game';
  readonly bout: Bout;
  /** From 1. */
  readonly number: number;
  /** The side in seat 0. */
  readonly first: Seat;
  /** A recording, rather than a game that is being played now. */
  readonly premiere: boolean;
  readonly view: Viewer;
  /** What became of this game after a server failed. */
  readonly notice?: string;
  /** Once its last turn has been shown. */
  readonly result?: MatchResult;
  /** The side that has won the series with this game. */
  readonly victor?: Seat | null;
}

/** A series as the audience knows it. The pairs are by side. */
export interface Bout {
  readonly id: string;
  readonly stage: string;
  readonly label: string;
  /** Such as "Best of 3". */
  readonly length: string;
  readonly names: Pair<string>;
  readonly gamesWon: Pair<number>;
  readonly roads: Pair<readonly RoadStep[]>;
}

export interface RoadStep {
  readonly label: string;
  readonly opponent: string;
  readonly outcome: 'won' | 'drew' | 'lost';
  /** The team's own first. */
  readonly gamesWon: Pair<number>;
}

/** The last rounds of a stage's bracket, or else the top of its table. */
export interface Board {
  readonly stage: string;
  readonly bracket: readonly BracketBox[] | null;
  readonly columns: readonly string[];
  readonly rows: readonly TableRow[];
}
