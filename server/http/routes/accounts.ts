import type { ACCOUNT_ROUTES } from '../../../shared/api/routes/accounts.ts';
import { addApiToken, listApiTokens, revokeApiToken } from '../../store/accounts/api-tokens.ts';
import { changePassword, resetPassword } from '../../store/accounts/passwords.ts';
import { issueToken, makeOrganiser } from '../../store/accounts/tokens.ts';
import { setCookies } from '../access.ts';
import { originOf } from '../requests.ts';
import type { Handlers } from '../router.ts';
import type { Services } from './services.ts';

export function accountHandlers({ db, accounts }: Services): Handlers<typeof ACCOUNT_ROUTES> {
  return {
    'GET /me': ({ person }) => person ?? null,
    'POST /accounts': async ({ body, response }) => {
      const { name, password } = body();
      setCookies(response, await accounts.signUp(name, password));
    },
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
    'POST /links/password': async ({ body, request }) => {
      const key = await issueToken(db, 'password', await accounts.requireId(body().name));
      return { url: `${originOf(request)}/password#key=${key}` };
    },
    'POST /organisers': ({ person, body }) => makeOrganiser(db, body().key, person.id),
    'POST /password': async ({ body, request, response }) =>
      setCookies(response, await resetPassword(db, accounts, body(), request.ip ?? '')),
  };
}
