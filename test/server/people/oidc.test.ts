import { beforeAll, expect, test } from 'vitest';
import { identityProvider } from '../../support/provider.ts';
import { serve } from '../../support/server.ts';
import { caller, newStore, openSite, PASSWORD } from '../../support/site.ts';

let provider, store, site, closed, whileAway;

beforeAll(async () => {
  [provider, store] = [await identityProvider(), await newStore()];
  site = await openSite(store, provider.words);
  closed = await serve([...store.words, ...provider.words, '--sign-up', 'closed']);
  whileAway = await site.visitor.call('POST', '/oidc/start');
  provider.open(site.url, closed.url);
});

/** Follows the provider's redirects as a browser would, and gives what it comes back with. */
async function visitProvider(person, user) {
  provider.user = user;
  let { url } = await person.post('/oidc/start');
  const cookies = [];
  while (!url.startsWith(`${person.url}/`)) {
    const { headers } = await fetch(url, { redirect: 'manual', headers: { cookie: cookies.join('; ') } });
    cookies.push(...headers.getSetCookie().map((cookie) => cookie.split(';')[0]));
    url = new URL(headers.get('location'), url).href;
  }
  return Object.fromEntries(new URL(url).searchParams);
}

/** Gives the name that they are signed in under, or the error. */
async function signIn({ url }, user) {
  const person = caller(url);
  const { body, headers } = await person.call('POST', '/oidc/finish', await visitProvider(person, user));
  const cookie = headers.getSetCookie().find((text) => text.includes('session_token'));
  return body.error ?? (await caller(url, cookie.split(';')[0]).get('/me')).name;
}

test('a provider that is away is reported, and passwords still work', async () => {
  expect(whileAway).toMatchObject({ status: 503, body: { error: expect.stringMatching(/provider does not answer/) } });
  await caller(site.url).post('/session', { name: 'organiser', password: PASSWORD });
});

test("a newcomer gets an account of their own, never a namesake's, and comes back to it", async () => {
  expect(await signIn(site, { sub: '1', name: 'Organiser' })).toBe('Organiser 2');
  expect(await signIn(closed, { sub: '1', name: 'Renamed' })).toBe('Organiser 2');
  const logins = await (await store.db()).selectFrom('account').selectAll().where('accountId', '=', '1').execute();
  expect(logins).toMatchObject([{ accessToken: null, idToken: null }]);
});

test('a closed site lets in only the verified addresses of its class lists, unless they are banned', async () => {
  const pupil = { sub: '2', name: 'P', email: 'Pupil@school.example', email_verified: true };
  expect(await signIn(closed, pupil)).toMatch(/not on a class list/);
  const { rows } = await site.organiser.post('/class-lists', Buffer.from('Pupil A,pupil@school.example'));
  expect(await signIn(closed, { ...pupil, email_verified: false })).toMatch(/not on a class list/);
  expect(await signIn(closed, pupil)).toBe('Pupil A');
  expect(await signIn(closed, { ...pupil, sub: '3' })).toMatch(/someone else has signed in/);
  await site.organiser.ok('PATCH', `/people/${rows[0].person}`, { banned: true });
  expect(await signIn(site, pupil)).toMatch(/banned/);
});

test("the provider's answer is good only in the browser that asked, and its refusal is passed on", async () => {
  const answer = await visitProvider(caller(site.url), { sub: '4', name: 'Pupil B' });
  expect((await caller(site.url).call('POST', '/oidc/finish', answer)).body.error).toMatch(/start again/);
  expect(await signIn(site, undefined)).toMatch(/access_denied/);
});
