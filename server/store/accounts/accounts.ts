import type { Auth, BetterAuthOptions } from 'better-auth';
import { InputError } from '../../../shared/base/errors.ts';
import { quote } from '../../../shared/base/text.ts';
import type { Person } from '../../../shared/contest/views.ts';
import { Refusal } from '../../base/refusal.ts';
import { type Database, timestamp } from '../database.ts';
import { loadAuth, siteSecret, withCause } from './auth.ts';
import { findAccount, PASSWORD_PROVIDER } from './directory.ts';
import { addressOf, fold, idOf } from './names.ts';
import { limitingSignIns } from './sign-in-limit.ts';

export const BANNED = 'this account is banned: speak to an organiser';

/** Passwords and browser sessions, kept by Better Auth. Its own routes are not mounted. Methods give the cookies to set. */
export class Accounts {
  private loaded: Promise<Auth<BetterAuthOptions>> | undefined;

  private constructor(
    private readonly db: Database,
    private readonly secret: string,
  ) {}

  static async open(db: Database): Promise<Accounts> {
    return new Accounts(db, await siteSecret(db));
  }

  async signUp(name: string, password: string): Promise<string[]> {
    const taken = new Refusal(409, `the name ${quote(name)} is taken: sign in, or choose another`);
    if (await idOf(this.db, name)) throw taken;
    const body = { name, password, email: addressOf(name) };
    const { api } = await this.auth;
    const { headers } = await withCause(() => api.signUpEmail({ body, returnHeaders: true })).catch(
      async (error: unknown) => {
        throw (await idOf(this.db, name)) ? taken : error;
      },
    );
    return headers.getSetCookie();
  }

  signIn(name: string, password: string, address: string): Promise<string[]> {
    return limitingSignIns(this.db, fold(name), address, async () => {
      await this.db.deleteFrom('session').where('expiresAt', '<', timestamp()).execute();
      const body = { email: addressOf(name), password };
      const { api } = await this.auth;
      const { headers, response } = await withCause(() => api.signInEmail({ body, returnHeaders: true })).catch(
        (error: unknown) => {
          throw Object(error).statusCode === 401 ? new Refusal(401, 'the name or the password is wrong') : error;
        },
      );
      if (!(await this.person(response.user.id))) {
        await this.db.deleteFrom('session').where('userId', '=', response.user.id).execute();
        throw new Refusal(403, BANNED);
      }
      return headers.getSetCookie();
    });
  }

  async signOut(cookie: string): Promise<string[]> {
    const { api } = await this.auth;
    return (await api.signOut({ headers: new Headers({ cookie }), returnHeaders: true })).headers.getSetCookie();
  }

  /** Also ends the person's sessions and tokens, which whoever had the old password may hold. */
  async setPassword(person: string, password: string): Promise<void> {
    const context = await (await this.auth).$context;
    const [account, hash] = [await findAccount(this.db, person), await context.password.hash(password)];
    const login = { userId: person, accountId: person, providerId: PASSWORD_PROVIDER };
    if (account.password) await context.internalAdapter.updatePassword(person, hash);
    else await context.internalAdapter.createAccount({ ...login, password: hash });
    await context.internalAdapter.deleteUserSessions(person);
    await this.db.deleteFrom('passes').where('person', '=', person).execute();
    await this.db.deleteFrom('guesses').where('name', '=', fold(account.name)).execute();
  }

  async bySession(cookie: string): Promise<Person | undefined> {
    const { api } = await this.auth;
    const session = await withCause(() => api.getSession({ headers: new Headers({ cookie }) }));
    return session ? this.person(session.user.id) : undefined;
  }

  /** Every session and token comes through here, so a banned person is nobody at once. */
  async person(id: string): Promise<Person | undefined> {
    const row = await this.db
      .selectFrom('user')
      .leftJoin('organisers', 'organisers.person', 'user.id')
      .leftJoin('profiles', 'profiles.person', 'user.id')
      .select(['id', 'name', 'organisers.person', 'banned'])
      .where('id', '=', id)
      .executeTakeFirst();
    return row && !row.banned ? { id, name: row.name, organiser: row.person !== null } : undefined;
  }

  async requireId(name: string): Promise<string> {
    const id = await idOf(this.db, name);
    if (id === undefined) throw new InputError(`nobody here is called ${quote(name)}`);
    return id;
  }

  private get auth(): Promise<Auth<BetterAuthOptions>> {
    this.loaded ??= loadAuth(this.db, this.secret);
    return this.loaded;
  }
}
