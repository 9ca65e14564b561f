import { FrameReader } from '../../../shared/broadcast/frames.ts';
import type { Game } from '../../../shared/game/contract.ts';
import type { Viewer } from '../../../shared/game/seats.ts';
import type { Snapshot } from '../../viewer/frame.ts';
import type { GameUi } from '../../viewer/game-ui.ts';
import { eventsOf, type LoggedEvent, type Timeline } from '../../viewer/timeline.ts';

const SNAPSHOTS_KEPT = 400;

/** A broadcast's frames, which are small, and a window of snapshots. Going back past the window reads from the start again. */
export class BroadcastTimeline implements Timeline {
  readonly events: LoggedEvent[] = [];
  private readonly frames: Uint8Array[] = [];
  private reader: FrameReader;
  private snapshots: Snapshot[] = [];
  private read = 0;
  private narrated = 0;

  constructor(
    private readonly game: Game,
    private readonly ui: GameUi,
    readonly viewer: Viewer,
  ) {
    this.reader = new FrameReader(game);
  }

  get length(): number {
    return this.frames.length;
  }

  add(frames: readonly Uint8Array[]): void {
    this.frames.push(...frames);
  }

  snapshot(wanted: number): Snapshot {
    const index = Math.min(wanted, this.length - 1);
    if (index < this.read - this.snapshots.length)
      [this.reader, this.snapshots, this.read] = [new FrameReader(this.game), [], 0];
    for (; this.read <= index; this.read++) {
      const sight = this.reader.next(this.frames[this.read]);
      const snapshot = { sight, memory: this.ui.remember(this.snapshots.at(-1)?.memory, sight) };
      if (this.read === this.narrated) this.events.push(...eventsOf(this.game, this.ui, snapshot, this.narrated++));
      this.snapshots.push(snapshot);
      if (this.snapshots.length > SNAPSHOTS_KEPT) this.snapshots.shift();
    }
    return this.snapshots[index - (this.read - this.snapshots.length)];
  }
}
