import { chromium } from 'playwright-core';
import { afterAll, afterEach, expect } from 'vitest';
import { onPath } from '../../server/base/platform.ts';

export const DESKTOP = { viewport: { width: 1440, height: 900 } };
export const PHONE = { viewport: { width: 390, height: 844 }, deviceScaleFactor: 2, hasTouch: true, isMobile: true };

const BROWSERS = ['chromium-headless-shell', 'chromium', 'chromium-browser', 'google-chrome'];
const QUIET = ['--disable-gpu', '--disable-quic', '--disable-background-networking', '--disable-component-update'];

let browser = null;
const contexts = [];
const errors = [];

afterEach(async () => {
  await Promise.all(contexts.splice(0).map((context) => context.close()));
  expect(errors.splice(0), 'errors thrown in a page').toEqual([]);
});

afterAll(async () => (await browser)?.close());

/** A page in a fresh profile of a real Chromium. It is closed after the test, which fails if the page threw. */
export async function openPage(url, device = DESKTOP, prepare = async (_page) => {}) {
  const executablePath = process.env.CHROMIUM ?? BROWSERS.map((name) => onPath(name)).find(Boolean);
  browser ??= chromium.launch({ executablePath, args: QUIET });
  const context = await (await browser).newContext(device);
  contexts.push(context);
  const page = await context.newPage();
  page.setDefaultTimeout(60_000);
  page.on('pageerror', (error) => errors.push(error.stack));
  await prepare(page);
  await page.goto(url);
  return page;
}

/** Waits until the score bar shows this turn. */
export function turnShown(page, turn) {
  return page.getByRole('region', { name: 'Score' }).getByText(`Turn ${turn}`, { exact: true }).waitFor();
}

/** Goes to another page of the site as a link does, without loading the code again. */
export function visit(page, path) {
  return page.evaluate((address) => {
    history.pushState(null, '', address);
    dispatchEvent(new PopStateEvent('popstate'));
  }, path);
}
