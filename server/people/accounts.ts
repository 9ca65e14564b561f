import { AsyncLocalStorage } from 'node:async_hooks';
import { randomBytes } from 'node:crypto';
import { type Auth, type BetterAuthOptions, betterAuth } from 'better-auth';

import { isAPIError } from 'better-auth/api';
import type { Person } from '../../shared/contest/views.ts';
import { InputError } from '../../shared/errors.ts';
import { quote } from '../../shared/text.ts';
import { Refusal } from '../http/errors.ts';
import { fingerprint } from '../secret.ts';
import { type Database, timestamp } from '../store/database.ts';
import { countingGuesses } from './guesses.ts';

const SESSION_DAYS = 30;

const causes = new AsyncLocalStorage<unknown[]>();

/** Names that differ only in case, spacing or the way that a letter is encoded are the same name. */
export function fold(name: string): string {
  return name
    .normalize('NFKC')
    .toLowerCase()
    .replace(/\p{Default_Ignorable_Code_Point}/gu, '')
    .replace(/\s+/g, ' ');
}

/** Better Auth knows people by their mail addresses. Ringside sends no mail, so a name stands in for one. */
function addressOf(name: string): string {
  return `${fingerprint(fold(name))}@ringside.invalid`;
}

/** Passwords and browser sessions, kept by Better Auth. Its own routes are not mounted. Methods give the cookies to set. */
export class Accounts {
  private constructor(
    private readonly db: Database,
    private readonly auth: Auth<BetterAuthOptions>,
  ) {}

  static async open(db: Database): Promise<Accounts> {
    const fresh = { name: 'secret', value: randomBytes(32).toString('hex') };
    await db
      .insertInto('settings')
      .values(fresh)
      .onConflict((conflict) => conflict.doNothing())
      .execute();
    const { value } = await db
      .selectFrom('settings')
      .select('value')
      .where('name', '=', 'secret')
      .executeTakeFirstOrThrow();
    const options: BetterAuthOptions = {
      secret: value,
      baseURL: 'http://ringside.invalid',
      // On either database: it makes the adapter store times as text and flags as integers, like the other tables.
      database: { db, type: 'sqlite', transaction: true },
      emailAndPassword: { enabled: true },
      session: { expiresIn: SESSION_DAYS * 24 * 3600, disableSessionRefresh: true },
      advanced: { cookiePrefix: 'ringside', useSecureCookies: false, database: { validateSchema: false } },
      telemetry: { enabled: false },
      // It hides the cause when it cannot store an account, and tells only its log.
      logger: { level: 'error', log: (_level, _message, cause) => causes.getStore()?.push(cause) },
    };
    return new Accounts(db, betterAuth(options));
  }

  async signUp(name: string, password: string): Promise<string[]> {
    const taken = new Refusal(409, `the name ${quote(name)} is taken: sign in, or choose another`);
    if (await this.idOf(name)) throw taken;
    const body = { name, password, email: addressOf(name) };
    const logged: unknown[] = [];
    const { headers } = await causes
      .run(logged, () => this.auth.api.signUpEmail({ body, returnHeaders: true }))
      .catch(async (error: unknown) => {
        throw (await this.idOf(name)) ? taken : (logged[0] ?? error);
      });
    return headers.getSetCookie();
  }

  signIn(name: string, password: string, address: string): Promise<string[]> {
    return countingGuesses(this.db, fold(name), address, async () => {
      await this.db.deleteFrom('session').where('expiresAt', '<', timestamp()).execute();
      const body = { email: addressOf(name), password };
      const { headers } = await this.auth.api.signInEmail({ body, returnHeaders: true }).catch((error: unknown) => {
        throw isAPIError(error) && error.statusCode === 401
          ? new Refusal(401, 'the name or the password is wrong')
          : error;
      });
      return headers.getSetCookie();
    });
  }

  async signOut(cookie: string): Promise<string[]> {
    return (
      await this.auth.api.signOut({ headers: new Headers({ cookie }), returnHeaders: true })
    ).headers.getSetCookie();
  }

  /** Also ends the person's sessions and tokens, which whoever had the old password may hold. */
  async setPassword(person: string, password: string): Promise<void> {
    const context = await this.auth.$context;
    await context.internalAdapter.updatePassword(person, await context.password.hash(password));
    await context.internalAdapter.deleteUserSessions(person);
    await this.db.deleteFrom('passes').where('person', '=', person).execute();
    await this.db
      .deleteFrom('guesses')
      .where('name', '=', fold((await this.person(person))?.name ?? ''))
      .execute();
  }

  async bySession(cookie: string): Promise<Person | undefined> {
    const session = await this.auth.api.getSession({ headers: new Headers({ cookie }) });
    return session ? this.person(session.user.id) : undefined;
  }

  async person(id: string): Promise<Person | undefined> {
    const row = await this.db
      .selectFrom('user')
      .leftJoin('organisers', 'organisers.person', 'user.id')
      .select(['id', 'name', 'person'])
      .where('id', '=', id)
      .executeTakeFirst();
    return row && { id, name: row.name, organiser: row.person !== null };
  }

  async requireId(name: string): Promise<string> {
    const id = await this.idOf(name);
    if (id === undefined) throw new InputError(`nobody here is called ${quote(name)}`);
    return id;
  }

  private async idOf(name: string): Promise<string | undefined> {
    return (await this.db.selectFrom('user').select('id').where('email', '=', addressOf(name)).executeTakeFirst())?.id;
  }
}
