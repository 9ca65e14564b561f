import { type IRoomCache, matchMaker } from '@colyseus/core';
import type { Redis } from 'ioredis';
import { Routine } from '../operations/routine.ts';

const HEARTBEAT_MS = 2000;
const SILENCE_SECONDS = 8;

/** The servers that share rooms through Redis. Each says, again and again, where the others can reach it. */
export class Peers {
  private heartbeat: Routine | undefined;
  private url = '';

  private constructor(private readonly redis: Redis | undefined) {}

  /** Sets Colyseus's matchmaker up, which can be done once in a process. Without Redis it has no peers. */
  static async join(redis?: Redis, publicAddress?: string): Promise<Peers> {
    if (redis) {
      const [{ RedisPresence }, { RedisDriver }] = await Promise.all([
        import('@colyseus/redis-presence'),
        import('@colyseus/redis-driver'),
      ]);
      const connection = (): Redis => redis.duplicate({ lazyConnect: false }).on('error', () => {});
      await matchMaker.setup(new RedisPresence(connection()), new RedisDriver(connection()), publicAddress);
    } else {
      await matchMaker.setup(undefined, undefined, publicAddress);
    }
    await matchMaker.accept();
    return new Peers(redis);
  }

  /** False while Redis is away. Rooms that are open go on, but no new one can be entered. */
  get connected(): boolean {
    return this.redis === undefined || this.redis.status === 'ready';
  }

  /** Redis may have lost everything, so the rooms are listed again too. */
  announce(url: string): void {
    const { redis } = this;
    this.url = url;
    this.heartbeat =
      redis &&
      new Routine('the heartbeat', HEARTBEAT_MS, async () => {
        if (!this.connected) return;
        await redis.setex(keyOf(matchMaker.processId), SILENCE_SECONDS, url);
        await matchMaker.restoreMissingRoomCaches();
      });
  }

  /** The URL of the other live server that has this room, if one has. */
  async hostOf(roomId: string): Promise<string | undefined> {
    if (!this.redis || !this.connected || matchMaker.getLocalRoomById(roomId)) return undefined;
    const processId = (await matchMaker.getRoomById(roomId))?.processId;
    const url = processId === undefined ? null : await this.redis.get(keyOf(processId));
    // For a few seconds after a restart, this address is still on record for the rooms that died with the last process.
    return url === null || url === this.url ? undefined : url;
  }

  /** The rooms of a kind on all live servers. Those of a dead one are struck off. */
  async rooms<Metadata>(name: string): Promise<IRoomCache<Metadata>[]> {
    if (!this.connected) return [];
    const rooms = (await matchMaker.query({ name })) as IRoomCache<Metadata>[];
    const dead = new Set<string>();
    for (const processId of new Set(rooms.map((room) => room.processId))) {
      if (!this.redis || processId === matchMaker.processId || (await this.redis.exists(keyOf(processId)))) continue;
      dead.add(processId);
      await matchMaker.driver.cleanup?.(processId);
    }
    return rooms.filter(({ processId }) => !dead.has(processId));
  }

  async leave(): Promise<void> {
    if (!this.connected) return;
    await this.heartbeat?.stop();
    await this.redis?.del(keyOf(matchMaker.processId));
    await matchMaker.gracefullyShutdown();
  }
}

function keyOf(processId: string): string {
  return `ringside:peer:${processId}`;
}
