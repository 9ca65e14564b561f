import { type EventEmitter, once } from 'node:events';
import type { Redis } from 'ioredis';
import { log } from '../base/log.ts';
import { SILENCE_MS } from '../base/outage.ts';

/** A server's connection to Redis for its rooms. No command on it waits for Redis to return, or fails its caller. */
export class RoomRedis {
  private problem: string | undefined;

  private constructor(readonly redis: Redis) {}

  static async open(like: Redis): Promise<RoomRedis> {
    const redis = like.duplicate({
      lazyConnect: false,
      enableOfflineQueue: false,
      maxRetriesPerRequest: 0,
      commandTimeout: SILENCE_MS,
      // The presence subscribes again by itself.
      autoResubscribe: false,
    });
    await once(logErrors(redis), 'ready');
    return new RoomRedis(redis);
  }

  /** What is wrong with Redis, as far as is known. */
  get trouble(): string | undefined {
    return this.problem ?? (this.redis.status === 'ready' ? undefined : 'Redis does not answer');
  }

  /** Gives nothing if the command fails. While there is trouble it is not even sent. */
  async attempt<T>(command: () => Promise<T>): Promise<T | undefined> {
    return this.trouble === undefined ? this.watch(command()) : undefined;
  }

  watch<T>(sent: Promise<T>): Promise<T | undefined> {
    return sent.catch((err: unknown) => this.note(err));
  }

  /** Tries a write whatever the trouble, and ends the trouble if it succeeds. */
  async probe(write: () => Promise<unknown>): Promise<void> {
    try {
      await write();
      if (this.problem !== undefined) log.info('Redis takes writes again');
      this.problem = undefined;
    } catch (err) {
      this.note(err);
    }
  }

  /** A refusal begins with a word for its kind, such as OOM, READONLY, MISCONF or NOREPLICAS. */
  private note(err: unknown): undefined {
    const isRefusal = err instanceof Error && err.name === 'ReplyError';
    const problem = isRefusal ? `Redis refuses writes (${err.message.split(' ')[0]})` : 'Redis does not answer';
    log[problem === this.problem ? 'debug' : 'warn']({ err }, problem);
    this.problem = problem;
  }
}

/** In place of any other listener, as Colyseus's would print to the console. */
export function logErrors(connection: EventEmitter): EventEmitter {
  return connection.removeAllListeners('error').on('error', (err) => log.debug({ err }, 'the rooms lost Redis'));
}
