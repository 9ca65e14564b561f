import { messageOf } from '../../../shared/base/errors.ts';
import type { Overlay } from '../../../shared/broadcast/overlay.ts';
import {
  PACKET_MS,
  type Packet,
  readPacket,
  splitParts,
  VIEWER_COUNT_MESSAGE,
  VIEWER_COUNT_MS,
} from '../../../shared/broadcast/packet.ts';
import { isTransient, Refused } from '../../base/api.ts';
import { enterRoom, type Room } from '../../base/room.ts';
import type { Channel } from './channels.ts';
import { Cheering } from './cheering.ts';
import type { Segment } from './segment.ts';

/** A packet's turns are spread over a little more than the time between packets, so that a late one causes no stutter. */
const SPREAD_SECONDS = (1.15 * PACKET_MS) / 1000;
const MOST_PACKETS_BEHIND = 4;

/** The games' rules are fetched while the relay is being joined, rather than before. */
const loadSegments = (): Promise<typeof import('./segment.ts')> => import('./segment.ts');

/** Follows a broadcast, and finds another relay whenever its own is lost. It sends `change` whenever a public field changes. */
export class Receiver extends EventTarget {
  readonly cheering = new Cheering();
  overlay: Overlay | undefined;
  segment: Segment | undefined;
  /** Undefined until a relay has been reached. */
  viewerCount: number | undefined;
  lost = false;
  refusal: Refused | undefined;
  /** Why the latest packet could not be shown. Nobody may be at the screen, so it goes on trying. */
  failure: string | undefined;
  /** False while the viewer is watching an earlier moment. */
  isLive = true;

  private room: Room | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private closed = false;
  private seq = 0;
  private turnsPerSecond = 1;
  /** Packets are dealt with one after another, though some need a download first. */
  private queue = Promise.resolve();

  constructor(private readonly channel: Channel) {
    super();
  }

  /** Gives the function that closes it. */
  open(): () => void {
    void this.join();
    loadSegments().catch((error: unknown) => this.fail(error));
    return () => {
      this.closed = true;
      this.leave();
    };
  }

  /** Goes to a turn of the game on air, fetching what was shown before this viewer came. */
  rewind(turn: number): void {
    this.isLive = false;
    this.enqueue(async () => {
      if (this.segment && !this.segment.whole) await this.fetchStart(this.segment);
      if (!this.segment || this.isLive) return;
      const { timeline, playhead } = this.segment;
      const shift = timeline.snapshot(playhead.index).sight.turn - playhead.index;
      playhead.jump(Math.max(0, Math.min(timeline.length - 1, turn - shift)));
      playhead.glide(timeline.length - 1, this.turnsPerSecond);
    });
  }

  /** Plays the last few seconds again. It settles once they have begun. */
  stepBack(seconds: number): Promise<void> {
    const turn = this.segment?.timeline.snapshot(this.segment.playhead.index).sight.turn ?? 0;
    this.rewind(turn - Math.ceil(seconds * this.turnsPerSecond));
    return this.queue;
  }

  goLive(): void {
    this.isLive = true;
    this.enqueue(async () => this.segment?.playhead.jump(this.segment.timeline.length - 1));
  }

  private enqueue(act: () => Promise<void>): void {
    this.queue = this.queue
      .then(act)
      .catch((error: unknown) => this.fail(error))
      .then(() => void this.dispatchEvent(new Event('change')));
  }

  private async join(): Promise<void> {
    try {
      const room = await enterRoom(await this.channel.join());
      this.room = room;
      if (this.closed) return this.leave();
      this.cheering.follow(room);
      room.onLeave(() => this.drop());
      room.onMessage('packet', (bytes: Uint8Array) =>
        this.enqueue(async () => {
          await this.receive(readPacket(bytes));
          this.failure = undefined;
        }),
      );
      room.onMessage(VIEWER_COUNT_MESSAGE, (viewerCount: number) => {
        this.after(3 * VIEWER_COUNT_MS, () => this.drop());
        this.enqueue(async () => {
          this.viewerCount = viewerCount;
          this.lost = false;
        });
      });
      this.after(3 * VIEWER_COUNT_MS, () => this.drop());
    } catch (error) {
      if (error instanceof Refused && !isTransient(error)) this.refusal = error;
      else this.fail(error);
      this.dispatchEvent(new Event('change'));
    }
  }

  private fail(error: unknown): void {
    if (!isTransient(error)) {
      console.error(error);
      this.failure = messageOf(error);
    }
    this.drop();
  }

  private after(ms: number, act: () => void): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(act, ms);
  }

  private leave(): void {
    clearTimeout(this.timer);
    this.room?.removeAllListeners();
    void this.room?.leave(false);
    this.room = undefined;
    this.cheering.follow(undefined);
  }

  /** The wait is random, so that an audience does not come back all at once. */
  private drop(): void {
    this.leave();
    if (this.closed) return;
    this.lost = true;
    this.after(500 + 2500 * Math.random(), () => this.join());
    this.dispatchEvent(new Event('change'));
  }

  private async receive({ seq, segment: id, opens, overlay = this.overlay, chances, frames }: Packet): Promise<void> {
    if (!opens && seq !== this.seq + 1) return this.drop();
    if (opens) this.cheering.repeatPick();
    const slide = overlay?.slide;
    if (!overlay || slide?.kind !== 'game') {
      this.segment = undefined;
    } else if (opens) {
      this.segment = await (await loadSegments()).loadSegment(id, overlay.game, slide, chances);
      this.isLive = true;
    }
    this.seq = seq;
    this.overlay = overlay;
    if (!this.segment || frames.length === 0) return;

    const { timeline, playhead } = this.segment;
    timeline.add(frames);
    const end = timeline.length - 1;
    if (!opens) this.turnsPerSecond = (1000 * frames.length) / PACKET_MS;
    if (this.isLive && end - playhead.position > MOST_PACKETS_BEHIND * frames.length)
      playhead.jump(end - frames.length);
    playhead.glide(end, this.isLive ? (end - playhead.position) / SPREAD_SECONDS : this.turnsPerSecond);
  }

  private async fetchStart(segment: Segment): Promise<void> {
    const response = await this.channel.fetchSegment(segment.id);
    const packets = splitParts(new Uint8Array(await response.arrayBuffer()))
      .map(readPacket)
      .filter(({ seq }) => seq <= this.seq);
    if (!packets[0]?.opens || packets.at(-1)?.seq !== this.seq) return;
    const { newSegment } = await loadSegments();
    this.segment = { ...newSegment(segment, packets[0].chances), whole: true };
    for (const { frames } of packets) this.segment.timeline.add(frames);
  }
}
