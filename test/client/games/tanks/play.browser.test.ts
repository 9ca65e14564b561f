import { expect, test } from 'vitest';
import { DESKTOP, openPage, PHONE, turnShown } from '../../../support/browser.ts';
import { serve, socketBot } from '../../../support/server.ts';

/** The enemy drives left along row 3, and is at (6, 3) after three rounds and at (5, 3) after four. */
const BOARD = ['xxxxxxxxxx', 'xt.......x', 'x........x', 'x........t', 'xxxxxxxxxx'].join('\n');

let started;

/** Seats a person against a websocket bot that ends each round when told to, so that nothing depends on time. */
async function sitDown(device, prepare) {
  started ??= serve();
  const server = await started;
  const seats = [{ remote: true }, { remote: true }];
  const match = await server.create({ game: 'tanks', mapText: BOARD, tickMs: 1, moveMs: 100_000, seats });
  const enemy = socketBot(match.seats[1].botUrl);
  const page = await openPage(match.seats[0].playUrl, device, prepare);
  const status = page.locator('.tanks-status');
  const says = (text) => expect.poll(() => status.innerText()).toContain(text);
  await says('Driving right');

  /** Gives the person's tank as the enemy is then told of it. */
  async function endRound() {
    const round = enemy.states.length;
    // A request made after the orders reaches the server after them.
    await page.evaluate(() => fetch('/api/health').then((response) => response.text()));
    enemy.socket.send('L - 0');
    await turnShown(page, round);
    await expect.poll(() => enemy.states.length).toBe(round + 1);
    return enemy.states[round].split('\n')[8];
  }
  return { page, says, endRound, result: () => server.result(match.id) };
}

test('a person drives, is warned, fires and wins by keyboard', async () => {
  const { page, says, endRound, result } = await sitDown(DESKTOP);
  await page.keyboard.press('ArrowUp');
  await says('Driving up into a wall!');
  await page.keyboard.press('ArrowRight');
  await page.keyboard.press('w');
  await says('Firing up');
  expect(await endRound()).toBe('2 1 R U 1 0');

  await page.keyboard.press('s');
  await page.keyboard.press('Escape');
  expect(await endRound()).toBe('3 1 R - 0 0');
  await page.keyboard.press('ArrowDown');
  expect(await endRound()).toBe('3 2 D - 0 0');

  await page.keyboard.press('Space');
  await says('Firing right');
  await endRound();
  expect(await result()).toMatchObject({ winner: 0, turns: 4, reason: 'the other tank was hit by a missile' });
  await page.getByText('Victorious').waitFor();
});

test('a key counts from the moment that the controls are on the page', async () => {
  const pressAtOnce = () =>
    new MutationObserver((_, observer) => {
      if (!document.querySelector('.tanks-status')) return;
      observer.disconnect();
      dispatchEvent(new KeyboardEvent('keydown', { code: 'KeyW', key: 'w' }));
    }).observe(document, { childList: true, subtree: true });
  const { endRound } = await sitDown(DESKTOP, (page) => page.addInitScript(pressAtOnce));
  expect(await endRound()).toBe('2 1 R U 1 0');
});

test('a person drives and fires by touch, with all the buttons on the screen', async () => {
  const { page, says, endRound, result } = await sitDown(PHONE);
  const button = (name) => page.getByRole('button', { name, exact: true });
  const { y, height } = await button('Drive down').boundingBox();
  expect(y + height).toBeLessThanOrEqual(PHONE.viewport.height);

  await button('Drive down').tap();
  await button('Fire left').tap();
  expect(await endRound()).toBe('1 2 D L 1 0');
  await button('Drive up (fatal)').waitFor();

  const field = await page.locator('canvas').first().boundingBox();
  const touches = await page.context().newCDPSession(page);
  const at = (x) => [{ x: field.x + x, y: field.y + field.height / 2 }];
  await touches.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: at(100) });
  await touches.send('Input.dispatchTouchEvent', { type: 'touchMove', touchPoints: at(200) });
  await touches.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
  await says('Driving right');
  expect(await endRound()).toBe('2 2 R - 0 0');
  await button('Drive up').tap();
  await page.reload();
  await says('Driving up');
  expect(await endRound()).toBe('2 1 U - 0 0');
  await endRound();
  expect(await result()).toMatchObject({ winner: 1, turns: 4 });
  await page.getByRole('list', { name: 'Turning points' }).getByRole('link').last().tap();
  await page.getByRole('slider', { name: 'Turn' }).waitFor();
});
