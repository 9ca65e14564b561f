import { once } from 'node:events';
import { type IRoomCache, LocalDriver } from '@colyseus/core';
import { RedisDriver } from '@colyseus/redis-driver';
import { RedisPresence } from '@colyseus/redis-presence';
import { logErrors, type RoomRedis } from './room-redis.ts';

/** Colyseus does not wait for many of its writes, nor catch their failures. So it is given a presence and a room list that never reject. */
export async function shareThrough(connection: RoomRedis): Promise<{ presence: RedisPresence; list: RoomList }> {
  const presence = new Presence(connection);
  await presence.ready;
  return { presence, list: new RoomList(connection) };
}

/** Carries only hints and statistics, which may be lost. */
class Presence extends RedisPresence {
  readonly ready: Promise<unknown>;

  constructor(private readonly connection: RoomRedis) {
    super(connection.redis);
    logErrors(this.pub);
    this.ready = once(logErrors(this.sub), 'ready');
  }

  override async subscribe(...words: Parameters<RedisPresence['subscribe']>): Promise<this> {
    void this.connection.watch(super.subscribe(...words));
    return this;
  }

  override async unsubscribe(...words: Parameters<RedisPresence['unsubscribe']>): Promise<this> {
    void this.connection.watch(super.unsubscribe(...words));
    return this;
  }

  override async publish(topic: string, data: unknown): Promise<void> {
    await this.connection.attempt(() => super.publish(topic, data));
  }

  override async hset(key: string, field: string, value: string): Promise<boolean> {
    return (await this.connection.attempt(() => super.hset(key, field, value))) ?? false;
  }

  override async hdel(key: string, field: string): Promise<boolean> {
    return (await this.connection.attempt(() => super.hdel(key, field))) ?? false;
  }
}

/** Changes a listing in memory alone. */
const LOCAL = new LocalDriver();

/** Every server's rooms. A change that Redis did not take is kept, and written later. */
export class RoomList extends RedisDriver {
  /** By id, the latest listing of a room, or nothing for one that has closed. */
  private readonly unwritten = new Map<string, { room?: IRoomCache }>();
  private reader: RedisDriver;

  constructor(private readonly connection: RoomRedis) {
    super(connection.redis);
    this.reader = new RedisDriver(connection.redis);
  }

  override async query(...words: Parameters<RedisDriver['query']>): Promise<IRoomCache[]> {
    const rooms = await this.connection.attempt(() => this.reader.query(...words));
    // A driver whose query has failed gives that failure for ever.
    if (!rooms) this.reader = new RedisDriver(this.connection.redis);
    return rooms ?? [];
  }

  override async cleanup(processId: string): Promise<void> {
    await this.connection.attempt(() => super.cleanup(processId));
  }

  override persist(room: IRoomCache): Promise<boolean> {
    return this.write(room.roomId, room);
  }

  override update(room: IRoomCache, operations: Parameters<RedisDriver['update']>[1]): Promise<boolean> {
    LOCAL.update(room, operations);
    return this.persist(room);
  }

  override remove(roomId: string): Promise<boolean> {
    return this.write(roomId);
  }

  async catchUp(): Promise<void> {
    await Promise.all([...this.unwritten].map(([roomId, { room }]) => this.write(roomId, room)));
  }

  private async write(roomId: string, room?: IRoomCache): Promise<boolean> {
    const change = { room };
    this.unwritten.set(roomId, change);
    const written = await this.connection.attempt(() => (room ? super.persist(room) : super.remove(roomId)));
    if (written !== undefined && this.unwritten.get(roomId) === change) this.unwritten.delete(roomId);
    return written ?? false;
  }
}
