import type { Game } from '../../shared/game/contract.ts';
import type { Viewer } from '../../shared/game/seats.ts';
import { Playback, type Script } from '../../shared/replay/playback.ts';
import type { Snapshot } from './frame.ts';
import type { GameUi } from './game-ui.ts';
import { Story } from './story.ts';
import { eventsOf, type LoggedEvent, type Timeline } from './timeline.ts';

const KEYFRAME_TURNS = 16;
const STRETCHES_KEPT = 3;

/** Plays a replay through once, keeping keyframes, so that any snapshot is a few turns' work away. */
export class ReplayTimeline implements Timeline {
  readonly events: LoggedEvent[] = [];
  /** The seats' scores in each snapshot. */
  readonly scores: (readonly number[])[] = [];
  /** Only the full view has one. */
  readonly story: Story | undefined;
  private readonly keyframes: { playback: Playback<Script>; snapshot: Snapshot }[] = [];
  private readonly stretches = new Map<number, { playback: Playback<Script>; snapshots: Snapshot[] }>();

  constructor(
    private readonly game: Game,
    private readonly ui: GameUi,
    replay: Script,
    readonly viewer: Viewer,
  ) {
    this.story = viewer === 'all' ? new Story(game, ui.presentation) : undefined;
    const playback = Playback.open(game, replay);
    for (let snapshot = this.snapshotOf(playback); ; snapshot = this.snapshotOf(playback, snapshot)) {
      if (this.length % KEYFRAME_TURNS === 0) this.keyframes.push({ playback: playback.clone(), snapshot });
      this.events.push(...eventsOf(game, ui, snapshot, this.length));
      this.scores.push(snapshot.sight.scores);
      this.story?.add(snapshot.sight);
      if (playback.over) return;
      playback.playTurn();
    }
  }

  get length(): number {
    return this.scores.length;
  }

  snapshot(index: number): Snapshot {
    const key = Math.floor(index / KEYFRAME_TURNS);
    const keyframe = this.keyframes[key];
    const stretch = this.stretches.get(key) ?? { playback: keyframe.playback.clone(), snapshots: [keyframe.snapshot] };
    this.stretches.delete(key);
    this.stretches.set(key, stretch);
    if (this.stretches.size > STRETCHES_KEPT) this.stretches.delete([...this.stretches.keys()][0]);

    const { playback, snapshots } = stretch;
    while (snapshots.length <= index % KEYFRAME_TURNS) {
      playback.playTurn();
      snapshots.push(this.snapshotOf(playback, snapshots.at(-1)));
    }
    return snapshots[index % KEYFRAME_TURNS];
  }

  private snapshotOf(playback: Playback<Script>, previous?: Snapshot): Snapshot {
    const sight = this.game.sight(playback.state, this.viewer);
    return { sight, memory: this.ui.remember(previous?.memory, sight) };
  }
}
