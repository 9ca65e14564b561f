import type { Game } from '../../../shared/game/contract.ts';
import type { Viewer } from '../../../shared/game/seats.ts';
import type { LoadedGame } from '../../games/index.ts';
import type { GameUi } from '../../viewer/game-ui.ts';
import { Playhead } from '../../viewer/playhead.ts';
import { BroadcastTimeline } from './broadcast-timeline.ts';

/** One game on air, in one view. */
export interface Segment {
  readonly id: number;
  readonly game: Game;
  readonly ui: GameUi;
  readonly timeline: BroadcastTimeline;
  readonly playhead: Playhead;
  /** Whether the timeline starts where the segment did, rather than where this viewer came in. */
  readonly whole: boolean;
}

export function newSegment(id: number, { game, ui }: LoadedGame, viewer: Viewer): Segment {
  return { id, game, ui, timeline: new BroadcastTimeline(game, ui, viewer), playhead: new Playhead(), whole: false };
}
