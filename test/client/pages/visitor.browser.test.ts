import { beforeAll, expect, test } from 'vitest';
import { allGames } from '../../../shared/games/index.ts';
import { expectAccessible } from '../../support/accessibility.ts';
import { DESKTOP, openPage, PHONE, turnShown, visit } from '../../support/browser.ts';
import { serve, socketBot } from '../../support/server.ts';

const SMALL = { ...PHONE, deviceScaleFactor: 1 };
const button = (page, name) => page.getByRole('button', { name, exact: true });
const heading = (page, name) => page.getByRole('heading', { name, exact: true }).waitFor();

let server;
beforeAll(async () => {
  server = await serve();
});

test('the empty lobby, a guide, the set-up dialog and a waiting match are accessible on a phone', async () => {
  const page = await openPage(server.url, SMALL);
  const card = page.getByRole('article', { name: 'Tanks' });
  await page.getByText('Nobody is playing').waitFor();
  await expectAccessible(page);

  await button(card, 'How to play').tap();
  await page.getByText('Where your shot will appear').scrollIntoViewIfNeeded();
  expect((await button(page, 'Close').boundingBox()).y).toBeGreaterThan(0);
  await expectAccessible(page);
  await button(page, 'Close').tap();

  await button(card, 'Set up…').tap();
  await page.getByLabel(/^Frost/).selectOption('invited');
  await expectAccessible(page);
  await button(page, 'Start the match').tap();
  await page.getByLabel('Send this link to a friend').waitFor();
  await expectAccessible(page);
});

/** An order in each real-time game. CodeSide's own test follows its unit over a slow link. */
const ORDER_KEYS = {
  tanks: { key: 'w', code: 'KeyW' },
  pacghost: { key: 'ArrowLeft', code: 'ArrowLeft' },
  battlecode: { key: 'f', code: 'KeyF' },
};

/** Whether the controls show an order two frames after its key, though no turn has been played since. */
function answersInTwoFrames(page, key) {
  return page.getByRole('group', { name: 'Controls' }).evaluate(async (controls, init) => {
    const before = controls.innerHTML;
    dispatchEvent(new KeyboardEvent('keydown', init));
    for (let frames = 0; frames < 2; frames++) await new Promise(requestAnimationFrame);
    return controls.innerHTML !== before;
  }, key);
}

test.each(allGames.map(({ id }) => id))('%s is accessible, and has the keys and guide of every game', async (game) => {
  // The opponent never answers, so the picture holds still.
  const { seats } = await server.create({
    game,
    seed: 1,
    moveMs: 100_000,
    seats: [{ remote: true }, { remote: true }],
  });
  socketBot(seats[1].botUrl);
  const page = await openPage(seats[0].playUrl, { viewport: { width: 1000, height: 800 } });
  await turnShown(page, 0);
  const picture = () => page.locator('.viewport canvas').evaluate((canvas) => canvas.width > 1 && canvas.toDataURL());
  await expect.poll(picture).toBeTruthy();
  await expectAccessible(page);

  if (game in ORDER_KEYS) expect(await answersInTwoFrames(page, ORDER_KEYS[game])).toBe(true);

  await page.getByRole('group', { name: 'Controls' }).getByRole('button', { disabled: false }).first().click();
  expect(await page.evaluate(() => document.activeElement.tagName)).toBe('BODY');
  const before = await picture();
  await page.keyboard.press('+');
  await expect.poll(async () => (await picture()) !== before).toBe(true);

  await page.keyboard.press('?');
  const parts = page.getByRole('dialog').getByRole('heading', { level: 3 });
  await expect.poll(() => parts.allTextContents()).toEqual(['Rules', 'Controls', 'On the field']);
  await page.keyboard.press('Escape');
  await page.getByRole('dialog').waitFor({ state: 'detached' });
});

test('an address that leads nowhere says so, and leads back', async () => {
  const page = await openPage(`${server.url}/nowhere`, SMALL);
  await heading(page, 'No such page');
  await expectAccessible(page);
  for (const [path, title] of [
    ['/matches/none', 'This match cannot be shown'],
    ['/replays/none', 'This replay cannot be opened'],
    ['/contests/none', 'This contest cannot be shown'],
    ['/teams/none', 'This team cannot be shown'],
    ['/series/none', 'This match cannot be shown'],
    ['/live/none', 'This broadcast cannot be shown'],
  ]) {
    await visit(page, path);
    await heading(page, title);
    expect(await page.getByRole('alert').textContent()).toContain('"none"');
  }
  await page.getByRole('link', { name: 'Back to the lobby' }).tap();
  await page.getByRole('article', { name: 'Tanks' }).waitFor();
});

test('a page that is slow to load says so, and one that fails can be tried again', async () => {
  const page = await openPage('about:blank', DESKTOP);
  const asked = new Promise((resolve) => page.route('**/api/games', resolve, { times: 1 }));
  await page.goto(server.url);
  await heading(page, 'Opening the lobby…');
  await expectAccessible(page);
  await (await asked).abort();
  await heading(page, 'The lobby is closed');
  await button(page, 'Try again').click();
  await page.getByRole('article', { name: 'Tanks' }).waitFor();

  await page.route('**/assets/AccountPage*', (route) => route.abort(), { times: 1 });
  await page.getByRole('link', { name: 'Sign in' }).click();
  await heading(page, 'This page did not load');
  await button(page, 'Try again').click();
  await page.getByLabel('Your name').waitFor();
  await expectAccessible(page);
});
