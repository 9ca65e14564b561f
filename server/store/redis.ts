import { Redis } from 'ioredis';
import { InputError, messageOf } from '../../shared/base/errors.ts';
import { log } from '../base/log.ts';

/** A connection that outlasts Redis: commands wait until it is back. */
export async function connectRedis(url: string): Promise<Redis> {
  if (!/^rediss?:\/\//.test(url)) throw new InputError('--redis takes a URL like redis://HOST:6379');
  const redis = new Redis(url, {
    lazyConnect: true,
    maxRetriesPerRequest: null,
    keepAlive: 10_000,
    // After a failover the old primary is a replica, and only a new connection reaches the new one.
    reconnectOnError: ({ message }) => /\bREADONLY\b/.test(message),
  });
  let problem: unknown;
  redis.on('error', (err: unknown) => {
    if (problem === undefined) log.warn({ err }, 'Redis cannot be reached');
    problem ??= err;
  });
  redis.on('ready', () => {
    problem = undefined;
  });
  await redis.connect().catch((error: unknown) => {
    redis.disconnect();
    throw new InputError(`Redis cannot be reached: ${messageOf(problem ?? error)}`);
  });
  return redis;
}
