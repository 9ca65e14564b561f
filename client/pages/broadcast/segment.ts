import type { GameSlide } from '../../../shared/broadcast/overlay.ts';
import type { ChanceSample } from '../../../shared/broadcast/packet.ts';
import type { Viewer } from '../../../shared/game/seats.ts';
import { Playhead } from '../../viewer/playhead.ts';
import { BroadcastTimeline } from './broadcast-timeline.ts';
import { type Lineup, loadLineup } from './lineup.ts';

/** One game on air, in one view. */
export interface Segment {
  readonly id: number;
  readonly lineup: Lineup;
  readonly view: Viewer;
  readonly timeline: BroadcastTimeline;
  readonly playhead: Playhead;
  /** Whether the timeline starts where the segment did, rather than where this viewer came in. */
  readonly whole: boolean;
}

export async function loadSegment(
  id: number,
  game: string,
  { series, first, standIns, view }: GameSlide,
  samples?: readonly ChanceSample[],
): Promise<Segment> {
  return newSegment({ id, view, lineup: await loadLineup(game, { names: series.names, first, standIns }) }, samples);
}

export function newSegment(
  { id, lineup, view }: Pick<Segment, 'id' | 'lineup' | 'view'>,
  samples: readonly ChanceSample[] = [],
): Segment {
  const timeline = new BroadcastTimeline(lineup, view, samples);
  return { id, lineup, view, timeline, playhead: new Playhead(), whole: false };
}
