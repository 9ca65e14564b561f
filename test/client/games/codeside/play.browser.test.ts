import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { expect, onTestFinished, test } from 'vitest';
import { readSight } from '../../../../shared/game/read-sight.ts';
import { codeside } from '../../../../shared/games/codeside/index.ts';
import { openPage, PHONE } from '../../../support/browser.ts';
import { serve } from '../../../support/server.ts';

const SMALL_DESKTOP = { viewport: { width: 1000, height: 600 } };

let started;

/** A person against an idle bot in a room with a pistol for each side. `units` gives what the server has. */
async function match(options = {}) {
  started ??= serve();
  const server = await started;
  const { id, seats } = await server.create({
    game: 'codeside',
    mapText: 'generator EmptyBox 14 8',
    seed: 1,
    open: true,
    options: { ticks: 20_000, ...options },
    seats: [{ remote: true }, { bot: 'builtin:idle' }],
  });
  const room = await server.join(id);
  onTestFinished(() => room.leave());
  const units = () => (room.state.all?.ready ? readSight(codeside, room.state.all.sight).units : []);
  return { playUrl: seats[0].playUrl, units, result: () => server.result(id) };
}

/** Passes a page's traffic on to the test's server, 50 ms late each way. What the page sends can be held back. */
async function slowLink(address) {
  const url = new URL(address);
  const { hostname, port } = url;
  const pages = [];
  const proxy = createServer({ noDelay: true }, (page) => {
    const server = connect({ host: hostname, port: Number(port), noDelay: true });
    pages.push(page);
    for (const [from, to] of [
      [page, server],
      [server, page],
    ]) {
      from.on('data', (bytes) => setTimeout(() => to.write(bytes), 50));
      from.on('close', () => setTimeout(() => to.end(), 50));
      from.on('error', () => to.destroy());
    }
  }).listen(0, hostname);
  await once(proxy, 'listening');
  onTestFinished(() => void proxy.close());
  url.port = proxy.address().port;
  return {
    url: url.href,
    hold: () => pages.map((page) => page.pause()),
    release: () => pages.map((page) => page.resume()),
  };
}

/** Where the first side's colour is on the field, in tiles from the left. */
function amberAt(page) {
  return page.locator('.viewport canvas').evaluate((canvas) => {
    const { data } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
    const columns = [];
    for (let at = 0; at < data.length; at += 4) {
      if (data[at] === 0xff && data[at + 1] === 0xab && data[at + 2] === 0x3d) columns.push((at / 4) % canvas.width);
    }
    return (14 * columns.reduce((sum, column) => sum + column, 0)) / columns.length / canvas.width;
  });
}

test('over a slow link a unit moves before the server has heard, and the mouse wins the game', async () => {
  const { playUrl, units, result } = await match();
  const link = await slowLink(playUrl);
  const page = await openPage(link.url, SMALL_DESKTOP);
  await expect.poll(() => amberAt(page)).toBeCloseTo(1.5, 0);

  const start = await amberAt(page);
  link.hold();
  await page.keyboard.down('d');
  await expect.poll(() => amberAt(page)).toBeGreaterThan(start + 0.25);
  expect(units()[0].x).toBe(1.5);
  link.release();

  await expect.poll(() => units()[0].weapon).toBe('Pistol');
  await page.keyboard.up('d');
  const { x, y, width, height } = await page.locator('.viewport canvas').boundingBox();
  await page.mouse.move(x + (12.8 / 14) * width, y + height / 2 + (2.1 / 14) * width);
  await page.mouse.down();
  expect(await result()).toMatchObject({ winner: 0, seats: [{ score: 1100 }, { score: 0 }] });
  await page.mouse.up();
  await page.getByRole('link', { name: 'Watch the replay' }).click();

  const follow = page.getByRole('button', { name: 'Follow the action' });
  await follow.and(page.locator('[aria-pressed=true]')).waitFor();
  await page.getByRole('button', { name: 'Zoom in' }).click();
  await follow.and(page.locator('[aria-pressed=false]')).waitFor();
});

test('the keyboard alone switches units, jumps, and fires at the enemy', async () => {
  // Units this sturdy keep the bot that plays the other unit from ending the game.
  const { playUrl, units } = await match({ preset: 'Round2', properties: '{ "unit_max_health": 100000 }' });
  const page = await openPage(playUrl, SMALL_DESKTOP);
  await page
    .getByRole('region', { name: 'Amber 5' })
    .getByText(/Pistol/)
    .waitFor();
  await page.keyboard.press('c');
  await page.getByRole('region', { name: 'Amber 5' }).getByText('You').waitFor();
  await expect.poll(() => units()[2].fireTimer).toBeLessThan(0);

  await page.keyboard.down('ArrowUp');
  await expect.poll(() => units()[2].y).toBeGreaterThan(3);
  await page.keyboard.up('ArrowUp');
  await page.keyboard.down('Space');
  await expect.poll(() => units()[2].wasShooting).toBe(true);
  const enemyHealth = () => units()[1].health + units()[3].health;
  await expect.poll(enemyHealth).toBeLessThan(enemyHealth());
});

test('on a phone, one thumb on the stick and one on Fire win the game', async () => {
  const { playUrl, result } = await match();
  const page = await openPage(playUrl, { ...PHONE, deviceScaleFactor: 1 });
  const stick = await page.getByRole('application', { name: /Stick/ }).boundingBox();
  const fire = await page.getByRole('button', { name: 'Find a weapon' }).boundingBox();
  expect(fire.y + fire.height).toBeLessThan(PHONE.viewport.height);

  const touchPoints = [
    { id: 0, x: stick.x + 0.9 * stick.width, y: stick.y + stick.height / 2 },
    { id: 1, x: fire.x + fire.width / 2, y: fire.y + fire.height / 2 },
  ];
  const screen = await page.context().newCDPSession(page);
  await screen.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints });
  expect(await result()).toMatchObject({ winner: 0, reason: 'last side standing' });
});
