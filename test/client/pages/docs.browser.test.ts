import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { expectAccessible } from '../../support/accessibility.ts';
import { DESKTOP, openPage, PHONE } from '../../support/browser.ts';
import { root } from '../../support/games.ts';
import { serve } from '../../support/server.ts';

const PAGES = readdirSync(join(root, 'docs'), { recursive: true })
  .filter((path) => path.endsWith('.md') && path !== 'README.md')
  .map((path) => `/docs/${path.replace(/\.md$/, '')}`);

let server;
beforeAll(async () => {
  server = await serve();
});

test('a reader goes from the lobby to a tutorial, on to a section of another page, and back', async () => {
  const page = await openPage(server.url, DESKTOP);
  await page.locator('.masthead a[href^="/docs"]').click();
  const navigation = page.getByRole('navigation', { name: 'Manual' });
  await navigation.getByRole('link', { name: 'Write a bot' }).click();
  await page.getByRole('heading', { level: 1, name: 'Write a bot' }).waitFor();
  expect(await navigation.locator('[aria-current]').innerText()).toMatch(/^Write a bot/);
  await expectAccessible(page);

  await page.locator('main a[href="/docs/bots#starter-kits"]').first().click();
  expect(await page.locator(':target').innerText()).toBe('Starter kits');
  await page.getByRole('link', { name: 'Lobby', exact: true }).click();
  await page.getByRole('article', { name: 'Tanks' }).waitFor();
});

// One tab for all the pages takes half the time of a test for each, so this test has the time of several.
test('every page is in the navigation and accessible on a phone, and its links and pictures resolve', async () => {
  const page = await openPage(`${server.url}/docs`, { ...PHONE, deviceScaleFactor: 1 });
  const faults = [];
  page.on('response', (response) => response.status() >= 400 && faults.push(`${response.status()} ${response.url()}`));
  const hrefs = (selector) => page.locator(selector).evaluateAll((links) => links.map(({ href }) => href));
  const listed = (await hrefs('nav[aria-label=Manual] a')).map((href) => new URL(href).pathname);
  expect(listed).toEqual(expect.arrayContaining(PAGES));

  const targets = new Set([`${server.url}/`]);
  const links = new Set();
  for (const address of ['/docs', ...listed].map((path) => server.url + path)) {
    await page.goto(address);
    await expectAccessible(page);
    const { ids, brokenPictures, scripts } = await page.evaluate(() => ({
      ids: [...document.querySelectorAll('[id]')].map(({ id }) => id),
      brokenPictures: [...document.images].filter(({ naturalWidth }) => naturalWidth === 0).map(({ src }) => src),
      scripts: document.scripts.length,
    }));
    expect({ brokenPictures, scripts }, address).toEqual({ brokenPictures: [], scripts: 0 });
    for (const target of [address, ...ids.map((id) => `${address}#${id}`)]) targets.add(target);
    for (const href of await hrefs('a')) links.add(href);
  }
  expect([...links].filter((href) => href.startsWith(server.url) && !targets.has(href))).toEqual([]);
  expect(faults).toEqual([]);
}, 360_000);
