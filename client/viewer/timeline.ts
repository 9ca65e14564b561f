import type { Game, Moment, Sight } from '../../shared/game/contract.ts';
import type { Viewer } from '../../shared/game/seats.ts';
import type { Picture, Show } from './game-ui.ts';

export interface FeedEntry extends Moment {
  /** The picture that shows it. */
  readonly index: number;
  readonly turn: number;
}

/** One viewer's pictures of a match, turn after turn. */
export interface Reel {
  readonly viewer: Viewer;
  readonly length: number;
  readonly feed: readonly FeedEntry[];
  picture(index: number): Picture;
}

/** A turn's moments, with those that read the same told once. */
export function feedOf(game: Game, sight: Sight, index: number): FeedEntry[] {
  const moments = game.narrate(sight);
  return moments.flatMap((moment) => {
    const alike = moments.filter(({ seat, text }) => seat === moment.seat && text === moment.text);
    const text = alike.length > 1 ? `${moment.text} ×${alike.length}` : moment.text;
    return alike[0] === moment ? [{ ...moment, text, index, turn: sight.turn }] : [];
  });
}

const PICTURES_KEPT = 300;

/** Grows as a room's turns arrive. It keeps the latest pictures only: the replay has them all. */
export class LiveReel implements Reel {
  readonly feed: FeedEntry[] = [];
  length = 0;
  private readonly pictures: Picture[] = [];

  constructor(
    private readonly game: Game,
    private readonly show: Show,
    readonly viewer: Viewer,
    private readonly kept = PICTURES_KEPT,
  ) {}

  get latest(): Picture | undefined {
    return this.pictures.at(-1);
  }

  add(sight: Sight): void {
    this.pictures.push({ sight, memory: this.show.remember(this.latest?.memory, sight) });
    this.feed.push(...feedOf(this.game, sight, this.length++));
    if (this.pictures.length > this.kept) this.pictures.shift();
  }

  picture(index: number): Picture {
    return this.pictures[Math.max(0, index - (this.length - this.pictures.length))];
  }
}
