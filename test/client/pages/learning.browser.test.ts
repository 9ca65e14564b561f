import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { unzipSync } from 'fflate';
import { beforeAll, expect, test } from 'vitest';
import { expectAccessible } from '../../support/accessibility.ts';
import { DESKTOP, openPage, PHONE, turnShown, visit } from '../../support/browser.ts';
import { ringsideJson, scratch } from '../../support/cli.ts';
import { root } from '../../support/games.ts';
import { contestant, contestOf, newStore, openSite } from '../../support/site.ts';

let site;

beforeAll(async () => {
  const games = scratch();
  cpSync(join(root, 'examples/fences'), join(games, 'fences'), { recursive: true });
  site = await openSite(await newStore(), ['--games', games]);
});

const button = (page, name) => page.getByRole('button', { name, exact: true });

async function runCode(page, code) {
  await page.getByRole('textbox').press('ControlOrMeta+a');
  await page.keyboard.insertText(code);
  await page.keyboard.press('ControlOrMeta+Enter');
}

test('every kind of kit plays in the browser unchanged', async () => {
  const page = await openPage(site.url);
  for (const [game, title] of Object.entries({
    tanks: 'Tank',
    codeside: 'CodeSide',
    battlecode: 'Battlecode',
    fences: 'Fences',
  })) {
    await visit(page, `/write/${game}`);
    await page.getByRole('heading', { name: new RegExp(`Write a ${title}`) }).waitFor();
    await page.getByLabel('against').selectOption('idle');
    await button(page, 'Run').click();
    await expect.poll(() => page.locator('.verdict').innerText(), { timeout: 60_000 }).not.toContain('Press Run');
    expect(await page.locator('.verdict').innerText()).toMatch(/^Your bot (beat|lost to|drew with)/);
  }
});

test('a bot has no network and a time limit, and its log and errors name their lines', async () => {
  const page = await openPage(`${site.url}/write/tanks`, PHONE);
  const answered = [];
  page.context().on('response', (response) => response.url().includes('from-the-bot') && answered.push(response.url()));
  await runCode(
    page,
    `const url = '${site.url}/api/games?from-the-bot';
const opened = (link) => new Promise((resolve, reject) => Object.assign(link, { onopen: resolve, onerror: reject }));
const ways = [() => fetch(url), () => import(url), () => importScripts(url), () => opened(new EventSource(url))];
const results = await Promise.allSettled(ways.map(async (way) => way()));
console.error(results.map(({ status }) => status));
null.fire();`,
  );
  await page.getByRole('alert').getByRole('button', { name: 'main.mjs:6' }).waitFor();
  expect(await page.getByRole('region', { name: 'Your bot’s log' }).innerText()).toMatch(
    /\[("rejected",?){4}\]\s+main\.mjs:5/,
  );
  expect(answered).toEqual([]);
  await page.locator('.cm-lint-marker-error').waitFor();
  await expectAccessible(page);

  await runCode(page, '\nlet = = 1;');
  await page.getByRole('alert').getByRole('button', { name: 'main.mjs:2' }).waitFor();
  await runCode(page, 'for (;;);');
  await page.getByText('No answer in 5 seconds').waitFor();
  await page.reload();
  expect(await page.getByRole('textbox').innerText()).toBe('for (;;);');
});

test('a bot from the editor plays under `ringside play`, and in a contest', async () => {
  const definition = contestOf([{ id: 'open', format: 'ladder' }]);
  await site.organiser.post('/contests', { id: 'cup', definition });
  const ann = await contestant(site.url, 'cup', 'ann');
  const page = await openPage(`${site.url}/write/paintball`, DESKTOP, (fresh) =>
    fresh
      .context()
      .addCookies(
        ann.cookie
          .split('; ')
          .map((pair) => ({ name: pair.split('=')[0], value: pair.replace(/^.*?=/, ''), url: site.url })),
      ),
  );
  await page.getByRole('textbox').press('ControlOrMeta+End');
  await page.keyboard.insertText('// mine');
  const [download] = await Promise.all([page.waitForEvent('download'), button(page, 'Download').click()]);
  const files = unzipSync(readFileSync(await download.path()));
  expect(Buffer.from(files['main.mjs']).toString()).toMatch(/\/\/ mine$/);
  const { seats } = await ringsideJson(['play', 'paintball', scratch(files), 'builtin:idle', '--set', 'turns=5']);
  expect(seats[0].verdict).toBe('ok');

  await button(page, 'Submit…').click();
  await button(page, 'Submit for ann').click();
  await page.getByText('Submitted as version 1').waitFor();
  await ann.sees(`/teams/${ann.team}`, ({ submissions }) => expect(submissions[0].status).toBe('good'));
});

test('a newcomer is offered a lesson, which goes on only when its step is done', async () => {
  const page = await openPage(site.url);
  const card = page.getByRole('article', { name: 'Paintball Panic' });
  await card.getByRole('link', { name: 'First time? Take the lesson' }).click();
  await page.getByText('Step 1 of 6').waitFor();
  await page.getByText('Your side is Red.').waitFor();
  await page.keyboard.press('Enter');
  await turnShown(page, 1);
  await page.getByText('Step 1 of 6').waitFor();
  for (const key of ['m', 'ArrowUp', 'Enter', 'Enter']) await page.keyboard.press(key);
  await page.getByText('Step 2 of 6').waitFor();
  await expectAccessible(page);
});

test('a person has hints against a bot, and none against another person', async () => {
  const sitDown = async (rival) => {
    const { seats } = await site.create({ game: 'fences', seats: [{ remote: true }, rival] });
    if (rival.remote) await openPage(seats[1].playUrl);
    const page = await openPage(seats[0].playUrl, PHONE);
    await page.getByRole('region', { name: 'Your goal' }).waitFor();
    return page;
  };
  const page = await sitDown({ bot: 'builtin:random' });
  await button(page, 'Hint').click();
  await page.getByText(/^A strong bot would play “(north|east|south|west)”\.$/).waitFor();
  expect(await button(await sitDown({ remote: true }), 'Hint').count()).toBe(0);
});
