import { FrameReader } from '../../../shared/broadcast/frames.ts';
import type { Game } from '../../../shared/game/contract.ts';
import type { Viewer } from '../../../shared/game/seats.ts';
import type { Picture, Show } from '../../viewer/game-ui.ts';
import { type FeedEntry, feedOf, type Reel } from '../../viewer/timeline.ts';

const PICTURES_KEPT = 400;

/** A broadcast's frames, which are small, and a window of pictures. Going back past the window reads from the start again. */
export class TapeReel implements Reel {
  readonly feed: FeedEntry[] = [];
  private readonly frames: Uint8Array[] = [];
  private reader: FrameReader;
  private pictures: Picture[] = [];
  private read = 0;
  private narrated = 0;

  constructor(
    private readonly game: Game,
    private readonly show: Show,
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

  picture(wanted: number): Picture {
    const index = Math.min(wanted, this.length - 1);
    if (index < this.read - this.pictures.length)
      [this.reader, this.pictures, this.read] = [new FrameReader(this.game), [], 0];
    for (; this.read <= index; this.read++) {
      const sight = this.reader.next(this.frames[this.read]);
      if (this.read === this.narrated) this.feed.push(...feedOf(this.game, sight, this.narrated++));
      if (
        this.pictures.push({ sight, memory: this.show.remember(this.pictures.at(-1)?.memory, sight) }) > PICTURES_KEPT
      )
        this.pictures.shift();
    }
    return this.pictures[index - (this.read - this.pictures.length)];
  }
}
