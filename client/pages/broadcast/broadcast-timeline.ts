import { FrameReader } from '../../../shared/broadcast/frames.ts';
import type { ChanceSample } from '../../../shared/broadcast/packet.ts';
import type { Viewer } from '../../../shared/game/seats.ts';
import type { Snapshot } from '../../viewer/frame.ts';
import { Story } from '../../viewer/story.ts';
import { eventsOf, type LoggedEvent, type Timeline } from '../../viewer/timeline.ts';
import type { Lineup } from './lineup.ts';

const SNAPSHOTS_KEPT = 400;

/** A broadcast's frames, which are small, and a window of snapshots. Going back past the window reads from the start again. */
export class BroadcastTimeline implements Timeline {
  readonly events: LoggedEvent[] = [];
  readonly viewer: Viewer;
  /** There once a snapshot has been read, unless the audience is in the fog. */
  story: Story | undefined;
  private readonly frames: Uint8Array[] = [];
  private reader: FrameReader;
  private snapshots: Snapshot[] = [];
  private read = 0;
  private narrated = 0;

  /** `samples` are the chances in turns up to the first packet's last. */
  constructor(
    private readonly lineup: Lineup,
    view: Viewer,
    private readonly samples: readonly ChanceSample[],
  ) {
    this.viewer = typeof view === 'number' ? lineup.drawnSeat(view) : view;
    this.reader = new FrameReader(lineup.game);
  }

  get length(): number {
    return this.frames.length;
  }

  add(frames: readonly Uint8Array[]): void {
    this.frames.push(...frames);
  }

  snapshot(wanted: number): Snapshot {
    const { game, ui, drawnSight } = this.lineup;
    const index = Math.min(wanted, this.length - 1);
    if (index < this.read - this.snapshots.length)
      [this.reader, this.snapshots, this.read] = [new FrameReader(game), [], 0];
    for (; this.read <= index; this.read++) {
      const sight = drawnSight(this.reader.next(this.frames[this.read]));
      const snapshot = { sight, memory: ui.remember(this.snapshots.at(-1)?.memory, sight) };
      if (this.read === this.narrated) this.narrate(snapshot);
      this.snapshots.push(snapshot);
      if (this.snapshots.length > SNAPSHOTS_KEPT) this.snapshots.shift();
    }
    return this.snapshots[index - (this.read - this.snapshots.length)];
  }

  private narrate(snapshot: Snapshot): void {
    const { game, ui, drawnSeat } = this.lineup;
    if (this.narrated === 0 && (this.viewer === 'all' || game.hidesNothing)) {
      const earlier = this.samples
        .filter(([turn]) => turn < snapshot.sight.turn)
        .map(([turn, ...shares]) => ({ turn, chances: shares.map((_, seat) => shares[drawnSeat(seat)] / 100) }));
      this.story = new Story(game, ui.presentation, earlier);
    }
    this.story?.add(snapshot.sight);
    this.events.push(...eventsOf(game, ui, snapshot, this.narrated++));
  }
}
