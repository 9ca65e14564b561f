import { expect, test } from 'vitest';
import { centreOf, FLAT, TILTED } from '../../../../client/games/pacghost/view.ts';
import { place } from '../../../shared/games/pacghost/support.ts';
import { DESKTOP, openPage, PHONE } from '../../../support/browser.ts';
import { serve, socketBot } from '../../../support/server.ts';

// Yellow's Pacs have a lane each, so that wherever they graze they are never under a tap.
const ROWS = `#.#.#${'.'.repeat(34)}-\n`.repeat(40);
const MAP = `${ROWS}yellow 1 5, 3 15, 15 20, 15 25, 15 30\ngreen 34 5, 34 15, 36 25, 36 30, 36 35`;

let started;

/** A person on Yellow against an idle websocket bot, whose states tell what really happens. */
async function sitDown(device, terms = {}) {
  started ??= serve();
  const server = await started;
  const seats = [{ remote: true }, { remote: true }];
  const match = await server.create({
    game: 'pacghost',
    mapText: MAP,
    options: { turns: 10_000 },
    tickMs: 60,
    moveMs: 60_000,
    seats,
    ...terms,
  });
  const rival = socketBot(match.seats[1].botUrl, () => 'F F F F F N N N\n');
  const page = await openPage(match.seats[0].playUrl, device);
  const button = (name) => page.getByRole('button', { name, exact: typeof name === 'string' });
  await button(/^Pac 1/).waitFor();
  return {
    page,
    button,
    rival,
    /** Where Yellow's piece stood in each turn so far. */
    trail: (slot) => rival.states.map((state) => state.split('\n', 12)[7 + slot]),
    /** The values of the bomb field under one of Green's Pacs so far. */
    bombsUnder: (pac) => rival.states.map((state) => Number(state.split('\n')[12 + 33 * pac + 8 + 3][6])),
    async pixelOf(view, cell) {
      const box = await page.locator('.viewport canvas').boundingBox();
      const scale = Math.min(box.width / view.width, box.height / view.height);
      const { x, y } = view.project(centreOf(place(cell)));
      return [
        box.x + box.width / 2 + (x - view.width / 2) * scale,
        box.y + box.height / 2 + (y - view.height / 2) * scale,
      ];
    },
  };
}

test('a person gives standing orders by mouse and keys, and they are carried out with no more input', async () => {
  const { page, button, rival, trail, bombsUnder, pixelOf } = await sitDown(DESKTOP);
  for (const key of '4h5h3q') await page.keyboard.press(key);
  await button(/^Ghost 1: hunt A/).waitFor();
  await expect.poll(() => bombsUnder(0)).toContain(8);

  await page.mouse.click(...(await pixelOf(FLAT, '34 15')));
  await button(/^Ghost 1: hunt B/).waitFor();
  await expect.poll(() => bombsUnder(1)).toContain(8);

  await page.mouse.click(...(await pixelOf(FLAT, '11 8')));
  await button(/^Ghost 1: hold/).waitFor();
  await expect.poll(() => trail(2).slice(-3)).toEqual(['11 8', '11 8', '11 8']);

  await page.reload();
  await button(/^Ghost 1: hold/).waitFor();
  await page.keyboard.press('2');
  await page.keyboard.press('ArrowUp');
  await button(/^Pac 2: steer/).waitFor();
  const start = rival.states.length;
  await expect.poll(() => trail(1).slice(start).join()).toMatch('3 1,3 0,3 39,3 38');
  rival.socket.close();
});

test('on a phone, taps give orders in the tilted view too', async () => {
  const { page, button, rival, trail, pixelOf } = await sitDown(PHONE);
  await button(/^Ghost 3/).tap();
  await button('Tilted view').tap();
  await page.locator('.viewport canvas').scrollIntoViewIfNeeded();
  await page.touchscreen.tap(...(await pixelOf(TILTED, '11 37')));
  await expect.poll(() => trail(4).at(-1)).toBe('11 37');

  await button('Bomb').tap();
  await button(/^Ghost 3/)
    .getByText(/wait \d+/)
    .waitFor();
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(PHONE.viewport.width);
  rival.socket.close();
});

test.each([
  ['keys', DESKTOP, (page) => page.keyboard.press('h'), (page) => page.keyboard.press('Enter')],
  ['taps', PHONE, (_, button) => button('Hold').tap(), (_, button) => button('Ready').tap()],
])('by %s, orders given before Ready count from the first turn to the end', async (_, device, hold, ready) => {
  const { page, button, trail } = await sitDown(device, { options: { turns: 5 }, countdownMs: 1 });
  await button('Ready').waitFor();
  await hold(page, button);
  await ready(page, button);
  await page.getByRole('link', { name: 'Watch the replay' }).waitFor();
  expect(new Set(trail(0).filter(Boolean))).toEqual(new Set(['1 5']));
});
