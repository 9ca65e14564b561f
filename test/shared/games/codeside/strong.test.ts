import { expect, test } from 'vitest';
import { Random } from '../../../../shared/game/random.ts';
import { startGame } from '../../../../shared/game/setup.ts';
import { createStrong } from '../../../../shared/games/codeside/bots/strong/index.ts';
import { codeside } from '../../../../shared/games/codeside/index.ts';

/** The first unit is the strong bot's, and the second stands idle. Only the given loot lies about. */
function scene(rows, loot = []) {
  const world = startGame(codeside, { map: { name: 'Scene', text: rows.join('\n') }, seed: 1n });
  world.loot = loot;
  const brain = createStrong(0, new Random(1n));
  const play = (ticks) => {
    for (let tick = 0; tick < ticks; tick++) codeside.step(world, [brain.move(codeside.sight(world, 0)), null]);
  };
  return { world, unit: world.units[0], play };
}

test.each([
  ['a ladder', (row) => (row >= 3 ? '...H' : '....')],
  ['platforms', (row) => (row === 5 || row === 8 ? '..^^' : '....')],
  ['a jump pad', (row) => (row === 11 ? '...T' : '....')],
])('it reaches a weapon nine tiles up by %s', (_, aid) => {
  const inside = Array.from({ length: 11 }, (_, index) => index + 1).map(
    (row) => `#${row === 11 ? '21' : '..'}${aid(row)}${row >= 3 ? '###' : '...'}#`,
  );
  const { unit, play } = scene(['###########', ...inside, '###########'], [{ item: 'Pistol', x: 9.5, y: 10 }]);
  play(180);
  expect(unit.weapon).toBe('Pistol');
});

const HALL = ['#'.repeat(24), ...Array(7).fill(`#${'.'.repeat(22)}#`), '#.......1............2.#', '#'.repeat(24)];

test('wounded, it leaves the fight for a health pack', () => {
  const { unit, play } = scene(HALL, [{ item: 'HealthPack', x: 1.5, y: 1 }]);
  unit.health = 30;
  play(90);
  expect(unit.health).toBe(80);
});

test.each([
  ['Pistol', -50],
  ['RocketLauncher', -20],
])('it gets out of the way of a shot from a %s', (weapon, velocityX) => {
  const { world, unit, play } = scene(HALL);
  play(1);
  world.bullets.push({ id: 99, weapon, unit: 4, seat: 1, x: 21, y: 1.9, velocityX, velocityY: 0 });
  play(70);
  expect([unit.health, world.bullets]).toEqual([100, []]);
});

test('it holds a rocket that would blast itself', () => {
  const { world, unit, play } = scene(['#####', '#...#', '#1.2#', '#####'], [{ item: 'RocketLauncher', x: 1.5, y: 1 }]);
  play(150);
  expect([unit.weapon, unit.health, world.units[1].health]).toEqual(['RocketLauncher', 100, 100]);
});

test('it plays on when both units fall out of an open level', () => {
  const { unit, play } = scene(['....', '1..2', '....']);
  play(60);
  expect(unit.y).toBeLessThan(-5);
});
