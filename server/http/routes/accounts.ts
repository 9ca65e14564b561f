import type { ACCOUNT_ROUTES } from '../../../shared/api/routes/accounts.ts';
import { Refusal } from '../../base/refusal.ts';
import { exportAccount } from '../../contest/people/export.ts';
import { removeAccount } from '../../contest/people/manage.ts';
import { addApiToken, listApiTokens, revokeApiToken } from '../../store/accounts/api-tokens.ts';
import { findAccount } from '../../store/accounts/directory.ts';
import type { OidcSignIn } from '../../store/accounts/oidc.ts';
import { changePassword, confirmIdentity, ownerOfSignInKey, resetPassword } from '../../store/accounts/passwords.ts';
import { signUp } from '../../store/accounts/sign-up.ts';
import { issueToken, makeOrganiser } from '../../store/accounts/tokens.ts';
import { setCookies } from '../access.ts';
import { originOf } from '../requests.ts';
import type { Handlers } from '../router.ts';
import type { Services } from './services.ts';

export function accountHandlers({ db, accounts, signUpMode, oidc }: Services): Handlers<typeof ACCOUNT_ROUTES> {
  function provider(): OidcSignIn {
    if (!oidc) throw new Refusal(404, 'this site has no provider to sign in through');
    return oidc;
  }

  return {
    'GET /me': ({ person }) => person ?? null,
    'GET /me/account': ({ person }) => findAccount(db, person.id),
    'GET /me/export': ({ person }) => exportAccount(db, person),
    'DELETE /me': async ({ person, body, request }) => {
      await confirmIdentity(db, accounts, person, body().confirmation, request.ip ?? '');
      await removeAccount(db, person.id);
    },

    'GET /sign-in-methods': () => ({ signUp: signUpMode, oidc: oidc !== undefined }),
    'POST /accounts': async ({ body, response }) =>
      setCookies(response, await signUp(db, accounts, signUpMode, body())),
    'POST /oidc/start': async ({ request, response }) => {
      const { url, cookies } = await provider().start(originOf(request));
      setCookies(response, cookies);
      return { url };
    },
    'POST /oidc/finish': async ({ body, request, response }) =>
      setCookies(response, await provider().finish(originOf(request), body(), request.get('cookie') ?? '')),
    'POST /session': async ({ body, request, response }) => {
      const { name, password } = body();
      setCookies(response, await accounts.signIn(name, password, request.ip ?? ''));
    },
    'DELETE /session': async ({ request, response }) =>
      setCookies(response, await accounts.signOut(request.get('cookie') ?? '')),
    'PUT /me/password': async ({ person, body, request, response }) =>
      setCookies(response, await changePassword(accounts, person, body(), request.ip ?? '')),

    'GET /me/tokens': ({ person }) => listApiTokens(db, person.id),
    'POST /me/tokens': async ({ person, body }) => ({ token: await addApiToken(db, person.id, body().label) }),
    'DELETE /me/tokens/:token': ({ person, params }) => revokeApiToken(db, person.id, params.token),

    'POST /links/organiser': async ({ person, request }) => {
      const key = await issueToken(db, 'organiser', person.id);
      return { url: `${originOf(request)}/organiser#key=${key}` };
    },
    'POST /links/invitation': async ({ person, request }) => {
      if (signUpMode === 'closed') throw new Refusal(409, 'sign-up is closed: add the person with a class list');
      const key = await issueToken(db, 'invitation', person.id);
      return { url: `${originOf(request)}/sign-up#key=${key}` };
    },
    'POST /links/password': async ({ body, request }) => {
      const key = await issueToken(db, 'password', await accounts.requireId(body().name));
      return { url: `${originOf(request)}/password#key=${key}` };
    },
    'POST /organisers': ({ person, body }) => makeOrganiser(db, body().key, person),
    'POST /password/owner': async ({ body }) => ({ name: await ownerOfSignInKey(db, body().key) }),
    'POST /password': async ({ body, request, response }) =>
      setCookies(response, await resetPassword(db, accounts, body(), request.ip ?? '')),
  };
}
