import { type IRoomCache, matchMaker } from '@colyseus/core';
import type { Redis } from 'ioredis';
import { PeriodicTask } from '../base/periodic-task.ts';
import type { RoomList } from './matchmaking.ts';
import { RoomRedis } from './room-redis.ts';

const HEARTBEAT_MS = 2000;
const SILENCE_SECONDS = 8;

/** The servers that share rooms through Redis. Each says, again and again, where the others can reach it. */
export class Peers {
  private heartbeat: PeriodicTask | undefined;
  private url = '';

  private constructor(
    private readonly connection?: RoomRedis,
    private readonly list?: RoomList,
  ) {}

  /** Sets Colyseus's matchmaker up, which can be done once in a process. Without Redis it has no peers. */
  static async join(redis?: Redis, publicAddress?: string): Promise<Peers> {
    const connection = redis && (await RoomRedis.open(redis));
    const shared = connection && (await (await import('./matchmaking.ts')).shareThrough(connection));
    await matchMaker.setup(shared?.presence, shared?.list, publicAddress);
    await matchMaker.accept();
    return new Peers(connection, shared?.list);
  }

  /** False while Redis is away or refuses writes. Rooms that are open go on, but other servers cannot find them. */
  get connected(): boolean {
    return this.connection?.problem === undefined;
  }

  /** Asks Redis afresh. */
  async whyNotReady(): Promise<string | undefined> {
    await this.beat();
    return this.connection?.problem;
  }

  /** Redis may have lost or refused anything, so the list of rooms is put right too. */
  announce(url: string): void {
    const { connection, list } = this;
    this.url = url;
    this.heartbeat =
      connection &&
      new PeriodicTask('the heartbeat', HEARTBEAT_MS, async () => {
        await this.beat();
        await list?.catchUp();
        await connection.attempt(() => matchMaker.restoreMissingRoomCaches());
      });
  }

  /** The URL of the other live server that has this room, if one has. */
  async hostOf(roomId: string): Promise<string | undefined> {
    const { connection } = this;
    if (matchMaker.getLocalRoomById(roomId)) return undefined;
    return connection?.attempt(async () => {
      const processId = (await matchMaker.getRoomById(roomId))?.processId;
      const url = processId === undefined ? null : await connection.redis.get(keyOf(processId));
      // For a few seconds after a restart, this address is still on record for the rooms that died with the last process.
      return url === null || url === this.url ? undefined : url;
    });
  }

  /** The rooms of a kind on all live servers. Those of a dead server are removed from the list. */
  async rooms<Metadata>(name: string): Promise<IRoomCache<Metadata>[]> {
    const { connection } = this;
    const rooms = (await matchMaker.query({ name })) as IRoomCache<Metadata>[];
    const dead = new Set<string>();
    for (const processId of new Set(rooms.map((room) => room.processId))) {
      if (processId === matchMaker.processId) continue;
      if ((await connection?.attempt(() => connection.redis.exists(keyOf(processId)))) !== 0) continue;
      dead.add(processId);
      await this.list?.cleanup(processId);
    }
    return rooms.filter(({ processId }) => !dead.has(processId));
  }

  async leave(): Promise<void> {
    const { connection } = this;
    await this.heartbeat?.stop();
    await connection?.attempt(() => connection.redis.del(keyOf(matchMaker.processId)));
    await matchMaker.gracefullyShutdown();
  }

  private async beat(): Promise<void> {
    const { connection } = this;
    await connection?.probe(() => connection.redis.setex(keyOf(matchMaker.processId), SILENCE_SECONDS, this.url));
  }
}

function keyOf(processId: string): string {
  return `ringside:peer:${processId}`;
}
