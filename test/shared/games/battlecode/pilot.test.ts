import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { InputError } from '../../../../shared/base/errors.ts';
import { Random } from '../../../../shared/game/random.ts';
import { createBrain, startGame } from '../../../../shared/game/setup.ts';
import { BUILDINGS } from '../../../../shared/games/battlecode/constants.ts';
import { battlecode } from '../../../../shared/games/battlecode/index.ts';
import { createPilot } from '../../../../shared/games/battlecode/pilot/index.ts';
import { readOrder, writeOrder } from '../../../../shared/games/battlecode/pilot/orders.ts';
import { position, robotAt } from './position.ts';

/** A person on team A. Team B stands still, unless it is given a brain. */
function command(world, rival = undefined) {
  const pilot = createPilot(0);
  const run = (rounds) => {
    for (const end = world.round + rounds; !world.over && world.round < end; ) {
      const [seat] = battlecode.toMove(world);
      const move = (seat === 0 ? pilot : rival)?.move(battlecode.sight(world, seat)) ?? null;
      battlecode.step(world, [move, move]);
    }
  };
  const own = (type) => world.robots.filter((robot) => robot.team === 0 && robot.type === type);
  return { world, order: pilot.order, run, own };
}

/** With the HQ kept busy, so that the soldiers on the map are the only ones. */
function squad(rows) {
  const game = command(position(rows));
  const soldiers = game.own('SOLDIER');
  game.order('research NUKE');
  const tell = (task, told = soldiers) => game.order(`${task} for ${told.map(({ id }) => id).join(' ')}`);
  return { ...game, soldiers, tell };
}

test('a soldier goes round voids, and round mines where that is quicker', () => {
  const { soldiers, tell, run, world } = squad(['Aa.#......B', '...#.......', '...o.......', '...........']);
  tell('go 5 0');
  run(7);
  expect(soldiers[0]).toMatchObject({ x: 5, y: 0, energon: 40 });
  expect(battlecode.sight(world, 0).mines).toContain(2);
});

test('it defuses its way through a belt of mines unhurt', () => {
  const { soldiers, tell, run } = squad(['Aa.oo.......B', '...oo........']);
  tell('go 6 1');
  run(30);
  expect(soldiers[0]).toMatchObject({ x: 6, y: 1, energon: 40 });
});

test('a hidden minefield costs it one blast', () => {
  const { soldiers, tell, run } = squad(['Aa.2.........B', '...2..........', '...2..........']);
  tell('go 6 1');
  run(40);
  expect(soldiers[0]).toMatchObject({ x: 6, y: 1, energon: 30 });
});

test('sent into a void it stops at the edge, and sent beyond one it says so', () => {
  const { soldiers, tell, run } = squad(['Aa..#####...B']);
  tell('go 5 0');
  run(5);
  expect(soldiers[0].x).toBe(3);
  tell('go 10 0');
  run(1);
  expect(soldiers[0].indicators).toEqual(['go 10 0', 'There is no way there', '']);
});

test.each(BUILDINGS)('it captures a %s, and a soldier that stands on the square makes way', (type) => {
  const { soldiers, tell, run, world } = squad(['Aa.......B', 'a...@.....', '..........']);
  tell('hold 4 1', [soldiers[0]]);
  tell('hold 1 0', [soldiers[1]]);
  run(6);
  tell(`capture 4 1 ${type}`, [soldiers[1]]);
  run(60);
  expect(robotAt(world, 4, 1)).toMatchObject({ team: 0, type });
});

test('miners fill the patch, and then stand guard', () => {
  const rows = ['Aa..........B', 'a............', ...Array(4).fill('.............')];
  const { soldiers, tell, run, world } = squad(rows);
  tell('mine 5 3');
  run(330);
  expect(world.mines.countOf(0)).toBe(21);
  expect(soldiers.map(({ indicators }) => indicators[0])).toEqual(['go 5 3', 'go 5 3']);
});

test.each([
  ['go', 0],
  ['retreat', 1],
])('on "%s", two soldiers that pass an enemy leave %i alive', (verb, left) => {
  const { tell, run, world } = squad([
    'Aa...............',
    '.a...............',
    '.................',
    '.....b..........B',
  ]);
  tell(`${verb} 11 0`);
  run(20);
  expect(world.robots.filter(({ team, type }) => team === 1 && type === 'SOLDIER')).toHaveLength(left);
});

test('artillery fires by itself', () => {
  const { run, world } = squad(['Ag..b..........B']);
  run(1);
  expect(robotAt(world, 4, 0)).toBeUndefined();
});

test('the HQ goes back to spawning after an upgrade, and new soldiers gather at the rally point', () => {
  const { order, run, own, world } = command(position(['A...........B', ...Array(4).fill('.............')]));
  order('research VISION\nrally 2 4');
  run(25);
  expect([world.teams[0].research.VISION, own('SOLDIER').length]).toEqual([25, 0]);
  run(8);
  expect(own('SOLDIER')).toMatchObject([{ x: 2, y: 4 }]);
  expect(world.hqs[0].indicators).toEqual(['spawn', '', 'rally 2 4']);
});

test('the HQ spawns no more soldiers than the team can feed', () => {
  const { order, run, own, world } = command(position([`A${'.'.repeat(28)}B`, ...Array(15).fill('.'.repeat(30))]));
  order('rally 8 8');
  run(500);
  expect(own('SOLDIER').map(({ energon }) => energon)).toEqual(Array(37).fill(40));
  expect(world.hqs[0].indicators[1]).toMatch('build a generator');
});

const atolls = () =>
  startGame(battlecode, {
    map: { name: 'Atolls', text: readFileSync('maps/battlecode/Atolls.xml', 'utf8') },
    seed: 1n,
  });

test('an army sent to the enemy HQ destroys it', () => {
  const { order, run, world } = command(atolls());
  order(`rally ${world.hqs[1].x} ${world.hqs[1].y}`);
  run(300);
  expect(battlecode.outcome(world)).toMatchObject({ winner: 0, alerts: [0, 0] });
});

test.each([1n, 2n, 3n])('orders at random never lead to an illegal call (seed %i)', (seed) => {
  const { order, run, own, world } = command(atolls(), createBrain(battlecode, 'random', 1, seed));
  const random = new Random(seed, 0);
  const { width, height, encampments } = world.board;
  const at = (square) => `${square % width} ${Math.floor(square / width)}`;
  const squares = [...Array(width * height).keys()];
  while (!world.over && world.round < 600) {
    const ids = own('SOLDIER').flatMap(({ id }) => (random.chance(0.3) ? id : []));
    const place = at(random.pick(squares));
    const tasks = ['go', 'retreat', 'hold', 'mine'].map((verb) => `${verb} ${place}`);
    const task = random.pick([...tasks, `capture ${at(random.pick(encampments))} ${random.pick(BUILDINGS)}`]);
    order(`${task} for 9999 ${ids.join(' ')}\n${random.pick(['spawn', 'research DEFUSION', `rally ${place}`])}`);
    run(20);
  }
  expect(battlecode.outcome(world).alerts[0]).toBe(0);
});

test.each(['go 12 7 for 106 113', 'capture 3 4 MEDBAY for 106', 'mine 1 2', 'rally 9 9', 'research FUSION', 'spawn'])(
  '"%s" is written as it is read',
  (line) => expect(writeOrder(readOrder(line))).toBe(line),
);

test.each([
  ['dance', '"dance" is not go, retreat'],
  ['go 1', '"" is not a whole number'],
  ['go 1 0', 'name the soldiers'],
  ['go 30 0 for 5', '30, 0 is off the map'],
  ['capture 2 0 MEDBAY for 5', '2, 0 is not an encampment square'],
  ['capture 2 0 HQ for 5', '"HQ" is not MEDBAY'],
  ['spawn now', 'it should end before "now"'],
])('"%s" is refused, with the lines beside it', (line, why) => {
  const { order, run, world } = squad(['A....B']);
  run(1);
  expect(() => order(`spawn\n${line}`)).toThrow(InputError);
  expect(() => order(line)).toThrow(why);
  run(1);
  expect(world.teams[0].research.NUKE).toBe(2);
});
