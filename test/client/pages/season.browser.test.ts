import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { unzipSync, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { expectAccessible } from '../../support/accessibility.ts';
import { DESKTOP, openPage, PHONE } from '../../support/browser.ts';
import { kit as kitOf } from '../../support/kits.ts';
import { serve } from '../../support/server.ts';
import { PASSWORD } from '../../support/site.ts';
import { disguised, PLANNER } from '../../support/sources.ts';

const MARKUP = '<img src=x onerror=alert(1)>';
const file = (name, content) => ({ name, mimeType: 'application/octet-stream', buffer: Buffer.from(content) });

const kit = (language) => Object.entries(kitOf('paintball', language)).map(([name, bytes]) => file(name, bytes));

const press = (page, name) => page.getByRole('button', { name, exact: true }).click();
const follow = (page, name) => page.getByRole('link', { name }).first().click();

/** Checks a page, and keeps a picture of it if RINGSIDE_SHOTS names a folder. */
async function inspect(page, name) {
  if (process.env.RINGSIDE_SHOTS)
    await page.screenshot({ path: join(process.env.RINGSIDE_SHOTS, `${name}.png`), fullPage: true });
  await expectAccessible(page);
}

const questions = [];

/** Any dialog but a question would come from someone's markup. */
function open(url, device) {
  return openPage(url, device, async (page) =>
    page.on('dialog', (dialog) => {
      expect(dialog.type(), dialog.message()).toBe('confirm');
      questions.push(dialog.message());
      return dialog.accept();
    }),
  );
}

async function download(page, name) {
  const [saved] = await Promise.all([page.waitForEvent('download'), follow(page, name)]);
  return readFileSync(await saved.path());
}

async function createAccount(page, name) {
  await page.getByLabel('Your name').fill(name);
  await page.getByLabel('Password').fill(PASSWORD);
  await press(page, 'Create account');
}

async function submit(page, files, verdict) {
  await page.getByLabel('Source files, or a zip').setInputFiles(files);
  await press(page, 'Submit');
  await page.getByText(verdict, { exact: true }).waitFor();
}

test('a season goes from an empty data folder and a class list to a champion and marks', {
  timeout: 300_000,
}, async () => {
  const { url, command } = await serve();
  const organiser = await open((await command.printed(/\S+organiser#key=\w+(?=\n)/))[0]);
  await createAccount(organiser, 'organiser');
  await press(organiser, 'Become an organiser');
  await organiser.getByLabel('Title', { exact: true }).fill('Été Cup');
  await organiser.getByLabel('Keep for the broadcast').selectOption('The last round');
  await organiser.getByLabel('Submissions freeze').fill('2100-01-01T12:00');
  await inspect(organiser, 'new-contest');
  await press(organiser, 'Create contest');

  await press(organiser, 'Edit the whole definition…');
  const definition = JSON.parse(await organiser.getByLabel('in JSON').inputValue());
  for (const stage of definition.stages) stage.options = { turns: 40 };
  await organiser.getByLabel('in JSON').fill(JSON.stringify(definition));
  await press(organiser, 'Save definition');
  await organiser.getByRole('dialog').waitFor({ state: 'detached' });
  await organiser.getByLabel('To everyone').fill(`Welcome ${MARKUP}`);
  await press(organiser, 'Announce');
  // The saved definition has come back with it, so the settings are not reset while they are being typed.
  await organiser.getByRole('button', { name: 'Remove' }).waitFor();
  await organiser
    .getByLabel('Rules, in Markdown')
    .fill(`# Fair play\nWrite **your own** bot. ${MARKUP} [x](javascript:alert(1))`);
  await press(organiser, 'Save settings');
  await organiser.getByLabel('Its name').fill('Floor');
  await organiser.getByLabel('Its bot').selectOption('builtin:idle');
  await press(organiser, 'Add house bot');
  await organiser.getByText('Teams have 1 house bot').waitFor();

  await follow(organiser, 'Class list');
  const list = `\ufeffName;Team\r\nPythons;Pythons\r\n${MARKUP};${MARKUP}\r\nPointers;\r\n=Absent;Pythons\r\n`;
  await organiser.getByLabel('A CSV or text file').setInputFiles(file('class.csv', list));
  expect(await organiser.getByLabel('Make teams in').inputValue()).toBe('ete-cup');
  await press(organiser, 'Preview');
  await organiser.getByText('This gives no team to 1 of them.').waitFor();
  await press(organiser, 'Import');
  await press(organiser, 'Make 4 sign-in links');
  const slipOf = (name) => organiser.getByRole('listitem').filter({ hasText: name }).locator('code').textContent();

  const home = `${url}/contests/ete-cup`;
  const zipped = file(
    'bot.zip',
    zipSync(
      Object.fromEntries(
        [...kit('python'), file('mine.py', disguised(PLANNER))].map(({ name, buffer }) => [`my bot/${name}`, buffer]),
      ),
    ),
  );
  const teams = {};
  for (const [name, files] of [
    ['Pythons', [...kit('python'), file('plan.py', PLANNER)]],
    [MARKUP, zipped],
    ['Pointers', kit('cpp')],
  ]) {
    const page = await open(await slipOf(name), {
      ...(name === 'Pythons' ? PHONE : DESKTOP),
      timezoneId: 'Asia/Tokyo',
    });
    await page.getByLabel('New password').fill(PASSWORD);
    await press(page, 'Set password');
    await follow(page, 'Été Cup');
    expect(await page.getByLabel('About').locator('time').textContent()).toContain('GMT+9');
    expect(await page.getByLabel('Rules').locator('h3, strong, a, img').allTextContents()).toEqual([
      'Fair play',
      'your own',
    ]);
    if (name === 'Pythons') await inspect(page, 'empty-phone');
    if (name === 'Pointers') {
      await page.getByLabel('Team name').fill(name);
      await press(page, 'Make a team');
    } else await follow(page, 'Your team');
    await submit(page, files, 'Playing');
    teams[name] = page;
  }
  await submit(teams.Pointers, file('bot.cpp', `int main() { ${MARKUP} }`), 'Did not build');
  expect(await teams.Pointers.getByLabel('Submissions').innerText()).toMatch(
    /Version 2.*Did not build.*onerror.*Version 1.*Playing/s,
  );
  await submit(teams.Pythons, file('bot.py', 'input()\n__import__("lost")'), 'Failed its trial');
  expect(await teams.Pythons.getByLabel('Submissions').innerText()).toMatch(
    /Version 1 plays on.*No module named 'lost'/s,
  );
  await teams.Pointers.getByRole('link', { name: '▶' }).nth(1).waitFor();
  await inspect(teams.Pointers, 'team');
  await inspect(teams.Pythons, 'team-phone');
  await Promise.all([teams.Pointers.close(), teams[MARKUP].close()]);

  const mate = await open(await teams.Pythons.getByLabel('Invite a team-mate').inputValue());
  await createAccount(mate, 'mate');
  await press(mate, 'Join the team');
  await mate.getByText(/Pythons, mate|mate, Pythons/).waitFor();

  const visitor = await open(url);
  await follow(visitor, 'Été Cup');
  await visitor.getByText('6 of 6 played').waitFor();
  await visitor.getByRole('rowheader', { name: MARKUP }).waitFor();
  await visitor.getByRole('rowheader', { name: 'Floor · house bot' }).waitFor();
  await inspect(visitor, 'scoreboard');
  await follow(visitor, 'Cross table');
  await visitor.locator('.cross .chip').first().click();
  await visitor.getByRole('region', { name: 'Score' }).waitFor();
  await follow(visitor, 'Match');
  await visitor.getByRole('link', { name: 'Watch' }).waitFor();
  await inspect(visitor, 'series');

  await organiser.goto(`${home}/console`);
  await organiser.getByText('Not signed in yet: =Absent.').waitFor();
  await press(organiser, 'Close');
  await organiser.getByRole('button', { name: 'Start round 1' }).waitFor();
  expect(questions.at(-1)).toMatch(/cannot be opened again.*Playoffs begins by itself/s);
  await inspect(organiser, 'console');
  await press(organiser, 'Start round 1');
  await press(organiser, 'Start round 2');
  await follow(organiser, 'Desk');
  await organiser.getByText('will be played live').waitFor();
  await organiser.getByLabel('Breaks, in seconds').fill('1');
  await press(organiser, 'Apply');
  await organiser.getByLabel('Caption (empty for none)').fill(MARKUP);
  await press(organiser, 'Set caption');
  await inspect(organiser, 'desk');
  await press(organiser, 'Go on air');

  const turnShown = async () => Number((await visitor.getByText(/^Turn \d+$/).textContent()).slice('Turn '.length));
  await organiser
    .frameLocator('iframe')
    .getByText(/^Turn [6-9]$/)
    .waitFor();
  await press(organiser, 'Pause');
  await visitor.goto(`${url}/live/ete-cup`);
  await visitor.getByText('Paused').waitFor();
  await visitor.getByRole('contentinfo').getByRole('paragraph').getByText(MARKUP).waitFor();
  await inspect(visitor, 'broadcast');
  await visitor.getByLabel('Rewind').press('Home');
  await expect.poll(turnShown).toBeLessThan(5);
  await press(visitor, 'Back to live');
  await expect.poll(turnShown).toBeGreaterThan(5);
  await teams.Pythons.goto(`${url}/live/ete-cup`);
  await teams.Pythons.getByText('Paused').waitFor();
  await inspect(teams.Pythons, 'broadcast-phone');
  await teams.Pythons.goto(home);
  await mate.goto(`${url}/live/ete-cup/overlay`);
  await mate.getByText('Paused').waitFor();
  expect(
    await mate.evaluate(() =>
      [document.body, document.querySelector('.broadcast')].map((part) => getComputedStyle(part).backgroundColor),
    ),
  ).toEqual(Array(2).fill('rgba(0, 0, 0, 0)'));
  await mate.close();

  await organiser.getByLabel('Pace').fill('16');
  await press(organiser, 'Apply');
  await press(organiser, 'Resume');
  await follow(organiser, 'Console');
  await visitor.getByText('Champion').waitFor();
  await inspect(visitor, 'champion');
  const champion = await visitor.getByRole('heading', { level: 2 }).textContent();
  expect(Object.keys(teams)).toContain(champion);
  await teams.Pythons.locator('.champion-banner').getByText(champion).waitFor();
  await inspect(teams.Pythons, 'bracket-phone');

  await follow(organiser, 'Marking');
  const marks = parse(await download(organiser, 'Results sheet'), { bom: true, columns: true });
  expect(marks.map(({ Name }) => Name).sort()).toEqual(["'=Absent", MARKUP, 'Pointers', 'Pythons', 'mate']);
  expect(marks.find((row) => row['Playoffs: rank'] === '1').Team).toBe(champion);
  expect(Object.keys(unzipSync(await download(organiser, 'All sources')))).toContain('Pythons/plan.py');
  await organiser.getByText('Among 3 sources, 1 pair is alike.').waitFor();
  await inspect(organiser, 'marking');
  await follow(organiser, 'Compare');
  await organiser.getByLabel('Passage 1 of Pythons').getByText('def route(').waitFor();
  await inspect(organiser, 'side-by-side');
  await follow(teams.Pythons, 'Your team');
  await teams.Pythons.getByText('organiser read Pythons').waitFor();
  await teams.Pythons.getByLabel('By opponent').getByText('Floor').waitFor();
  await inspect(teams.Pythons, 'results-phone');
});
