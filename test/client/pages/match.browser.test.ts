import { afterAll, beforeAll, expect, test } from 'vitest';
import { LIMITS } from '../../../server/base/limits.ts';
import { startServer } from '../../../server/http/server.ts';
import { expectAccessible } from '../../support/accessibility.ts';
import { DESKTOP, openPage, turnShown, visit } from '../../support/browser.ts';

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

test('a person pauses, comes back through the lobby, resigns, and takes the game over from its replay', async () => {
  const seats = [{ remote: true }, { bot: 'builtin:level1' }];
  const match = await (await post('/matches', { game: 'pacghost', tickMs: 60_000, countdownMs: 1, seats })).json();
  const countNotes = () => {
    window.notes = 0;
    OscillatorNode.prototype.stop = new Proxy(OscillatorNode.prototype.stop, {
      apply: (...call) => ++window.notes && Reflect.apply(...call),
    });
  };
  const page = await openPage(match.seats[0].playUrl, DESKTOP, (fresh) => fresh.addInitScript(countNotes));
  const button = (name) => page.getByRole('button', { name, exact: true });
  const live = server.registry.local(match.id);
  await page.getByLabel('Pace').selectOption('Fast');
  await expectAccessible(page);
  await button('Ready').click();
  await expect.poll(() => live.turn).toBeGreaterThan(3);
  expect(await page.evaluate('notes')).toBeGreaterThan(0);
  await page.keyboard.press('?');
  await expect.poll(() => live.pacer.phase).toBe('paused');
  await page.keyboard.press('Escape');
  await expect.poll(() => live.pacer.phase).toBe('playing');
  await button('Mute the sound').click();
  await page.keyboard.press('.');
  await button('Resume').waitFor();

  await page.goto(server.url);
  await page.getByText('Return to your seat').click();
  await button('Turn the sound on').waitFor();
  await button('Resign').click();
  await button('Yes, resign').click();
  await page.getByText('Yellow resigned.').waitFor();
  await page.getByText(`The score over ${live.turn} turns`).waitFor();
  await expectAccessible(page);
  expect(await page.evaluate('notes')).toBe(0);
  await button('Rematch').click();
  await page.getByText('You are Green', { exact: true }).waitFor();

  await visit(page, `/replays/${match.id}?turn=3`);
  await button('Play from here').click();
  await page.getByLabel('Against').selectOption('Level 2 bot');
  await button('Take over').click();
  await page.getByText('You are Yellow', { exact: true }).waitFor();
  await turnShown(page, 3);
});
