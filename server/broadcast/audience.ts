import { setImmediate as nextPass } from 'node:timers/promises';
import { type IRoomCache, matchMaker } from '@colyseus/core';
import { VIEWER_COUNT_MS } from '../../shared/broadcast/packet.ts';
import { LIMITS } from '../base/limits.ts';
import { PeriodicTask } from '../base/periodic-task.ts';
import { Refusal } from '../base/refusal.ts';
import type { Peers } from '../live/peers.ts';
import type { Database } from '../store/database.ts';
import { type RelayOptions, RelayRoom } from './relay-room.ts';
import { type Delivery, Subscription } from './subscription.ts';

const SLICE_MS = 8;

/** This process's viewers of every broadcast. */
export class Audience {
  private readonly groups = new Map<string, RelayGroup>();

  constructor(
    private readonly db: Database,
    private readonly peers: Peers,
  ) {
    matchMaker.defineRoomType('relay', RelayRoom);
  }

  has(contest: string): boolean {
    return this.groups.has(contest);
  }

  join(contest: string): Promise<matchMaker.ISeatReservation> {
    if ([...this.groups.values()].reduce((total, group) => total + group.seats, 0) >= LIMITS.viewers)
      throw new Refusal(503, `this server already has ${LIMITS.viewers} viewers`);
    return this.group(contest).join();
  }

  readSegment(contest: string, take: number): Promise<Uint8Array> {
    return this.group(contest).subscription.readSegment(take);
  }

  /** On all servers. */
  async count(contest: string): Promise<number> {
    const relays = await this.peers.rooms<{ contest: string }>('relay');
    return relays.reduce((total, { metadata, clients }) => total + (metadata?.contest === contest ? clients : 0), 0);
  }

  async close(): Promise<void> {
    await Promise.all([...this.groups.values()].map((group) => group.close()));
  }

  private group(contest: string): RelayGroup {
    const group =
      this.groups.get(contest) ??
      new RelayGroup(
        this.db,
        contest,
        () => this.count(contest),
        () => this.groups.delete(contest),
      );
    this.groups.set(contest, group);
    return group;
  }
}

/** The relays of one broadcast. They are served in slices, so that a crowd never holds up a match's tick for long. */
class RelayGroup {
  readonly subscription: Subscription;
  private readonly relays = new Map<RelayRoom, IRoomCache>();
  private readonly counter: PeriodicTask;
  private opening: Promise<void> | undefined;
  private keyframe: Uint8Array | undefined;
  private crowd = 0;

  constructor(
    db: Database,
    private readonly contest: string,
    count: () => Promise<number>,
    onEmpty: () => void,
  ) {
    this.subscription = new Subscription(db, contest, (delivery) => this.deliver(delivery));
    let emptyLooks = 0;
    this.counter = new PeriodicTask('counting viewers', VIEWER_COUNT_MS, async () => {
      this.crowd = await count();
      await this.eachRelay((relay) => relay.sendViewerCount());
      emptyLooks = this.relays.size === 0 && !this.opening ? emptyLooks + 1 : 0;
      if (emptyLooks < 2) return;
      onEmpty();
      void this.close();
    });
  }

  get seats(): number {
    return [...this.relays.values()].reduce((total, { clients }) => total + clients, 0);
  }

  async join(): Promise<matchMaker.ISeatReservation> {
    for (;;) {
      const free = [...this.relays].find(([relay, { clients }]) => clients + relay.promised < LIMITS.relayViewers);
      if (free) return this.reserve(...free);
      this.opening ??= this.openRelay().finally(() => {
        this.opening = undefined;
      });
      await this.opening;
    }
  }

  async close(): Promise<void> {
    await Promise.all([this.subscription.close(), this.counter.stop()]);
  }

  private async reserve(relay: RelayRoom, listing: IRoomCache): Promise<matchMaker.ISeatReservation> {
    relay.promised++;
    try {
      return await matchMaker.reserveSeatFor(listing, {});
    } finally {
      relay.promised--;
    }
  }

  private async openRelay(): Promise<void> {
    const options: RelayOptions = {
      contest: this.contest,
      crowd: () => Math.max(this.crowd, this.seats),
      onClose: (room) => this.relays.delete(room),
    };
    const listing = await matchMaker.handleCreateRoom('relay', options);
    const relay = matchMaker.getLocalRoomById(listing.roomId) as RelayRoom;
    if (this.keyframe) relay.deliver({ packets: [], keyframe: this.keyframe });
    this.relays.set(relay, listing);
  }

  private deliver(delivery: Delivery): Promise<void> {
    this.keyframe = delivery.keyframe;
    return this.eachRelay((relay) => relay.deliver(delivery));
  }

  private async eachRelay(act: (relay: RelayRoom) => void): Promise<void> {
    let until = performance.now() + SLICE_MS;
    for (const relay of [...this.relays.keys()]) {
      act(relay);
      const paused = performance.now();
      if (paused < until) continue;
      await nextPass();
      // On a server that is short of time, the crowd gets as much of it as everything else just had.
      until = performance.now() + Math.max(SLICE_MS, performance.now() - paused);
    }
  }
}
