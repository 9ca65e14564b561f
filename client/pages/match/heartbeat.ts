import type { Room } from '../../base/room.ts';

/** A link is given up on when a ping has had no answer for this long. */
const SILENCE_MS = 8000;
const SAMPLES = 5;

interface HeartbeatOptions {
  /** The pause between an answer and the next ping. */
  readonly pauseMs: number;
  /** Undefined until the room has told it. */
  turn(): number | undefined;
  onSilence(): void;
}

/** Pings a room, to learn whether the link is alive and how slow it is. */
export class Heartbeat {
  private readonly samples: number[] = [];
  private timer: ReturnType<typeof setTimeout> | undefined;
  private stopped = false;

  constructor(
    private readonly room: Pick<Room, 'ping'>,
    private readonly options: HeartbeatOptions,
  ) {
    this.ping();
  }

  /** The round trip, as the turns that arrive while a ping is under way, so that it holds at any pace. */
  get lag(): number {
    return this.samples.toSorted((a, b) => a - b)[Math.floor(this.samples.length / 2)] ?? 0;
  }

  stop(): void {
    this.stopped = true;
    clearTimeout(this.timer);
  }

  private ping(): void {
    const { options, samples } = this;
    const sentAt = options.turn();
    this.timer = setTimeout(() => options.onSilence(), SILENCE_MS);
    this.room.ping(() => {
      if (this.stopped) return;
      if (sentAt !== undefined) samples.push((options.turn() ?? sentAt) - sentAt);
      if (samples.length > SAMPLES) samples.shift();
      clearTimeout(this.timer);
      this.timer = setTimeout(() => this.ping(), options.pauseMs);
    });
  }
}
