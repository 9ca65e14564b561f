import { matchMaker } from '@colyseus/core';
import { LIMITS } from '../base/limits.ts';
import { Refusal } from '../base/refusal.ts';
import type { Peers } from '../live/peers.ts';
import type { Database } from '../store/database.ts';
import { RelayGroup } from './relay-group.ts';
import { RelayRoom } from './relay-room.ts';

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
    if ([...this.groups.values()].reduce((total, group) => total + group.localViewers, 0) >= LIMITS.viewers)
      throw new Refusal(503, `this server already has ${LIMITS.viewers} viewers`);
    return this.group(contest).join();
  }

  readSegment(contest: string, segment: number): Promise<Uint8Array> {
    return this.group(contest).subscription.readSegment(segment);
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
