import { type EventEmitter, once } from 'node:events';
import type { Redis } from 'ioredis';
import { log } from '../base/log.ts';
import { SILENCE_MS } from '../base/outage.ts';

/** A server's connection to Redis for its rooms. No command on it waits for Redis to return, or fails its caller. */
export class RoomRedis {
  /** How the latest command failed, until a probe succeeds. */
  private failure: string | undefined;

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
  get problem(): string | undefined {
    return this.failure ?? (this.redis.status === 'ready' ? undefined : 'Redis does not answer');
  }

  /** Gives nothing if the command fails. While there is a problem it is not even sent. */
  async attempt<T>(command: () => Promise<T>): Promise<T | undefined> {
    return this.problem === undefined ? this.watch(command()) : undefined;
  }

  watch<T>(sent: Promise<T>): Promise<T | undefined> {
    return sent.catch((err: unknown) => this.note(err));
  }

  /** Tries a write even while there is a problem. Success clears the problem. */
  async probe(write: () => Promise<unknown>): Promise<void> {
    try {
      await write();
      if (this.failure !== undefined) log.info('Redis takes writes again');
      this.failure = undefined;
    } catch (err) {
      this.note(err);
    }
  }

  /** Logs a failure loudly only when it is new. A refusal begins with a word for its kind, such as OOM, READONLY, MISCONF or NOREPLICAS. */
  private note(err: unknown): undefined {
    const isRefusal = err instanceof Error && err.name === 'ReplyError';
    const failure = isRefusal ? `Redis refuses writes (${err.message.split(' ')[0]})` : 'Redis does not answer';
    log[failure === this.failure ? 'debug' : 'warn']({ err }, failure);
    this.failure = failure;
  }
}

/** Replaces any other listener for errors, as Colyseus's would print to the console. */
export function logErrors(connection: EventEmitter): EventEmitter {
  return connection.removeAllListeners('error').on('error', (err) => log.debug({ err }, 'the rooms lost Redis'));
}
