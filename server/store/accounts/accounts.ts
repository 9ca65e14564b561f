import type { Auth, BetterAuthOptions } from 'better-auth';
import { InputError } from '../../../shared/base/errors.ts';
import { quote } from '../../../shared/base/text.ts';
import type { Person } from '../../../shared/contest/views.ts';
import { Refusal } from '../../base/refusal.ts';
import { fingerprint } from '../../base/secret.ts';
import { type Database, timestamp } from '../database.ts';
import { loadAuth, siteSecret, withCause } from './auth.ts';
import { limitingSignIns } from './sign-in-limit.ts';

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
    if (await this.idOf(name)) throw taken;
    const body = { name, password, email: addressOf(name) };
    const { api } = await this.auth;
    const { headers } = await withCause(() => api.signUpEmail({ body, returnHeaders: true })).catch(
      async (error: unknown) => {
        throw (await this.idOf(name)) ? taken : error;
      },
    );
    return headers.getSetCookie();
  }

  signIn(name: string, password: string, address: string): Promise<string[]> {
    return limitingSignIns(this.db, fold(name), address, async () => {
      await this.db.deleteFrom('session').where('expiresAt', '<', timestamp()).execute();
      const body = { email: addressOf(name), password };
      const { api } = await this.auth;
      const { headers } = await withCause(() => api.signInEmail({ body, returnHeaders: true })).catch(
        (error: unknown) => {
          throw Object(error).statusCode === 401 ? new Refusal(401, 'the name or the password is wrong') : error;
        },
      );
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
    await context.internalAdapter.updatePassword(person, await context.password.hash(password));
    await context.internalAdapter.deleteUserSessions(person);
    await this.db.deleteFrom('passes').where('person', '=', person).execute();
    await this.db
      .deleteFrom('guesses')
      .where('name', '=', fold((await this.person(person))?.name ?? ''))
      .execute();
  }

  async bySession(cookie: string): Promise<Person | undefined> {
    const { api } = await this.auth;
    const session = await withCause(() => api.getSession({ headers: new Headers({ cookie }) }));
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

  private get auth(): Promise<Auth<BetterAuthOptions>> {
    this.loaded ??= loadAuth(this.db, this.secret);
    return this.loaded;
  }

  private async idOf(name: string): Promise<string | undefined> {
    return (await this.db.selectFrom('user').select('id').where('email', '=', addressOf(name)).executeTakeFirst())?.id;
  }
}
