import { matchMaker } from '@colyseus/core';
import { LIMITS } from '../base/limits.ts';
import { Refusal } from '../base/refusal.ts';
import type { Peers } from '../live/peers.ts';
import type { MatchRegistry } from '../live/registry.ts';
import type { Database } from '../store/database.ts';
import { LocalFeed } from './local-feed.ts';
import { matchChannel } from './match-channel.ts';
import { RelayGroup } from './relay-group.ts';
import { RelayRoom } from './relay-room.ts';
import { type Deliver, type Feed, Subscription } from './subscription.ts';
import { Tv } from './tv.ts';

/** A contest's channel has the contest's id, which never holds a slash. */
const TV = 'tv/';

/** This process's viewers of every channel. */
export class Audience {
  private readonly groups = new Map<string, RelayGroup>();

  constructor(
    private readonly db: Database,
    private readonly peers: Peers,
    private readonly registry: MatchRegistry,
  ) {
    matchMaker.defineRoomType('relay', RelayRoom);
  }

  has(contest: string): boolean {
    return !contest.includes('/') && this.groups.has(contest);
  }

  ofContest(contest: string): RelayGroup {
    return this.group(contest, (deliver) => new Subscription(this.db, contest, deliver));
  }

  ofTv(): RelayGroup {
    return this.group(TV, (deliver) => {
      const tv = new Tv(this.db, this.registry);
      return new LocalFeed(() => tv.run(), deliver);
    });
  }

  /** Of a listed match that this server hosts. Its channel outlasts it for as long as anyone is watching. */
  async ofMatch(id: string): Promise<RelayGroup> {
    const channel = `match/${id}`;
    const match = this.registry.openMatches.find((open) => open.id === id && !open.plan.unlisted);
    if (match) return this.group(channel, (deliver) => new LocalFeed(() => matchChannel(match), deliver));
    const group = this.groups.get(channel);
    if (group) return group;
    await this.registry.summary(id);
    throw new Refusal(410, 'the match is over: watch its replay instead');
  }

  join(group: RelayGroup): Promise<matchMaker.ISeatReservation> {
    if ([...this.groups.values()].reduce((total, { localViewers }) => total + localViewers, 0) >= LIMITS.viewers)
      throw new Refusal(503, `this server already has ${LIMITS.viewers} viewers`);
    return group.join();
  }

  /** On all servers. */
  async count(channel: string): Promise<number> {
    const relays = await this.peers.rooms<{ contest: string }>('relay');
    return relays.reduce((total, { metadata, clients }) => total + (metadata?.contest === channel ? clients : 0), 0);
  }

  async close(): Promise<void> {
    await Promise.all([...this.groups.values()].map((group) => group.close()));
  }

  private group(channel: string, openFeed: (deliver: Deliver) => Feed): RelayGroup {
    const group =
      this.groups.get(channel) ??
      new RelayGroup(
        channel,
        openFeed,
        () => this.count(channel),
        () => this.groups.delete(channel),
      );
    this.groups.set(channel, group);
    return group;
  }
}
