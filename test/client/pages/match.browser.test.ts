import { afterAll, beforeAll, expect, test } from 'vitest';
import { LIMITS } from '../../../server/base/limits.ts';
import { startServer } from '../../../server/http/server.ts';
import { DESKTOP, openPage, turnShown } from '../../support/browser.ts';

const IDLE = { bot: 'builtin:idle' };

// The server runs in this process, so that its limits can be lowered.
let server, address;
beforeAll(async () => {
  Object.assign(LIMITS, { spectators: 2, unattendedMs: Number.POSITIVE_INFINITY });
  server = await startServer({ port: 0, host: '127.0.0.1', proxies: 1 });
  const response = await post('/matches', { game: 'tanks', tickMs: 60_000, seats: [IDLE, IDLE] });
  address = `/matches/${(await response.json()).id}`;
});
afterAll(() => server.close());

/** A request from another visitor than the browser, as a proxy would pass it on. */
function post(path, body) {
  const headers = { 'Content-Type': 'application/json', 'X-Forwarded-For': '192.0.2.1' };
  return fetch(`${server.url}/api${path}`, { method: 'POST', headers, body: JSON.stringify(body) });
}

test('a match links to the manual, and its guide to the page of its game', async () => {
  const page = await openPage(`${server.url}${address}`);
  await page.getByRole('button', { name: 'How to play' }).click();
  expect(await page.getByRole('link', { name: 'The full rules' }).getAttribute('href')).toBe('/docs/games/tanks');
  await page.keyboard.press('Escape');
  const [request] = await Promise.all([page.waitForRequest('**/docs'), page.getByText('Manual').click()]);
  expect(request.isNavigationRequest()).toBe(true);
});

test('a spectator whose place is given to another visitor is told why, and does not join again unasked', async () => {
  await turnShown(await openPage(`${server.url}${address}`), 0);
  const page = await openPage(`${server.url}${address}`, DESKTOP, (blank) => blank.clock.install());
  await turnShown(page, 0);
  const joins = [];
  page.on('request', (request) => request.url().endsWith('/join') && joins.push(request));

  expect((await post(`${address}/join`, {})).status).toBe(200);
  await page
    .getByRole('alert')
    .getByText('The server is full, and your address has more than its share of spectators.')
    .waitFor();
  await page.clock.runFor(60_000);
  // Any request that those timers began is reported before this one is answered.
  await page.evaluate(() => fetch('/api/matches'));
  expect(joins).toEqual([]);
  await Promise.all([page.waitForRequest('**/join'), page.getByRole('button', { name: 'Try again' }).click()]);
});
