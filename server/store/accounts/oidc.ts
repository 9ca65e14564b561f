import type { Auth, BetterAuthOptions } from 'better-auth';
import type { GenericOAuthUserInfo } from 'better-auth/plugins/generic-oauth';
import type { SignUpMode } from '../../../shared/api/sign-up.ts';
import { quote } from '../../../shared/base/text.ts';
import { log } from '../../base/log.ts';
import { Outage, unlessSilent } from '../../base/outage.ts';
import { Refusal } from '../../base/refusal.ts';
import { fingerprint, newId } from '../../base/secret.ts';
import { type Database, timestamp } from '../database.ts';
import { BANNED } from './accounts.ts';
import { loadAuth, siteSecret } from './auth.ts';
import { addAccount, findAccount, lockAccounts, readAccounts, setProfile } from './directory.ts';
import { addressOf, fold, freeName } from './names.ts';

export interface OidcSettings {
  readonly issuer: string;
  readonly clientId: string;
  readonly clientSecret?: string;
}

/** What the provider adds to the address that it sends the browser back to. */
type ProviderAnswer = Partial<Record<'code' | 'state' | 'iss' | 'error', string>>;

/** Signing in through an OpenID Connect provider. Better Auth speaks the protocol, and this says whose account it is. */
export class OidcSignIn {
  /** It follows the issuer, as a subject means nothing at another one. */
  private readonly providerId: string;
  private readonly issuer: string;

  constructor(
    private readonly db: Database,
    private readonly settings: OidcSettings,
    private readonly mode: SignUpMode,
  ) {
    this.issuer = settings.issuer.replace(/\/(\.well-known\/openid-configuration)?$/, '');
    this.providerId = `oidc-${fingerprint(this.issuer).slice(0, 12)}`;
  }

  /** Gives the provider's address, and the cookies that tie its answer to this browser. */
  async start(origin: string): Promise<{ url: string; cookies: string[] }> {
    await this.db.deleteFrom('verification').where('expiresAt', '<', timestamp()).execute();
    const { api } = await this.connect(origin);
    const body = { provider: this.providerId, callbackURL: '/', disableRedirect: true };
    const { headers, response } = await api.signInSocial({ body, returnHeaders: true });
    return { url: response.url ?? '', cookies: headers.getSetCookie() };
  }

  /** Gives the cookies of a session. */
  async finish(origin: string, query: ProviderAnswer, cookie: string): Promise<string[]> {
    const { api } = await this.connect(origin);
    const call = { params: { id: this.providerId }, query, headers: new Headers({ cookie }) };
    const { headers } = await api.callbackOAuth({ ...call, method: 'GET', asResponse: true });
    if (headers.get('location') === '/') return headers.getSetCookie();
    const error = new URL(headers.get('location') ?? '', origin).searchParams.get('error') ?? 'unknown';
    if (error.startsWith('state_')) throw new Refusal(400, 'this sign-in is stale, or began elsewhere: start again');
    log.warn({ error }, 'a sign-in through the provider failed');
    throw new Refusal(403, `the provider did not sign you in (${quote(error)})`);
  }

  /** An instance for each request, so that a provider that is away never holds up those who have passwords. */
  private async connect(origin: string): Promise<Auth<BetterAuthOptions>> {
    const { genericOAuth } = await import('better-auth/plugins/generic-oauth');
    const provider = {
      providerId: this.providerId,
      discoveryUrl: `${this.issuer}/.well-known/openid-configuration`,
      clientId: this.settings.clientId,
      clientSecret: this.settings.clientSecret,
      authentication: this.settings.clientSecret ? ('basic' as const) : undefined,
      redirectURI: `${origin}/oidc`,
      scopes: ['openid', 'profile', 'email'],
      requireIdTokenVerification: true,
      disableSignUp: true,
      mapProfileToUser: async (profile: GenericOAuthUserInfo) => ({ email: addressOf(await this.admit(profile)) }),
    };
    const auth = await loadAuth(this.db, await siteSecret(this.db), {
      plugins: [genericOAuth({ config: [provider] })],
      // The provider's tokens are of no further use, so they are not stored.
      account: { updateAccountOnSignIn: false, accountLinking: { enabled: false } },
    });
    const { socialProviders } = await unlessSilent('the sign-in provider', auth.$context);
    if (socialProviders.length === 0)
      throw new Outage('the sign-in provider does not answer', { cause: provider.discoveryUrl });
    return auth;
  }

  /** Finds or makes the account of someone whom the provider has vouched for, and gives its name. */
  private admit(profile: GenericOAuthUserInfo): Promise<string> {
    const login = { providerId: this.providerId, accountId: String(profile.sub) };
    return this.db.transaction().execute(async (db) => {
      await lockAccounts(db);
      const logins = db.selectFrom('account').select('userId');
      const known = await logins.where((is) => is.and(login)).executeTakeFirst();
      const { id, name, banned } = await findAccount(db, known?.userId ?? (await this.firstVisit(db, profile)));
      if (banned) throw new Refusal(403, BANNED);
      const times = { createdAt: timestamp(), updatedAt: timestamp() };
      if (!known)
        await db
          .insertInto('account')
          .values({ id: newId(), userId: id, ...login, ...times })
          .execute();
      return name;
    });
  }

  /** A name proves nothing, so only a mail address from a class list leads to an account that is already there. */
  private async firstVisit(db: Database, profile: GenericOAuthUserInfo): Promise<string> {
    // Some schools' providers, which hand out the addresses themselves, leave this claim out.
    const email = String(profile.email_verified) === 'false' ? undefined : profile.email?.toLowerCase();
    const accounts = await readAccounts(db);
    const listed = accounts.find((account) => account.email === email);
    if (listed) {
      const logins = db.selectFrom('account').select('id').where('providerId', '=', this.providerId);
      if (await logins.where('userId', '=', listed.id).executeTakeFirst())
        throw new Refusal(403, 'someone else has signed in with your mail address: ask an organiser for help');
      return listed.id;
    }
    if (this.mode !== 'open')
      throw new Refusal(403, 'you are not on a class list here: ask an organiser to add your mail address');
    const wanted = String(profile.name ?? profile.preferred_username ?? '')
      .normalize()
      .replace(/[\s\p{C}]+/gu, ' ')
      .trim();
    const id = await addAccount(db, freeName(wanted || 'Contestant', new Set(accounts.map(({ name }) => fold(name)))));
    if (email) await setProfile(db, id, { email });
    return id;
  }
}
