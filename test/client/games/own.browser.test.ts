import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { expectAccessible } from '../../support/accessibility.ts';
import { DESKTOP, openPage, PHONE, turnShown } from '../../support/browser.ts';
import { scratch } from '../../support/cli.ts';
import { root } from '../../support/games.ts';
import { serve } from '../../support/server.ts';

const nim = (id, more = '') => `export default {
  id: '${id}', title: '${id}', seats: { min: 1, max: 8 }, tickMs: 1, publicTurns: true,
  start: ({ seats }) => ({ seats, next: 0, stones: 7, last: -1 }),
  toMove: (state) => (state.stones > 0 ? [state.next] : []),
  step(state, moves) {
    state.stones -= moves[state.next] ?? 1;
    [state.last, state.next] = [state.next, (state.next + 1) % state.seats];
  },
  sight: ({ stones }) => ({ stones }),
  scores: (state) => Array.from({ length: state.seats }, (_, seat) => +(state.stones <= 0 && seat === state.last)),
  legalMoves: ({ stones }) => [1, 2, 3].filter((take) => take <= stones),
  ${more}
};`;

/** It takes two clicks to move, and line 2 throws once a move has been made. */
const FAULTY_VIEW = `export default ({ stones, heap }, { selected }) => {
  if (stones < 7) heap.draw();
  const shapes = [{ rect: 1, select: 'heap' }, selected && { rect: 1, x: 1, move: 3 }];
  return { width: 2, height: 1, shapes, hint: 'Selected: ' + selected };
};`;

let server;

beforeAll(async () => {
  const games = scratch({
    'nim/game.js': nim('nim'),
    'nim/rules.md': '# Nim\n\nTake the **last** stone. <img src=x onerror=alert(1)> [Go](javascript:alert(1))',
    'drawn/game.js': nim('drawn'),
    'drawn/view.js': /```js\n(.*?)```/s.exec(readFileSync(join(root, 'docs/views.md'), 'utf8'))[1],
    'faulty/game.js': nim('faulty', 'legalMoves: undefined,'),
    'faulty/view.ts': FAULTY_VIEW,
  });
  for (const example of ['fences', 'hearts'])
    cpSync(join(root, 'examples', example), join(games, example), { recursive: true });
  server = await serve(['--games', games]);
});

async function sitDown(game, rivals, device, terms = {}) {
  const seats = [{ remote: true }, ...rivals.map((bot) => ({ bot: `builtin:${bot}` }))];
  const match = await server.create({ game, seats, tickMs: 1, seed: 1, ...terms });
  return { id: match.id, page: await openPage(match.seats[0].playUrl, device) };
}

const asked = (page) => page.getByText('Your move', { exact: true }).waitFor();
const button = (page, name) => page.getByRole('button', { name, exact: true });

/** Presses a point of a picture, measured in cells from its middle. The canvas may not have been drawn yet, so it insists. */
async function pressUntil(page, picture, point, done) {
  await expect
    .poll(
      async () => {
        if (await done.isVisible()) return true;
        const box = await page.locator('.canvas canvas').boundingBox();
        const cell = Math.min(box.width / picture.width, box.height / picture.height);
        const [x, y] = [box.x + box.width / 2 + point.x * cell, box.y + box.height / 2 + point.y * cell];
        await (page.viewportSize().width < 500 ? page.touchscreen.tap(x, y) : page.mouse.click(x, y));
        return done.waitFor({ timeout: 2000 }).then(
          () => true,
          () => false,
        );
      },
      { timeout: 60_000 },
    )
    .toBe(true);
}

test('two people and a bot take turns at a game with no view, from the lobby to its replay', async () => {
  const red = await openPage(server.url);
  const card = red.getByRole('article', { name: 'nim' });
  await card.getByRole('button', { name: 'How to play' }).click();
  await red.locator('.markdown strong', { hasText: 'last' }).waitFor();
  expect(await red.locator('.markdown :is(img, a)').count()).toBe(0);
  await red.keyboard.press('Escape');

  await card.getByRole('button', { name: 'Set up…' }).click();
  await red.getByLabel('Players').selectOption('3');
  await red.getByLabel('Blue').selectOption('invited');
  await red.getByLabel('Green').selectOption('builtin:idle');
  await button(red, 'Start the match').click();
  const blue = await openPage(await red.getByLabel('Send this link to a friend').last().inputValue(), PHONE);

  await asked(red);
  await blue.getByText('Waiting for Red…').waitFor();
  expect(await blue.locator('.score').allInnerTexts()).toEqual(['', '', '']);
  await expectAccessible(blue);
  await button(red, '2').press('Enter');
  await red.getByText('Waiting for Blue…').waitFor();
  await blue.getByRole('region', { name: 'Sight' }).locator('.changed', { hasText: '5' }).waitFor();
  await button(blue, '1').tap();
  await turnShown(red, 3);
  await button(red, '3').click();

  await red.getByRole('heading', { name: 'You win' }).waitFor();
  const ranking = await red.getByRole('list', { name: 'Ranking' }).getByRole('listitem').allTextContents();
  expect(ranking).toEqual(['1You Red1', '2Human Blue0', '2Idle bot Green0']);
  await red.getByRole('link', { name: 'Watch the replay' }).click();
  await button(red, 'Green’s').click();
  await red.getByText('stones: 3 → 0').waitFor();
});

test("the manual's view is played by a click and by its keys", async () => {
  const { page } = await sitDown('drawn', [], DESKTOP);
  await button(page, 'Take 3').waitFor();
  await pressUntil(page, { width: 6.6, height: 5.6 }, { x: 1.5, y: -2 }, page.getByText('stones: 7 → 4'));
  await page.keyboard.press('1');
  await turnShown(page, 2);
  await page.keyboard.press('3');
  await page.getByRole('heading', { name: 'Game over' }).waitFor();
});

test('a view that throws names its line, and the game goes on as JSON', async () => {
  const { page } = await sitDown('faulty', ['idle'], DESKTOP);
  await asked(page);
  const picture = { width: 2, height: 1 };
  await pressUntil(page, picture, { x: -0.5, y: 0 }, page.getByText('Selected: heap'));
  await pressUntil(page, picture, { x: 0.5, y: 0 }, page.getByRole('alert'));
  await page.getByText('view.ts, line 2: Cannot read properties of undefined').waitFor();
  await turnShown(page, 2);
  await page.getByLabel('Your move, as JSON').fill('three');
  await button(page, 'Send').click();
  await page.getByText('A move is JSON').waitFor();
  await page.getByLabel('Your move, as JSON').fill('3');
  await page.keyboard.press('Enter');
  await page.getByRole('heading', { name: 'You win' }).waitFor();
});

test('a person fences in land against three bots', async () => {
  const { page, id } = await sitDown('fences', ['idle', 'idle', 'idle'], DESKTOP, { options: { turns: 4 } });
  for (const [turn, way] of ['Up', 'Up', 'Left', 'Down'].entries()) {
    await turnShown(page, turn);
    await asked(page);
    await page.keyboard.press(`Arrow${way}`);
  }
  await page.getByRole('heading', { name: 'You win' }).waitFor();
  expect((await server.result(id)).seats.map(({ score }) => score)).toEqual([11, 9, 9, 9]);
  expect(await page.getByRole('alert').count()).toBe(0);
  await expectAccessible(page);
});

test('a person plays a game of Hearts on a phone', async () => {
  const { page, id } = await sitDown('hearts', ['random'], PHONE);
  const playable = page.locator('.moves [aria-disabled=false]').first();
  for (let cards = 24; cards > 0; cards--) await playable.dispatchEvent('click');
  await page.getByRole('link', { name: 'Watch the replay' }).waitFor();
  expect((await server.result(id)).seats[0]).toMatchObject({ verdict: 'ok', alerts: 0, skipped: 0 });
  expect(await page.getByRole('alert').count()).toBe(0);
});
