import type { Game } from '../../shared/game/contract.ts';
import type { Viewer } from '../../shared/game/seats.ts';
import type { Replay } from '../../shared/replay/file.ts';
import { Playback } from '../../shared/replay/playback.ts';
import type { Picture, Show } from './game-ui.ts';
import { type FeedEntry, feedOf, type Reel } from './timeline.ts';

const KEYFRAME_TURNS = 16;
const STRETCHES_KEPT = 3;

/** Plays a replay through once, keeping keyframes, so that any picture is a few turns' work away. */
export class ReplayReel implements Reel {
  readonly feed: FeedEntry[] = [];
  /** Both seats' scores in each picture. */
  readonly scores: (readonly number[])[] = [];
  private readonly keyframes: { playback: Playback; picture: Picture }[] = [];
  private readonly stretches = new Map<number, { playback: Playback; pictures: Picture[] }>();

  constructor(
    private readonly game: Game,
    private readonly show: Show,
    replay: Replay,
    readonly viewer: Viewer,
  ) {
    const playback = Playback.open(game, replay);
    for (let picture = this.look(playback); ; picture = this.look(playback, picture)) {
      if (this.length % KEYFRAME_TURNS === 0) this.keyframes.push({ playback: playback.clone(), picture });
      this.feed.push(...feedOf(game, picture.sight, this.length));
      this.scores.push(picture.sight.scores);
      if (playback.over) return;
      playback.playTurn();
    }
  }

  get length(): number {
    return this.scores.length;
  }

  picture(index: number): Picture {
    const key = Math.floor(index / KEYFRAME_TURNS);
    const keyframe = this.keyframes[key];
    const stretch = this.stretches.get(key) ?? { playback: keyframe.playback.clone(), pictures: [keyframe.picture] };
    this.stretches.delete(key);
    this.stretches.set(key, stretch);
    if (this.stretches.size > STRETCHES_KEPT) this.stretches.delete([...this.stretches.keys()][0]);

    const { playback, pictures } = stretch;
    while (pictures.length <= index % KEYFRAME_TURNS) {
      playback.playTurn();
      pictures.push(this.look(playback, pictures.at(-1)));
    }
    return pictures[index % KEYFRAME_TURNS];
  }

  private look(playback: Playback, previous?: Picture): Picture {
    const sight = this.game.sight(playback.state, this.viewer);
    return { sight, memory: this.show.remember(previous?.memory, sight) };
  }
}
