import {
  CHEERS_MESSAGE,
  CHEERS_MS,
  type Cheers,
  PICK_MESSAGE,
  REACT_MESSAGE,
  REACTIONS,
  type Reaction,
  type WinnerPick,
} from '../../../shared/broadcast/cheers.ts';
import type { Room } from '../../base/room.ts';

const BURSTS_KEPT = 3 * REACTIONS.length;
/** A relay drops a viewer who sends too much, so a change of mind waits this long for the next. */
const PICK_DELAY_MS = 300;

/** Some of one reaction, which float up together. */
interface Burst {
  readonly id: number;
  readonly reaction: Reaction;
  readonly count: number;
}

/** A viewer's reactions and pick, and the whole audience's. It sends `change` whenever a public field changes. */
export class Cheering extends EventTarget {
  bursts: readonly Burst[] = [];
  ownPick: WinnerPick | undefined;
  private latest: Cheers | undefined;
  private room: Room | undefined;
  private reactedAt = Number.NEGATIVE_INFINITY;
  private pickTimer: ReturnType<typeof setTimeout> | undefined;

  /** Takes each relay that the viewer joins, and undefined on leaving it. */
  follow(room: Room | undefined): void {
    this.room = room;
    room?.onMessage(CHEERS_MESSAGE, (cheers: Cheers) => {
      this.latest = cheers;
      for (const reaction of REACTIONS) this.burst(reaction, cheers.reactions[reaction] ?? 0);
      this.dispatchEvent(new Event('change'));
    });
  }

  /** A relay takes a pick only once it knows of the series, so call this after a packet. */
  repeatPick(): void {
    if (this.ownPick) this.pick(this.ownPick);
  }

  picksFor(series: string): readonly number[] {
    return this.latest?.series === series ? this.latest.picks : [];
  }

  react(reaction: Reaction): void {
    this.burst(reaction, 1);
    this.dispatchEvent(new Event('change'));
    if (performance.now() - this.reactedAt < CHEERS_MS) return;
    this.reactedAt = performance.now();
    this.room?.send(REACT_MESSAGE, reaction);
  }

  pick(pick: WinnerPick): void {
    this.ownPick = pick;
    clearTimeout(this.pickTimer);
    this.pickTimer = setTimeout(() => this.room?.send(PICK_MESSAGE, pick), PICK_DELAY_MS);
    this.dispatchEvent(new Event('change'));
  }

  private burst(reaction: Reaction, count: number): void {
    const id = (this.bursts.at(-1)?.id ?? 0) + 1;
    if (count > 0) this.bursts = [...this.bursts, { id, reaction, count }].slice(-BURSTS_KEPT);
  }
}
