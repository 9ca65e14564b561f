import { Router } from 'express';
import { z } from 'zod';
import { label } from '../../../shared/contest/definition.ts';
import type { TokenSummary } from '../../../shared/contest/views.ts';
import { LIMITS } from '../../base/limits.ts';
import { Refusal } from '../../base/refusal.ts';
import { found } from '../../contest/contest.ts';
import { issueToken, makeOrganiser, redeemLink } from '../../store/accounts/tokens.ts';
import { setCookies } from '../gate.ts';
import { bodyOf, originOf, throttle } from '../requests.ts';
import type { Services } from './services.ts';

const MOST_TOKENS = 20;

const name = label(32);

const key = z.string().max(200);
/** Better Auth counts UTF-16 units, where zod's `max` counts characters. */
const attempt = z.string().refine((text) => text.length <= 128, 'it is too long');
const password = attempt.min(8, 'it needs at least 8 characters');

export function accountRoutes({ db, accounts, gate }: Services): Router {
  const routes = Router();
  const tokensOf = (person: string): Promise<TokenSummary[]> =>
    db
      .selectFrom('passes')
      .select(['id', 'label', 'created_at as at'])
      .where((is) => is.and({ person, kind: 'token' }))
      .orderBy('created_at')
      .execute();

  routes.get('/me', async (request, response) => {
    response.json((await gate.reader(request)) ?? null);
  });
  routes.post('/accounts', throttle(LIMITS.newAccountsPerMinute, 'accounts'), async (request, response) => {
    const body = bodyOf(request, z.strictObject({ name, password }));
    setCookies(request, response, await accounts.signUp(body.name, body.password));
    response.status(201).json({});
  });
  routes.post('/session', async (request, response) => {
    const body = bodyOf(request, z.strictObject({ name, password: attempt }));
    setCookies(request, response, await accounts.signIn(body.name, body.password, request.ip ?? ''));
    response.json({});
  });
  routes.delete('/session', async (request, response) => {
    setCookies(request, response, await accounts.signOut(request.get('cookie') ?? ''));
    response.json({});
  });
  routes.put('/me/password', async (request, response) => {
    const person = await gate.person(request);
    const body = bodyOf(request, z.strictObject({ old: attempt, password }));
    await accounts.signIn(person.name, body.old, request.ip ?? '');
    await accounts.setPassword(person.id, body.password);
    setCookies(request, response, await accounts.signIn(person.name, body.password, request.ip ?? ''));
    response.json({});
  });

  routes.get('/me/tokens', async (request, response) => {
    response.json(await tokensOf((await gate.person(request)).id));
  });
  routes.post('/me/tokens', async (request, response) => {
    const { id } = await gate.person(request);
    const body = bodyOf(request, z.strictObject({ label: label(60) }));
    if ((await tokensOf(id)).length >= MOST_TOKENS)
      throw new Refusal(409, `you have ${MOST_TOKENS} tokens: revoke one first`);
    response.status(201).json({ token: await issueToken(db, 'token', id, body.label) });
  });
  routes.delete('/me/tokens/:id', async (request, response) => {
    const mine = { id: request.params.id, person: (await gate.person(request)).id, kind: 'token' } as const;
    found(
      await db
        .deleteFrom('passes')
        .where((is) => is.and(mine))
        .returning('id')
        .executeTakeFirst(),
      'token',
      mine.id,
    );
    response.json({});
  });

  routes.post('/links/organiser', async (request, response) => {
    const { id } = await gate.organiser(request);
    response.status(201).json({ url: `${originOf(request)}/organiser#key=${await issueToken(db, 'organiser', id)}` });
  });
  routes.post('/links/password', async (request, response) => {
    await gate.organiser(request);
    const person = await accounts.requireId(bodyOf(request, z.strictObject({ name })).name);
    response.status(201).json({ url: `${originOf(request)}/password#key=${await issueToken(db, 'password', person)}` });
  });
  routes.post('/organisers', async (request, response) => {
    const { id } = await gate.person(request);
    await makeOrganiser(db, bodyOf(request, z.strictObject({ key })).key, id);
    response.json({});
  });
  routes.post('/password', async (request, response) => {
    const body = bodyOf(request, z.strictObject({ key, password }));
    const id = (await redeemLink(db, 'password', body.key)) ?? '';
    await accounts.setPassword(id, body.password);
    setCookies(
      request,
      response,
      await accounts.signIn((await accounts.person(id))?.name ?? '', body.password, request.ip ?? ''),
    );
    response.json({});
  });
  return routes;
}
