import { beforeAll, expect, test } from 'vitest';
import { expectAccessible } from '../../support/accessibility.ts';
import { DESKTOP, openPage, PHONE, visit } from '../../support/browser.ts';
import { author, IDLE, onlineBot } from '../../support/online.ts';
import { socketBot } from '../../support/server.ts';
import { newStore, openSite } from '../../support/site.ts';

let site;

beforeAll(async () => {
  site = await openSite(await newStore());
});

test('an author pastes the snippet, follows its log, and watches a bot with its own notes', async () => {
  const page = await openPage(`${site.url}/bots`);
  await page.getByLabel('Its name').fill('Zoë');
  await page.evaluate(`${await page.getByLabel('A whole bot').inputValue()}; null`);
  await page.getByText('Online for Paintball Panic').waitFor();
  const short = { game: 'paintball', options: { turns: 3 }, tickMs: 0 };
  await site.create({ ...short, seats: [{ bot: 'online:Zoë' }, { bot: 'builtin:idle' }] });
  await page.getByText('Drew after 3 turns').waitFor();

  const key = new URL(await page.getByLabel('The address').inputValue()).searchParams.get('key');
  const bot = await onlineBot(site.url, { name: 'clumsy', key }).ready();
  await site.create({ ...short, seats: [{ bot: 'online:clumsy' }, { bot: 'builtin:idle' }] });
  const { socket } = socketBot((await bot.hears('match')).botUrl, () => {
    socket.send('#log my <b>plan</b>');
    return `drop\n${'idle\n'.repeat(3)}`;
  });
  const replies = page.getByRole('list', { name: 'Replies' });
  await replies.getByText('drop ↵ idle').first().waitFor();
  expect(await replies.locator('.problem').count()).toBeGreaterThan(0);
  await expectAccessible(page);

  await page.getByRole('link', { name: 'Watch with its log' }).first().click();
  await page.getByRole('link', { name: 'Watch the replay' }).click();
  await page.getByText('my <b>plan</b>').waitFor();
});

test('a visitor finds a rated bot, reads its page, and challenges it', async () => {
  const { token } = await author(site.url, '<i>Ann</i>');
  const tank = await onlineBot(site.url, { name: 'Tin Can', game: 'tanks' }, { token, answer: () => '- - 0' }).ready();
  await onlineBot(site.url, { name: 'Tin Can' }, { token, answer: () => IDLE }).ready();
  await site.create({ game: 'tanks', tickMs: 0, seats: [{ bot: 'online:Tin Can' }, { bot: 'builtin:idle' }] });
  await tank.hears('result');

  const page = await openPage(`${site.url}/bots?game=tanks`, PHONE);
  await page.getByText('by <i>Ann</i>').waitFor();
  await expectAccessible(page);
  await page.getByRole('table').getByRole('link', { name: 'Tin Can' }).click();
  await page.getByText(/^Rating [+−]\d+$/).waitFor();
  await expectAccessible(page);

  await page.setViewportSize(DESKTOP.viewport);
  await visit(page, '/');
  const row = page.getByRole('listitem').filter({ hasText: /Tin Can.*Paintball/ });
  await row.getByRole('button', { name: 'Challenge' }).click();
  await page.getByRole('region', { name: 'Score' }).getByText('Tin Can').waitFor();
});
