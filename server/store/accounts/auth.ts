import { AsyncLocalStorage } from 'node:async_hooks';
import { randomBytes } from 'node:crypto';
import type { Auth, BetterAuthOptions } from 'better-auth';
import type { Database } from '../database.ts';

const SESSION_DAYS = 30;

const loggedCauses = new AsyncLocalStorage<unknown[]>();

/** Better Auth hides the cause when the database fails, and tells only its log. This throws what it logged. */
export function withCause<T>(call: () => Promise<T>): Promise<T> {
  const logged: unknown[] = [];
  return loggedCauses.run(logged, call).catch((error: unknown) => {
    throw logged.find((cause) => cause instanceof Error) ?? error;
  });
}

/** What signs cookies. It is made at the first start, and every server on the database shares it. */
export async function siteSecret(db: Database): Promise<string> {
  const fresh = { name: 'secret', value: randomBytes(32).toString('hex') };
  await db
    .insertInto('settings')
    .values(fresh)
    .onConflict((conflict) => conflict.doNothing())
    .execute();
  return (await db.selectFrom('settings').select('value').where('name', '=', 'secret').executeTakeFirstOrThrow()).value;
}

/** It is slow to load, so that waits until someone has an account to use. */
export async function loadAuth(
  db: Database,
  secret: string,
  more: BetterAuthOptions = {},
): Promise<Auth<BetterAuthOptions>> {
  const options: BetterAuthOptions = {
    secret,
    baseURL: 'http://ringside.invalid',
    // On either database: it makes the adapter store times as text and flags as integers, like the other tables.
    database: { db, type: 'sqlite', transaction: true },
    emailAndPassword: { enabled: true },
    session: { expiresIn: SESSION_DAYS * 24 * 3600, disableSessionRefresh: true },
    advanced: { cookiePrefix: 'ringside', useSecureCookies: false, database: { validateSchema: false } },
    telemetry: { enabled: false },
    logger: { level: 'error', log: (_level, _message, cause) => loggedCauses.getStore()?.push(cause) },
    ...more,
  };
  return (await import('better-auth')).betterAuth(options);
}
