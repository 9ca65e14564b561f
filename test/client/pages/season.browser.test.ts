import { join } from 'node:path';
import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { expectAccessible } from '../../support/accessibility.ts';
import { DESKTOP, openPage, PHONE } from '../../support/browser.ts';
import { kit as kitOf } from '../../support/kits.ts';
import { serve } from '../../support/server.ts';
import { PASSWORD } from '../../support/site.ts';

const MARKUP = '<img src=x onerror=alert(1)>';
const file = (name, content) => ({ name, mimeType: 'application/octet-stream', buffer: Buffer.from(content) });

const kit = (language) => Object.entries(kitOf('paintball', language)).map(([name, bytes]) => file(name, bytes));

const press = (page, name) => page.getByRole('button', { name, exact: true }).click();
const follow = (page, name) => page.getByRole('link', { name }).first().click();

/** Checks a page, and keeps a picture of it if RINGSIDE_SHOTS names a folder. */
async function inspect(page, name) {
  if (process.env.RINGSIDE_SHOTS) await page.screenshot({ path: join(process.env.RINGSIDE_SHOTS, `${name}.png`) });
  await expectAccessible(page);
}

async function createAccount(page, name) {
  page.on('dialog', (dialog) => (dialog.type() === 'confirm' ? dialog.accept() : expect.unreachable(dialog.message())));
  await page.getByLabel('Your name').fill(name);
  await page.getByLabel('Password').fill(PASSWORD);
  await press(page, 'Create account');
}

async function submit(page, files, verdict) {
  await page.getByLabel('Source files, or a zip').setInputFiles(files);
  await press(page, 'Submit');
  await page.getByText(verdict, { exact: true }).waitFor();
}

test('a season goes from an empty data folder to a champion', { timeout: 300_000 }, async () => {
  const { url, command } = await serve();
  const organiser = await openPage((await command.printed(/\S+organiser#key=\w+(?=\n)/))[0]);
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
  await organiser.getByLabel('To everyone').fill(`Welcome ${MARKUP}`);
  await press(organiser, 'Announce');

  const home = `${url}/contests/ete-cup`;
  const zipped = file(
    'bot.zip',
    zipSync(Object.fromEntries(kit('javascript').map(({ name, buffer }) => [`my bot/${name}`, buffer]))),
  );
  const teams = {};
  for (const [name, files] of [
    ['Pythons', kit('python')],
    [MARKUP, zipped],
    ['Pointers', kit('cpp')],
  ]) {
    const page = await openPage(home, { ...(name === 'Pythons' ? PHONE : DESKTOP), timezoneId: 'Asia/Tokyo' });
    await page.getByText('This stage has not begun.').or(page.getByLabel('Your name')).first().waitFor();
    if (name === 'Pythons') await inspect(page, 'empty-phone');
    await createAccount(page, name);
    await page.getByLabel('Team name').fill(name);
    expect(await page.getByLabel('About').locator('time').textContent()).toContain('GMT+9');
    await press(page, 'Make a team');
    await submit(page, files, 'Playing');
    teams[name] = page;
  }
  await submit(teams.Pointers, file('bot.cpp', `int main() { ${MARKUP} }`), 'Did not build');
  expect(await teams.Pointers.getByLabel('Submissions').innerText()).toMatch(
    /Version 2.*Did not build.*onerror.*Version 1.*Playing/s,
  );
  await teams.Pointers.getByRole('link', { name: '▶' }).nth(1).waitFor();
  await inspect(teams.Pointers, 'team');
  await inspect(teams.Pythons, 'team-phone');
  await Promise.all([teams.Pointers.close(), teams[MARKUP].close()]);

  const mate = await openPage(await teams.Pythons.getByLabel('Invite a team-mate').inputValue());
  await createAccount(mate, 'mate');
  await press(mate, 'Join the team');
  await mate.getByText('Pythons, mate').or(mate.getByText('mate, Pythons')).waitFor();

  const visitor = await openPage(url);
  await follow(visitor, 'Été Cup');
  await visitor.getByText('3 of 3 played').waitFor();
  await visitor.getByRole('rowheader', { name: MARKUP }).waitFor();
  await inspect(visitor, 'scoreboard');
  await follow(visitor, 'Cross table');
  await visitor.locator('.cross .chip').first().click();
  await visitor.getByRole('region', { name: 'Score' }).waitFor();
  await follow(visitor, 'Match');
  await visitor.getByRole('link', { name: 'Watch' }).waitFor();
  await inspect(visitor, 'series');

  await press(organiser, 'Close');
  await organiser.getByRole('button', { name: 'Start round 2' }).waitFor();
  await inspect(organiser, 'console');
  await press(organiser, 'Start round 2');
  await follow(organiser, 'Desk');
  await organiser.getByText('will be played live').waitFor();
  await organiser.getByLabel('Breaks, in seconds').fill('1');
  await press(organiser, 'Apply');
  await organiser.getByLabel('Caption').fill(MARKUP);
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
  await visitor.getByRole('contentinfo').getByText(MARKUP).waitFor();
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
  await organiser.close();
  await visitor.getByText('Champion').waitFor();
  await inspect(visitor, 'champion');
  const champion = await visitor.getByRole('heading', { level: 2 }).textContent();
  expect(Object.keys(teams)).toContain(champion);
  await teams.Pythons.locator('.champion-banner').getByText(champion).waitFor();
  await inspect(teams.Pythons, 'bracket-phone');
});
