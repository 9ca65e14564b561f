import { setImmediate as nextPass } from 'node:timers/promises';
import { type IRoomCache, matchMaker } from '@colyseus/core';
import { CHEERS_MS } from '../../shared/broadcast/cheers.ts';
import { readPacket, VIEWER_COUNT_MS } from '../../shared/broadcast/packet.ts';
import { LIMITS } from '../base/limits.ts';
import { PeriodicTask } from '../base/periodic-task.ts';
import { CheerCounter } from './cheer-counter.ts';
import { type RelayOptions, RelayRoom } from './relay-room.ts';
import type { Deliver, Delivery, Feed } from './subscription.ts';

const SLICE_MS = 8;

/** One broadcast's relays in this process. They are served in slices, so that a large audience never holds up a match's tick for long. */
export class RelayGroup {
  readonly feed: Feed;
  private readonly relays = new Map<RelayRoom, IRoomCache>();
  private readonly counter: PeriodicTask;
  private readonly cheers: CheerCounter;
  private readonly cheering: PeriodicTask;
  private opening: Promise<void> | undefined;
  private keyframe: Uint8Array | undefined;
  /** On all servers, at the last count. */
  private viewers = 0;

  constructor(
    private readonly contest: string,
    openFeed: (deliver: Deliver) => Feed,
    count: () => Promise<number>,
    onEmpty: () => void,
  ) {
    this.feed = openFeed((delivery) => this.deliver(delivery));
    this.cheers = new CheerCounter(contest);
    this.cheering = new PeriodicTask('counting cheers', CHEERS_MS, async () => {
      const cheers = this.cheers.count();
      if (cheers) await this.eachRelay((relay) => relay.sendCheers(cheers));
    });
    let emptyCounts = 0;
    this.counter = new PeriodicTask('counting viewers', VIEWER_COUNT_MS, async () => {
      this.viewers = await count();
      await this.eachRelay((relay) => relay.sendViewerCount());
      emptyCounts = this.relays.size === 0 && !this.opening ? emptyCounts + 1 : 0;
      if (emptyCounts < 2) return;
      onEmpty();
      void this.close();
    });
  }

  get localViewers(): number {
    return [...this.relays.values()].reduce((total, { clients }) => total + clients, 0);
  }

  async join(): Promise<matchMaker.ISeatReservation> {
    for (;;) {
      const free = [...this.relays].find(([relay, { clients }]) => clients + relay.reserving < LIMITS.relayViewers);
      if (free) return this.reserve(...free);
      this.opening ??= this.openRelay().finally(() => {
        this.opening = undefined;
      });
      await this.opening;
    }
  }

  async close(): Promise<void> {
    this.cheers.close();
    await Promise.all([this.feed.close(), this.counter.stop(), this.cheering.stop()]);
  }

  private async reserve(relay: RelayRoom, listing: IRoomCache): Promise<matchMaker.ISeatReservation> {
    relay.reserving++;
    try {
      return await matchMaker.reserveSeatFor(listing, {});
    } finally {
      relay.reserving--;
    }
  }

  private async openRelay(): Promise<void> {
    const options: RelayOptions = {
      contest: this.contest,
      cheers: this.cheers,
      viewerCount: () => Math.max(this.viewers, this.localViewers),
      onClose: (room) => this.relays.delete(room),
    };
    const listing = await matchMaker.handleCreateRoom('relay', options);
    const relay = matchMaker.getLocalRoomById(listing.roomId);
    if (!(relay instanceof RelayRoom)) throw new Error('a relay closed as soon as it was opened');
    if (this.keyframe) relay.deliver({ packets: [], keyframe: this.keyframe });
    this.relays.set(relay, listing);
  }

  private deliver(delivery: Delivery): Promise<void> {
    this.keyframe = delivery.keyframe;
    this.cheers.follow(readPacket(delivery.keyframe).overlay?.slide);
    return this.eachRelay((relay) => relay.deliver(delivery));
  }

  private async eachRelay(act: (relay: RelayRoom) => void): Promise<void> {
    let until = performance.now() + SLICE_MS;
    for (const relay of [...this.relays.keys()]) {
      act(relay);
      const paused = performance.now();
      if (paused < until) continue;
      await nextPass();
      // On a server that is short of time, the audience gets as much of it as everything else just had.
      until = performance.now() + Math.max(SLICE_MS, performance.now() - paused);
    }
  }
}
