import { expect, test } from 'vitest';
import { FINGER_CELL, inScene, SCENE } from '../../../../client/games/paintball/geometry.ts';
import { Camera } from '../../../../client/viewer/camera.ts';
import { asSeenBy, SIZE } from '../../../../shared/games/paintball/board.ts';
import { TEAM_NAMES } from '../../../../shared/games/paintball/narration.ts';
import { DESKTOP, openPage, PHONE, turnShown } from '../../../support/browser.ts';
import { serve } from '../../../support/server.ts';

/** Both teams start next to a shield, an adapter and a pile of balls, and nothing else is on the field. */
function fieldText() {
  const rows = Array.from({ length: SIZE }, () => Array(SIZE).fill('.'));
  for (const [x, y, symbol] of [
    [0, 3, 'S'],
    [1, 3, 'A'],
    [3, 1, 'P30'],
  ]) {
    rows[x][y] = symbol;
    rows[SIZE - 1 - x][SIZE - 1 - y] = symbol;
  }
  return rows.map((row) => row.join(' ')).join('\n');
}

/** What a person can do, with cells in the seat's own frame, by pressing on buttons and on the field. */
function pointing(page, seat, press) {
  const button = (name) => press.on(page.getByRole('button', { name: new RegExp(`^${name}( |$)`) }));
  return {
    pick: (number) => button(`${TEAM_NAMES[seat]} ${number}`),
    command: button,
    dropShield: () => button('Shield'),
    async fewestBalls() {
      await press.on(page.getByRole('slider', { name: 'Number of balls' }), { position: { x: 2, y: 20 } });
    },
    endTurn: () => button('End turn'),
    async cell(x, y) {
      const box = await page.locator('.viewport canvas').boundingBox();
      const camera = Object.assign(new Camera(), { field: SCENE, canvas: box });
      // A phone is zoomed in on the team's own corner.
      camera.zoom = Math.max(1, FINGER_CELL / camera.scale);
      camera.lookAt(inScene(asSeenBy(seat, { x: 0, y: 0 })));
      const pixel = camera.toCanvas(inScene(asSeenBy(seat, { x, y })));
      await press.at(box.x + pixel.x, box.y + pixel.y);
    },
  };
}

function byMouse(page, seat) {
  return pointing(page, seat, {
    on: (control, options) => control.click(options),
    at: (x, y) => page.mouse.click(x, y),
  });
}

function byTouch(page, seat) {
  return pointing(page, seat, {
    on: (control, options) => control.tap(options),
    at: (x, y) => page.touchscreen.tap(x, y),
  });
}

function byKeyboard(page, seat) {
  const keys = {
    Move: 'm',
    Launch: 'l',
    'Pick up': 'p',
    Drop: 'd',
    Plant: 'f',
    Crouch: 'c',
    Stand: 'c',
    Defend: 's',
    Undefend: 's',
    Idle: 'i',
  };
  const starts = [
    [0, 2],
    [1, 2],
    [2, 1],
    [2, 0],
  ];
  const way = seat === 0 ? 1 : -1;
  let cursor = starts[0];
  const repeat = async (times, up, down) => {
    for (let done = 0; done < Math.abs(times); done++) await page.keyboard.press(times > 0 ? up : down);
  };
  return {
    async pick(number) {
      await page.keyboard.press(String(number));
      cursor = starts[number - 1];
    },
    command: (name) => page.keyboard.press(keys[name]),
    dropShield: () => page.keyboard.press('d'),
    fewestBalls: () => repeat(-20, '}', '{'),
    endTurn: () => page.keyboard.press('Enter'),
    async cell(x, y) {
      await repeat(way * (x - cursor[0]), 'ArrowRight', 'ArrowLeft');
      await repeat(way * (y - cursor[1]), 'ArrowUp', 'ArrowDown');
      await page.keyboard.press('Enter');
      cursor = [x, y];
    },
  };
}

/**
 * For each turn and child: what the person does, and the command that should come of it. A step is a
 * command's button, a cell, or a choice of what to drop or pick up.
 */
const TURNS = [
  [
    ['0 3', 'pickup 0 3'],
    ['Pick up, 1 3', 'pickup 1 3'],
    ['Pick up, fewestBalls, 3 1', 'pickup 3 1 1'],
    ['Crouch', 'crouch'],
  ],
  [
    ['Defend', 'defend'],
    ['Launch, 3 8, 7 6', 'launch 3 8 7 6'],
    ['Plant, 3 2', 'plant 3 2'],
    ['Stand', 'stand'],
  ],
  [
    ['Undefend', 'undefend'],
    ['Drop, fewestBalls, 2 3', 'drop 2 3 1'],
    ['Launch, 8 1', 'launch 8 1'],
    ['11 0', 'move 5 0'],
  ],
  [
    ['Drop, dropShield, 0 1', 'drop 0 1 shield'],
    ['Move, 1 5', 'move 1 5'],
    ['', 'idle'],
    ['', 'move 8 0'],
  ],
  [
    ['', 'idle'],
    ['', 'idle'],
    ['', 'idle'],
    ['Idle', 'idle'],
  ],
];

function perform(person, step) {
  if (/^\d/.test(step)) return person.cell(...step.split(' ').map(Number));
  return step in person ? person[step]() : person.command(step);
}

let serving = null;

async function sitDown(seat, device, terms) {
  serving ??= serve();
  const server = await serving;
  const seats = [0, 1].map((at) => (at === seat ? { remote: true } : { bot: 'builtin:idle' }));
  const match = await server.create({ game: 'paintball', mapText: fieldText(), tickMs: 0, seats, ...terms });
  const page = await openPage(match.seats[seat].playUrl, device);
  // The scene has drawn a frame, and so listens, once its canvas has been fitted to the page.
  await page.locator('.viewport canvas:not([width="1"])').waitFor();
  const moves = async () => (await server.replay(match.id)).moves.filter((_, at) => at % 2 === seat);
  return { page, moves };
}

test.each([
  ['mouse', 0, DESKTOP, byMouse],
  ['touch', 1, PHONE, byTouch],
  ['keyboard', 1, DESKTOP, byKeyboard],
])('a person gives all ten commands by %s, and the replay holds them', async (_, seat, device, by) => {
  const { page, moves } = await sitDown(seat, device, { options: { turns: TURNS.length } });
  const person = by(page, seat);
  for (const [turn, children] of TURNS.entries()) {
    await turnShown(page, turn);
    for (const [line, [steps]] of children.entries()) {
      if (steps === '') continue;
      await person.pick(line + 1);
      for (const step of steps.split(', ')) await perform(person, step);
    }
    await person.endTurn();
  }
  expect(await moves()).toEqual(TURNS.map((children) => children.map(([, command]) => command).join('\n')));
});

test('the selection moves on by itself, a refusal says why, and a tap on an enemy bursts a ball on it', async () => {
  const { page } = await sitDown(0, DESKTOP, { options: { turns: 15 } });
  const person = byMouse(page, 0);
  await person.cell(24, 25);
  await page.getByRole('button', { name: 'Red 2', pressed: true }).waitFor();
  await page.keyboard.press('s');
  await page.getByText('Red 2 has no shield.').waitFor();

  for (let turn = 1; turn < 15; turn++) {
    await page.keyboard.press('Enter');
    await turnShown(page, turn);
  }
  await person.pick(1);
  await person.cell(29, 28);
  await person.endTurn();
  await expect.poll(() => page.locator('.event-log').textContent()).toContain('Blue 2 takes a bursting hit');
});
