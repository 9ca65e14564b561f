import type { Game } from '../../../shared/game/contract.ts';
import type { Viewer } from '../../../shared/game/seats.ts';
import { findGame } from '../../../shared/games/index.ts';
import type { Show } from '../../viewer/game-ui.ts';
import { Playhead } from '../../viewer/playhead.ts';
import { TapeReel } from './broadcast-timeline.ts';

/** One game on air, through one view. */
export interface Take {
  readonly id: number;
  readonly game: Game;
  readonly show: Show;
  readonly reel: TapeReel;
  readonly playhead: Playhead;
  /** Whether the reel starts where the take did, rather than where this viewer came in. */
  readonly whole: boolean;
}

export function newTake(id: number, gameId: string, show: Show, viewer: Viewer): Take {
  const game = findGame(gameId);
  return { id, game, show, reel: new TapeReel(game, show, viewer), playhead: new Playhead(), whole: false };
}
