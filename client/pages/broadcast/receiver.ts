import { messageOf } from '../../../shared/base/errors.ts';
import { BEAT_MS, CROWD_MS, type Packet, readPacket, splitParts } from '../../../shared/broadcast/packet.ts';
import type { Slate } from '../../../shared/broadcast/slate.ts';
import { isTransient, Refused, request } from '../../base/api.ts';
import { enterRoom, type Room } from '../../base/room.ts';
import { loadGameUi } from '../../games/index.ts';
import type { Take } from './take.ts';

/** A packet's turns are spread over a little more than a beat, so that a late one causes no stutter. */
const SPREAD_SECONDS = (1.15 * BEAT_MS) / 1000;
const MOST_PACKETS_BEHIND = 4;

/** The games' rules are fetched while the relay is being joined, rather than before. */
const loadTakes = (): Promise<typeof import('./take.ts')> => import('./take.ts');

/** Follows a broadcast, and finds another relay whenever its own is lost. It sends `change` when there is news. */
export class Receiver extends EventTarget {
  slate: Slate | undefined;
  take: Take | undefined;
  /** Undefined until a relay has been reached. */
  crowd: number | undefined;
  lost = false;
  refusal: string | undefined;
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
  private inbox = Promise.resolve();

  constructor(private readonly contest: string) {
    super();
  }

  /** Gives the function that closes it. */
  open(): () => void {
    void this.join();
    loadTakes().catch((error: unknown) => this.fail(error));
    return () => {
      this.closed = true;
      this.leave();
    };
  }

  /** Goes to a turn of the game on air, fetching what was shown before this viewer came. */
  rewind(turn: number): void {
    this.isLive = false;
    this.whenFree(async () => {
      if (this.take && !this.take.whole) await this.fetchStart(this.take);
      if (!this.take || this.isLive) return;
      const { timeline, playhead } = this.take;
      const shift = timeline.snapshot(playhead.index).sight.turn - playhead.index;
      playhead.jump(Math.max(0, Math.min(timeline.length - 1, turn - shift)));
      playhead.glide(timeline.length - 1, this.turnsPerSecond);
    });
  }

  goLive(): void {
    this.isLive = true;
    this.whenFree(async () => this.take?.playhead.jump(this.take.timeline.length - 1));
  }

  private whenFree(act: () => Promise<void>): void {
    this.inbox = this.inbox
      .then(act)
      .catch((error: unknown) => this.fail(error))
      .then(() => void this.dispatchEvent(new Event('change')));
  }

  private async join(): Promise<void> {
    try {
      const room = await enterRoom(`/contests/${this.contest}/broadcast/join`);
      this.room = room;
      if (this.closed) return this.leave();
      room.onLeave(() => this.drop());
      room.onMessage('packet', (bytes: Uint8Array) =>
        this.whenFree(async () => {
          await this.receive(readPacket(bytes));
          this.failure = undefined;
        }),
      );
      room.onMessage('crowd', (crowd: number) => {
        this.after(3 * CROWD_MS, () => this.drop());
        this.whenFree(async () => void Object.assign(this, { crowd, lost: false }));
      });
      this.after(3 * CROWD_MS, () => this.drop());
    } catch (error) {
      if (error instanceof Refused && !isTransient(error)) this.refusal = error.message;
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
  }

  /** The wait is random, so that a crowd does not come back all at once. */
  private drop(): void {
    this.leave();
    if (this.closed) return;
    this.lost = true;
    this.after(500 + 2500 * Math.random(), () => this.join());
    this.dispatchEvent(new Event('change'));
  }

  private async receive({ seq, take: id, opens, slate = this.slate, frames }: Packet): Promise<void> {
    if (!opens && seq !== this.seq + 1) return this.drop();
    const scene = slate?.scene;
    if (!slate || scene?.kind !== 'game') {
      this.take = undefined;
    } else if (opens) {
      const [{ newTake }, ui] = await Promise.all([loadTakes(), loadGameUi(slate.game)]);
      this.take = newTake(id, slate.game, ui, scene.view);
      this.isLive = true;
    }
    [this.seq, this.slate] = [seq, slate];
    if (!this.take || frames.length === 0) return;

    const { timeline, playhead } = this.take;
    timeline.add(frames);
    const end = timeline.length - 1;
    if (!opens) this.turnsPerSecond = (1000 * frames.length) / BEAT_MS;
    if (this.isLive && end - playhead.position > MOST_PACKETS_BEHIND * frames.length)
      playhead.jump(end - frames.length);
    playhead.glide(end, this.isLive ? (end - playhead.position) / SPREAD_SECONDS : this.turnsPerSecond);
  }

  private async fetchStart(take: Take): Promise<void> {
    const response = await request(`/contests/${this.contest}/broadcast/tape?take=${take.id}`);
    const packets = splitParts(new Uint8Array(await response.arrayBuffer()))
      .map(readPacket)
      .filter(({ seq }) => seq <= this.seq);
    if (!packets[0]?.opens || packets.at(-1)?.seq !== this.seq) return;
    const { newTake } = await loadTakes();
    this.take = { ...newTake(take.id, take.game.id, take.ui, take.timeline.viewer), whole: true };
    for (const { frames } of packets) this.take.timeline.add(frames);
  }
}
