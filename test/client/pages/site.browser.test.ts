import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { allGames } from '../../../shared/games/index.ts';
import { expectAccessible } from '../../support/accessibility.ts';
import { pythonBot } from '../../support/bots.ts';
import { openPage, PHONE, turnShown } from '../../support/browser.ts';
import { ringside, ringsideJson, scratch, start } from '../../support/cli.ts';
import { serve } from '../../support/server.ts';

const button = (page, name) => page.getByRole('button', { name, exact: true });
const paintballCard = (page) => page.getByRole('article', { name: 'Paintball Panic' });
const scoresOn = (page) => page.locator('.score').allTextContents();

async function endTurn(page, turn) {
  await turnShown(page, turn);
  await page.getByText('Your move').waitFor();
  await page.getByRole('button', { name: 'End turn' }).click();
}

async function drop(page, bytes) {
  await page.getByRole('link', { name: 'Ringside lobby' }).waitFor();
  await page.evaluate(
    (content) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([Uint8Array.from(content)], 'game.replay'));
      document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
    },
    [...bytes],
  );
}

let server;
beforeAll(async () => {
  server = await serve();
});

test('a person plays a bot while a second page watches, and then opens the replay', async () => {
  const player = await openPage(server.url);
  await button(paintballCard(player), 'Set up…').click();
  await player.getByLabel('Rounds in a game').fill('4');
  await player.getByLabel('Pace').selectOption('Very fast');
  await button(player, 'Start the match').click();
  await turnShown(player, 0);

  const watcher = await openPage(server.url);
  await watcher.getByRole('link', { name: /Human.*Turn 0/ }).click();
  await watcher.getByText('spectators see only what both sides know').waitFor();
  for (let turn = 0; turn < 4; turn++) {
    await turnShown(watcher, turn);
    await endTurn(player, turn);
  }
  await player.locator('.outcome:focus').waitFor();
  await expectAccessible(player);
  for (const key of ['Tab', 'Enter']) await player.keyboard.press(key);
  await player.getByRole('slider', { name: 'Turn' }).fill('4');
  const result = await server.result(new URL(watcher.url()).pathname.split('/').at(-1));
  for (const page of [player, watcher]) {
    await turnShown(page, 4);
    expect(await scoresOn(page)).toEqual(result.seats.map(({ score }) => String(score)));
  }
});

test('the lobby loads no Phaser, and a visitor on a phone is playing after one tap', async () => {
  const page = await openPage(server.url, PHONE);
  const play = button(paintballCard(page), 'Play a bot');
  await play.waitFor();
  const scriptBytes = () =>
    page.evaluate(() =>
      performance
        .getEntriesByType('resource')
        .filter(({ name }) => name.endsWith('.js'))
        .reduce((sum, { decodedBodySize }) => sum + decodedBodySize, 0),
    );
  expect(await scriptBytes()).toBeLessThan(400_000);
  await play.tap();
  await endTurn(page, 0);
  await turnShown(page, 1);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(PHONE.viewport.width);
});

test('an invitation gives a command that seats a bot, and an open match can be seen through either side', async () => {
  const page = await openPage(server.url);
  await button(paintballCard(page), 'Set up…').click();
  await page.getByLabel(/^Red/).selectOption('invited');
  await page.getByLabel('Let spectators see everything').check();
  await button(page, 'Start the match').click();
  const [, ...words] = (await page.getByLabel('Or run your bot').inputValue()).split(' ');
  const bot = start(words, { cwd: scratch({ 'mybot/main.py': pythonBot() }) });
  await button(page, 'Blue’s').click();
  await expect.poll(() => button(page, 'Blue’s').getAttribute('aria-pressed')).toBe('true');
  await bot.stop();
});

test('a page says when its connection is lost, and returns to its seat; names stay text', async () => {
  const name = '<img src=x onerror=alert(1)>';
  const { seats } = await server.create({
    game: 'paintball',
    tickMs: 0,
    seats: [{ remote: true, name }, { remote: true }],
  });
  const first = await openPage(seats[0].playUrl);
  const page = await openPage(seats[1].playUrl);
  await page.getByText(name).waitFor();
  await page.context().setOffline(true);
  await page.getByRole('alert').getByText('The connection is lost').waitFor();
  await page.context().setOffline(false);
  for (const person of [page, first]) await endTurn(person, 0);
  await turnShown(page, 1);
  expect(await page.getByRole('alert').count()).toBe(0);
});

test('a replay steps both ways, seeks, links to a turn, and opens from a dropped file', async () => {
  const { id } = await server.create({
    game: 'paintball',
    seed: 1,
    tickMs: 0,
    seats: [{ bot: 'builtin:strong' }, { bot: 'builtin:strong' }],
  });
  const result = await server.result(id);
  const page = await openPage(`${server.url}/replays/${id}?turn=80`);
  await turnShown(page, 80);
  const at80 = await scoresOn(page);
  await button(page, 'Step forward').click();
  await turnShown(page, 81);
  await page.keyboard.press('End');
  await turnShown(page, 150);
  await page.getByRole('slider', { name: 'Turn' }).fill('81');
  await button(page, 'Step back').click();
  await turnShown(page, 80);
  expect(await scoresOn(page)).toEqual(at80);
  await page.getByRole('slider', { name: 'Turn' }).fill('33');
  await button(page, 'Link to turn').click();
  expect(page.url()).toMatch(/\?turn=33$/);
  await page.getByRole('slider', { name: 'Turn' }).press('Space');
  await button(page, 'Pause').waitFor();

  await drop(page, Buffer.from('not a replay'));
  await page.getByText('This is not a Ringside replay').waitFor();
  await drop(page, new Uint8Array(await (await fetch(`${server.url}/api/matches/${id}/replay`)).arrayBuffer()));
  await page.getByLabel('Speed').selectOption('16');
  await turnShown(page, 150);
  expect(await scoresOn(page)).toEqual(result.seats.map(({ score }) => String(score)));
});

test.each(allGames.map(({ id }) => id))(
  'a %s replay made in Node verifies in the browser, and is drawn accessibly',
  async (game) => {
    const cwd = scratch();
    const { turns } = await ringsideJson(
      ['play', game, 'builtin:strong', 'builtin:random', '--seed', 1, '--replay', 'game'],
      { cwd },
    );
    const page = await openPage(server.url);
    await drop(page, readFileSync(join(cwd, 'game')));
    await page.getByRole('slider', { name: 'Turn' }).fill(String(turns));
    await turnShown(page, turns);
    const colours = () =>
      page
        .locator('.viewport canvas')
        .evaluate(
          (canvas) =>
            new Set(
              new Uint32Array(canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height).data.buffer),
            ).size,
        );
    await expect.poll(colours).toBeGreaterThan(500);
    await expectAccessible(page);
  },
);

test("the viewer shows a bot's log, time, alerts and drawings to its owner alone", async () => {
  const each =
    'print(f"plan {turn}\\n@rect 10 10 20 20 #ff00ff", file=sys.stderr); reply("move 30 30 idle idle idle\\n")';
  const cwd = scratch({ 'bot.py': pythonBot({ each }) });
  await ringside(['play', 'paintball', 'bot.py', 'builtin:idle', '--replay', 'game'], { cwd });
  const [url] = await start(['view', 'game'], { cwd }).printed(/http\S+(?=\s)/);
  const centre = (page) =>
    page.locator('.viewport canvas').evaluate((canvas) =>
      canvas
        .getContext('2d')
        .getImageData(canvas.width / 2, canvas.height / 2, 1, 1)
        .data.join(),
    );

  const owner = await openPage(url.replace('#', '?turn=6#'));
  expect(await owner.getByRole('region', { name: 'Red’s log' }).innerText()).toMatch(
    /\d ms\s+plan 5\s+Red 1: cannot move that far/,
  );
  await expect.poll(() => centre(owner)).toBe('255,0,255,255');
  const stranger = await openPage(url.replace(/#.*/, '?turn=6'));
  await expect.poll(() => centre(stranger)).toMatch(/^(?!255,0,255).*,255$/);
  expect(await stranger.getByText('plan 5').count()).toBe(0);
});

test('an author plays their own bot by hand from the command line', async () => {
  const play = start(['play', 'paintball', 'human', './mybot.py', '--set', 'turns=1', '--json'], {
    cwd: scratch({ 'mybot.py': pythonBot() }),
  });
  const [url] = await play.printed(/http\S+(?=\s)/);
  await endTurn(await openPage(url), 0);
  const { status, stdout } = await play.finished;
  expect([status, JSON.parse(stdout).seats.map(({ name }) => name)]).toEqual([0, ['human', 'mybot.py']]);
});
