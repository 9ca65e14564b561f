import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { codeside } from '../../../../shared/games/codeside/index.ts';
import { playTick } from '../../../../shared/games/codeside/rules/tick.ts';
import { MAX_BULLETS } from '../../../../shared/games/codeside/rules/weapons.ts';
import { atan2, cos, sin } from '../../../../shared/games/codeside/trigonometry.ts';
import { worldFrom } from '../../../../shared/games/codeside/world.ts';
import { hashState } from '../../../../shared/replay/record.ts';
import { playOut } from '../../../support/games.ts';
import { HALL, play, position } from './support.ts';

const FIRE = { aimX: 1, shoot: true };
const count = (events, kind) => events.filter((event) => event.kind === kind).length;
const shaft = (tile, floor = '.') =>
  `#####\n#...#\n#...#\n#...#\n#${tile}..#\n#${floor}..#\n#${floor}..#\n#####\nspawn 1.5 1\nspawn 3.5 1`;

function armed(weapon, setup = {}) {
  const world = position({ ...setup, loot: [[weapon, 2.5]] });
  play(world, 61);
  return world;
}

describe('moving', () => {
  test('speed is capped, and walls and other units stop a unit', () => {
    const world = position();
    play(world, 30, { 3: { velocity: 99 }, 4: { velocity: 99 } });
    expect(world.units.map(({ x }) => x)).toEqual([expect.closeTo(7.5, 6), expect.closeTo(18.55, 6)]);
    play(world, 90, { 3: { velocity: 10 } });
    expect(world.units[0]).toMatchObject({ x: expect.closeTo(17.65, 6), stand: true });
  });

  test('a full jump is 5.5 tiles high, and one that is let go cannot be taken up again', () => {
    const world = position();
    play(world, 33, { 3: { jump: true } });
    expect(world.units[0].y).toBeCloseTo(6.5, 2);
    play(world, 60);
    play(world, 12, { 3: { jump: true } });
    play(world, 1);
    play(world, 5, { 3: { jump: true } });
    expect(world.units[0].y).toBeCloseTo(2, 2);
  });

  test('a platform lets a unit up, holds it, and lets it down on request', () => {
    const world = position({ level: shaft('^') });
    play(world, 22, { 3: { jump: true } });
    play(world, 30);
    expect(world.units[0]).toMatchObject({ y: expect.closeTo(4, 6), onGround: true });
    play(world, 30, { 3: { jumpDown: true } });
    expect(world.units[0].y).toBeCloseTo(1, 6);
  });

  test('a unit hangs on a ladder', () => {
    const world = position({ level: shaft('H', 'H') });
    play(world, 9, { 3: { jump: true } });
    play(world, 30);
    expect(world.units[0]).toMatchObject({ y: expect.closeTo(2.5, 2), onLadder: true });
  });

  test('a jump pad throws a unit whether it likes it or not', () => {
    const world = position({ level: HALL.replace('#.1.', '#.1T') });
    play(world, 1, { 3: { velocity: 10 } });
    play(world, 12, { 3: { jumpDown: true } });
    expect(world.units[0]).toMatchObject({ canCancel: false, jumpSpeed: 20, y: expect.closeTo(5.2, 1) });
  });

  test("a seat cannot move the other's unit", () => {
    const world = position();
    codeside.step(world, [null, codeside.notation.read('3 10 0 0')]);
    expect(world.units[0].x).toBe(2.5);
  });
});

describe('fighting', () => {
  test('five pistol hits kill, for their damage and the bonus', () => {
    const world = armed('Pistol');
    expect(count(play(world, 120, { 3: FIRE }), 'death')).toBe(1);
    expect(codeside.toMove(world)).toEqual([]);
    expect(codeside.outcome(world)).toMatchObject({ winner: 0, scores: [1100, 0] });
  });

  test('a magazine that runs out is refilled at once, and takes a second', () => {
    const world = armed('AssaultRifle');
    expect(count(play(world, 170, { 3: { aimY: 1, shoot: true } }), 'shot')).toBe(20);
    expect(world.units[0].magazine).toBe(20);
  });

  test('an aim of 0.5 fires nothing, and the feed says why once', () => {
    const world = armed('Pistol');
    const events = play(world, 3, { 3: { aimX: 0.5, shoot: true } });
    expect(events.map(({ kind }) => kind)).toEqual(['misfire']);
    expect(codeside.narrate({ ...world, events })[0].text).toMatch(/longer than 0.5/);
    expect(codeside.outcome(world).alerts).toEqual([3, 0]);
  });

  test('an aim too long to square still shoots straight', () => {
    const world = armed('Pistol');
    play(world, 1, { 3: { aimX: Number.MAX_VALUE, shoot: true } });
    expect(world.bullets).toMatchObject([{ velocityX: 50, velocityY: 0 }]);
  });

  test('a direct rocket does its own damage and its blast', () => {
    const world = armed('RocketLauncher');
    play(world, 50, { 3: FIRE });
    expect(world.units.map(({ health }) => health)).toEqual([100, 20]);
  });

  test('harming oneself scores nothing, but the kill counts for the other side', () => {
    const world = armed('RocketLauncher');
    play(world, 70, { 3: { aimY: -1, shoot: true } });
    expect(codeside.outcome(world)).toMatchObject({ winner: 1, scores: [0, 1000] });
  });

  test('a mine arms in a second, senses its owner, and goes off half a second later', () => {
    const world = position({ loot: [['Mine', 2.5]] });
    play(world, 2, { 3: { plantMine: true } });
    play(world, 88);
    expect(world.mines).toMatchObject([{ state: 'Triggered' }]);
    play(world, 3);
    expect([world.mines, world.units[0].health]).toEqual([[], 50]);
  });

  test('a health pack waits for a wound, and a swap leaves the old weapon in the box', () => {
    const world = position({ loot: ['HealthPack', 'Pistol', 'RocketLauncher'].map((item) => [item, 2.5]) });
    play(world, 1);
    expect(world.loot.map(({ item }) => item)).toEqual(['HealthPack', 'RocketLauncher']);
    world.units[0].health = 70;
    play(world, 1, { 3: { swapWeapon: true } });
    expect(world.units[0]).toMatchObject({ health: 100, weapon: 'RocketLauncher' });
    expect(world.loot.map(({ item }) => item)).toEqual(['Pistol']);
  });

  test('bullets that leave an open level do not pile up without end', () => {
    const weapon_params = { Pistol: { fire_rate: 0, reload_time: 0 } };
    const world = position({ level: '.1.2\n####', loot: [['Pistol', 1.5]], properties: { weapon_params } });
    play(world, 42, { 3: { aimY: 1, shoot: true } });
    expect(world.bullets).toHaveLength(MAX_BULLETS);
  });
});

test('a world made from a sight moves as the game does, and leaves the sight alone', () => {
  const terms = {
    map: { name: 'maze', text: 'generator Complex' },
    seed: 4n,
    options: { preset: 'Finals', ticks: 200 },
  };
  const places = ({ units }) => units.map(({ x, y }) => [x, y]);
  let sight;
  playOut(codeside, terms, ['random', 'quickstart'], (world, moves) => {
    if (sight) {
      const [before, ahead] = [places(sight), worldFrom(sight)];
      playTick(ahead, moves);
      expect([places(ahead), places(sight)]).toEqual([places(world), before]);
    }
    sight = codeside.sight(world, 'all');
  });
});

test("the trigonometry is within a few bits of the engine's own", () => {
  const near = (ours, theirs) => expect(Math.abs(ours - theirs)).toBeLessThan(2e-15);
  const real = fc.oneof(
    fc.integer({ min: -1e6, max: 1e6 }).map((whole) => whole / 1e5),
    fc.double({ min: -9, max: 9, noNaN: true }),
  );
  const agrees = (y, x) => {
    if (x !== 0 || y !== 0) near(atan2(y, x), Math.atan2(y, x));
    near(sin(x), Math.sin(x));
    near(cos(x), Math.cos(x));
  };
  fc.assert(fc.property(real, real, agrees), { seed: 1, numRuns: 2000 });
  expect([atan2(0, -1), atan2(-0, -1)]).toEqual([Math.PI, -Math.PI]);
});

test("a seed's game stays the same to the bit, or old replays would fail", () => {
  const terms = { map: { name: 'Simple', text: 'generator Simple' }, seed: 1n, options: { preset: 'Round2' } };
  const world = playOut(codeside, terms, ['quickstart', 'quickstart']);
  expect([world.turn, world.scores, hashState(codeside, world)]).toEqual([460, [2125, 1125], 1973699636]);
});
