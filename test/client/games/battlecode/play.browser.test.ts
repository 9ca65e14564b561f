import { expect, test } from 'vitest';
import { centreOf, extentOf } from '../../../../client/games/common/geometry.ts';
import { battlecode } from '../../../../shared/games/battlecode/index.ts';
import { Playback } from '../../../../shared/replay/playback.ts';
import { mapText } from '../../../shared/games/battlecode/position.ts';
import { DESKTOP, openPage, PHONE } from '../../../support/browser.ts';
import { serve } from '../../../support/server.ts';

// Team A's HQ is walled in, so the four soldiers are all that it ever has. The belt of mines has no gap.
const ROWS = [
  'A#.........o........',
  '##.........o........',
  '...........o........',
  '........@..o........',
  '...a.a.....o........',
  '...........o.....B..',
  '...a.a.....o........',
  ...Array(5).fill('...........o........'),
];

/** A person on Team A, against a team that does nothing. */
async function sitDown(device) {
  const server = await serve();
  const match = await server.create({
    game: 'battlecode',
    mapText: mapText(ROWS).replace('rounds="2000"', 'rounds="9000"'),
    tickMs: 30,
    seats: [{ remote: true }, { bot: 'builtin:idle' }],
  });
  const page = await openPage(match.seats[0].playUrl, device);
  const button = (name) => page.getByRole('button', { name, exact: true });
  await page.getByText('No room to spawn').waitFor();
  return {
    page,
    button,
    async pixelOf(x, y) {
      await page.locator('.viewport canvas').scrollIntoViewIfNeeded();
      const box = await page.locator('.viewport canvas').boundingBox();
      const field = extentOf({ width: ROWS[0].length, height: ROWS.length });
      const scale = Math.min(box.width / field.width, box.height / field.height);
      const centre = centreOf({ x, y });
      return [
        box.x + box.width / 2 + (centre.x - field.width / 2) * scale,
        box.y + box.height / 2 + (centre.y - field.height / 2) * scale,
      ];
    },
    /** Waits for the end, and gives all that Team A did in the replay. */
    async deeds() {
      const playback = Playback.open(battlecode, await server.replay(match.id));
      const deeds = [];
      while (!playback.over) {
        playback.playTurn();
        const own = battlecode.sight(playback.state, 'all').events.filter(({ team }) => team === 0);
        deeds.push(...own.map(({ kind, toX, toY, text }) => `${kind} ${toX} ${toY} ${text}`.trim()));
      }
      expect(battlecode.outcome(playback.state)).toMatchObject({ winner: 0, scores: [500, 0], alerts: [0, 0] });
      return deeds;
    },
  };
}

test('a person commands by mouse and keys, and the replay shows the orders carried out', async () => {
  const { page, button, pixelOf, deeds } = await sitDown(DESKTOP);
  const card = page.getByRole('tooltip');
  await button('Vision').click();
  await page.keyboard.press('4');
  await page.mouse.click(...(await pixelOf(8, 3)));
  await card.getByText('Generator #').waitFor();
  expect(await card.innerText()).toMatch(/Energon\s+100 \/ 100\s+Bytecodes\s+0 \/ 10,000/);

  await page.mouse.move(...(await pixelOf(0, 0)));
  await page.mouse.down();
  await page.mouse.move(...(await pixelOf(10, 10)), { steps: 3 });
  await page.mouse.up();
  await page.getByText('3 of 3 soldiers').waitFor();
  await page.mouse.click(...(await pixelOf(2, 9)), { button: 'right' });
  await card.getByText('go 2 9').waitFor();

  await page.keyboard.press('m');
  await page.getByText('Choose the middle of the minefield').waitFor();
  for (const key of ['Shift+ArrowRight', 'ArrowUp', 'Enter']) await page.keyboard.press(key);
  await page.keyboard.press('Escape');
  await page.getByText('0 of 3 soldiers').waitFor();
  await button('Defusion').click();
  await page.getByText('has researched defusion').waitFor();

  await page.keyboard.press('a');
  await page.getByText('3 of 3 soldiers').waitFor();
  await page.keyboard.press('x');
  const done = await deeds();
  for (const deed of ['upgrade 0 0 VISION', 'capture 8 3 GENERATOR', 'strike 17 5']) expect(done).toContain(deed);
  expect(done).toContainEqual(expect.stringMatching(/^lay [5-9] /));
  expect(done).toContainEqual(expect.stringMatching(/^defuse 11 /));
  expect(done).not.toContainEqual(expect.stringMatching(/^blast/));
});

test('a person can inspect, box, send, capture and attack by keyboard alone', async () => {
  const { page, deeds } = await sitDown(DESKTOP);
  const press = async (keys) => {
    for (const key of keys.split(' ')) await page.keyboard.press(key);
  };
  const card = page.getByRole('tooltip');
  await press('ArrowUp');
  await card.getByText('HQ #').waitFor();

  await press('o Enter Shift+ArrowRight Shift+ArrowRight Shift+ArrowDown Shift+ArrowDown Enter');
  await page.getByText('4 of 4 soldiers').waitFor();
  await press('Shift+ArrowLeft Enter');
  await card.getByText('go 5 10').waitFor();

  await press('5 Shift+ArrowUp ArrowUp ArrowRight ArrowRight Enter');
  await page.getByText('finishes its supplier at 8, 3').waitFor();
  await press('a x');
  expect(await deeds()).toEqual(expect.arrayContaining(['capture 8 3 SUPPLIER', 'strike 17 5']));
});

test('on a phone, taps inspect, set the rally point, capture and attack', async () => {
  const { page, button, pixelOf, deeds } = await sitDown(PHONE);
  const tap = async (x, y) => page.touchscreen.tap(...(await pixelOf(x, y)));
  await button('Rally').tap();
  await tap(3, 9);
  await tap(0, 0);
  await page.getByRole('tooltip').getByText('rally 3 9').waitFor();

  await button('Medbay').tap();
  await tap(15, 10);
  await page.getByText('That is no free encampment square').waitFor();
  await tap(7, 2);
  await page.getByText('finishes its medbay at 8, 3').waitFor();
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(PHONE.viewport.width);

  await button('All').tap();
  await tap(17, 5);
  expect(await deeds()).toEqual(expect.arrayContaining(['capture 8 3 MEDBAY', 'strike 17 5']));
});
