import { expect, test } from 'vitest';
import { Driver } from '../../../../client/games/codeside/play/driver.ts';
import { InputError } from '../../../../shared/base/errors.ts';
import { Random } from '../../../../shared/game/random.ts';
import { startGame } from '../../../../shared/game/setup.ts';
import { codeside } from '../../../../shared/games/codeside/index.ts';
import { createPilot, LONGEST_LEAD } from '../../../../shared/games/codeside/pilot.ts';

function seated(preset = 'Round1', text = 'generator EmptyBox 30 10') {
  const world = startGame(codeside, { map: { name: 'Box', text }, seed: 1n, options: { preset } });
  const pilot = createPilot(0);
  const tick = () => {
    const move = pilot.move(codeside.sight(world, 0));
    codeside.step(world, [move, null]);
    return move;
  };
  return { world, pilot, tick };
}

test('an order waits for its tick, and then stands', () => {
  const { pilot, tick } = seated();
  pilot.order('2 3 10 1 0 s');
  expect([1, 2, 3, 4].map(() => tick()[0].velocity)).toEqual([0, 0, 10, 10]);
});

test('reloading, swapping and planting happen once', () => {
  const { pilot, tick } = seated();
  pilot.order('0 3 0 1 0 srwm');
  expect(tick()[0]).toMatchObject({ shoot: true, reload: true, swapWeapon: true, plantMine: true });
  expect(tick()[0]).toMatchObject({ shoot: true, reload: false, swapWeapon: false, plantMine: false });
});

test('a press and its release that arrive late, together, count for one tick', () => {
  const { pilot, tick } = seated();
  tick();
  tick();
  pilot.order('0 3 0 1 0 js');
  pilot.order('1 3 0 1 0');
  expect(tick()[0]).toMatchObject({ jump: true, shoot: true });
  expect(tick()[0]).toMatchObject({ jump: false, shoot: false });
});

test('an order dated far ahead waits no longer than the longest lead', () => {
  const { pilot, tick } = seated();
  pilot.order('999999 3 10 1 0');
  const velocities = Array.from({ length: LONGEST_LEAD + 1 }, () => tick()[0].velocity);
  expect(velocities.indexOf(10)).toBe(LONGEST_LEAD);
});

test('a bot plays the unit that is not steered, and the person takes it over when theirs is down', () => {
  const { world, pilot, tick } = seated('Round2');
  const [first, , second] = world.units;
  pilot.order('0 3 0 1 0');
  for (let count = 0; count < 120; count++) tick();
  expect([first.x, second.weapon === '']).toEqual([1.5, false]);

  pilot.order('0 5 -7 1 0');
  expect(tick()[1]).toMatchObject({ unit: 5, velocity: -7 });
  second.health = 0;
  tick();
  expect(tick()).toMatchObject([{ unit: 3, velocity: -7 }]);
});

test.each(['', 'left', '3 10 1 0', '-1 3 10 1 0', '0 3 NaN 1 0', '0 3 10 1 0 x', '0 3 0 1 0;5 0 1 0'])(
  '%j is refused as an order',
  (text) => expect(() => createPilot(0).order(text)).toThrow(InputError),
);

test('with 100 ms of lag, a person sees their unit exactly where the server will have it', () => {
  const oneWay = 3;
  const { world, pilot, tick } = seated('Round1', 'generator Complex');
  const sights = [codeside.sight(world, 0)];
  const post = [];
  const driver = new Driver(0, sights[0], (text) => post.push({ text, arrival: world.turn + oneWay }));
  driver.lag = 2 * oneWay;
  const random = new Random(5n);
  const shown = [];

  while (world.turn < 500) {
    const latest = sights[Math.max(0, world.turn - oneWay)];
    driver.see(latest);
    shown[world.turn] = driver.show(latest.turn - 1);
    // The first second is left for the driver to find its lead.
    if (world.turn > 60 && random.chance(0.2)) {
      driver.input.set(random.pick(['one', 'two']), [random.pick(['left', 'right', 'right', 'jump', 'drop'])]);
    }
    for (const { text } of post.filter(({ arrival }) => arrival === world.turn)) pilot.order(text);
    tick();
    sights.push(codeside.sight(world, 0));
  }

  const ahead = oneWay + 2;
  expect(new Set(shown.map(({ x }) => x)).size).toBeGreaterThan(50);
  for (let turn = 60; turn < 490; turn++) {
    const { x, y } = sights[turn + ahead].units[0];
    expect([shown[turn].x, shown[turn].y]).toEqual([expect.closeTo(x, 6), expect.closeTo(y, 6)]);
  }
});

test('a driver sends at most one order a tick, and none while nothing changes', () => {
  const { world, tick } = seated();
  const sent = [];
  const driver = new Driver(0, codeside.sight(world, 0), (text) => sent.push(text));
  const live = (ticks, fidget = () => {}) => {
    for (let count = 0; count < ticks; count++) {
      tick();
      driver.see(codeside.sight(world, 0));
      fidget();
    }
  };
  live(30, () => {
    for (const command of ['left', 'jump', 'right']) driver.input.set('key', [command]);
  });
  expect(sent.length).toBeLessThanOrEqual(30);
  driver.input.releaseAll();
  live(2);
  expect(sent.splice(0).at(-1)).toMatch(/^\d+ 3 0 1 0$/);
  live(30);
  expect(sent).toEqual([]);
});
