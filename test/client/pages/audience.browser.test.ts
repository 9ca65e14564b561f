import { readFileSync } from 'node:fs';
import { beforeAll, expect, test } from 'vitest';
import { expectAccessible } from '../../support/accessibility.ts';
import { openPage, PHONE, visit } from '../../support/browser.ts';
import { contestOf, enterBots, newStore, openSite, PASSWORD } from '../../support/site.ts';

const LONG_NAME = 'W'.repeat(32);
const scrolls = (part) =>
  part.evaluate((box) => box.scrollWidth > box.clientWidth || box.scrollHeight > box.clientHeight);

let site;
beforeAll(async () => {
  const store = await newStore();
  site = await openSite(store);
  const stages = [{ id: 'cup', format: 'double-elimination', broadcast: 1, series: { bestOf: 1 } }];
  for (const id of ['big', 'second', 'third', 'fourth'])
    await site.organiser.post('/contests', { id, seed: 1, definition: contestOf(stages, { game: 'tanks' }) });
  const [team] = await enterBots(store, 'big', Array(13).fill('random'));
  await (await store.db()).updateTable('teams').set({ name: LONG_NAME }).where('id', '=', team).execute();
  await site.organiser.post('/contests/big/stages/cup/start');
});

test('a double elimination with byes and a long name fits the page, and then the screen', async () => {
  await site.organiser.sees('/contests/big/desk', ({ held }) => expect(held).not.toEqual([]));
  const page = await openPage(`${site.url}/contests/big`);
  const bracket = page.getByRole('region', { name: 'Bracket' });
  await bracket.getByTitle(LONG_NAME).first().waitFor();
  expect(await scrolls(bracket)).toBe(false);
  await expectAccessible(page);

  await page.setViewportSize(PHONE.viewport);
  await page.getByRole('link', { name: 'Table' }).click();
  const record = await page.getByRole('columnheader', { name: 'W–D–L' }).boundingBox();
  expect(record.x + record.width).toBeLessThan(PHONE.viewport.width);

  await visit(page, '/live/big/screen');
  await site.organiser.ok('PATCH', '/contests/big/desk', { onAir: true, pace: 16, breakSeconds: 0 });
  await page.getByText('Champion').waitFor();
  for (const viewport of [
    { width: 1920, height: 1080 },
    { width: 960, height: 540 },
  ]) {
    await page.setViewportSize(viewport);
    expect(await scrolls(page.getByRole('region', { name: 'Standings' }))).toBe(false);
  }
});

test('a broadcast is joined, and named, before the code that draws games has arrived', async () => {
  const page = await openPage('about:blank', PHONE);
  await page.route('**/assets/OnAir*.js', () => {});
  await page.goto(`${site.url}/live/second`, { waitUntil: 'commit' });
  await page.getByText('Off air').waitFor();
  await page.getByRole('link', { name: 'Test Cup' }).waitFor();
  await expectAccessible(page);
});

test('a match and a broadcast whose code cannot be fetched say so, rather than blame the connection', async () => {
  const match = await site.create({ game: 'tanks', seats: [{ remote: true }, { bot: 'builtin:random' }] });
  for (const [url, code] of [
    [match.seats[0].playUrl, 'ui'],
    [`${site.url}/live/fourth`, 'segment'],
  ]) {
    const page = await openPage(url, PHONE, (blank) => blank.route(`**/assets/${code}-*.js`, (route) => route.abort()));
    await page
      .getByRole('alert')
      .getByText(/Failed to fetch/)
      .waitFor();
    await page.getByRole('button', { name: 'Try again' }).waitFor();
  }
});

test('the lobby shows a few contests until asked, and an organiser signs in on the page that they wanted', async () => {
  const page = await openPage(site.url);
  const contests = page.getByRole('region', { name: 'Contests' }).getByRole('link');
  await expect.poll(() => contests.count()).toBe(3);
  await page.getByRole('button', { name: 'Show all 4' }).click();
  await expect.poll(() => contests.count()).toBe(4);

  await visit(page, '/contests/third/console');
  await page.getByLabel('Your name').fill('organiser');
  await page.getByLabel('Password').fill(PASSWORD);
  await page.keyboard.press('Enter');
  await page.getByRole('heading', { name: 'Console' }).waitFor();
});

test('/tv shows a match, its score has a transparent page, and a replay saves a clip', async () => {
  const seats = [{ bot: 'builtin:strong' }, { bot: 'builtin:random' }];
  const { id } = await site.visitor.post('/matches', { game: 'paintball', options: { turns: 8 }, tickMs: 0, seats });
  await site.visitor.sees(`/matches/${id}`, ({ result }) => expect(result).not.toBeNull());
  const page = await openPage(`${site.url}/tv`, PHONE);
  await page.getByRole('region', { name: 'Score' }).waitFor();
  await expectAccessible(page);

  await visit(page, '/tv/score');
  await page.getByText('One game').and(page.locator('.series-line')).waitFor();
  const backgrounds = await page
    .locator('body, main')
    .evaluateAll((all) => all.map((part) => getComputedStyle(part).background));
  expect(backgrounds).toEqual(Array(2).fill(expect.stringMatching(/rgba\(0, 0, 0, 0\)/)));

  await visit(page, `/watch/${id}`);
  await page.waitForURL(`**/replays/${id}`);
  await page.locator('.viewport canvas').waitFor();
  const saved = page.waitForEvent('download');
  await page.getByRole('button', { name: 'Save clip' }).click();
  expect((await saved).suggestedFilename()).toMatch(/strong.*-v-.*random.*\.(mp4|webm)$/i);
  expect(readFileSync(await (await saved).path()).length).toBeGreaterThan(5000);
});
