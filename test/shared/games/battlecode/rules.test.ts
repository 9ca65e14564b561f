import { describe, expect, test } from 'vitest';
import { battlecode } from '../../../../shared/games/battlecode/index.ts';
import { JavaRandom } from '../../../../shared/games/battlecode/java-random.ts';
import { play, position, robotAt, wait } from './position.ts';

const { sight, outcome, narrate } = battlecode;

test("the random numbers are Java's", () => {
  const random = new JavaRandom(42);
  expect([1, 2, 3, 4, 5].map(() => random.nextInt(10))).toEqual([0, 3, 8, 4, 0]);
  expect(new JavaRandom(42).nextDouble()).toBe(0.7275636800328681);
});

describe('a turn', () => {
  test('a new soldier acts in the round of its birth, and the HQ then rests for ten', () => {
    const world = position(['A.......B']);
    play(world, { '0 0': 'spawn E', '1 0': 'move E' });
    expect(robotAt(world, 2, 0).type).toBe('SOLDIER');
    wait(world, 8);
    play(world, { '0 0': 'spawn E' });
    expect([robotAt(world, 1, 0), outcome(world).alerts]).toEqual([undefined, [1, 0]]);
    play(world, { '0 0': 'spawn E' });
    expect(robotAt(world, 1, 0).type).toBe('SOLDIER');
  });

  test('a soldier shares its blow among its neighbours', () => {
    const world = position(['A..bab..B']);
    play(world);
    expect([3, 4, 5].map((x) => robotAt(world, x, 0).energon)).toEqual([37, 28, 37]);
  });

  test('a fresh soldier survives four mine hits, but not five', () => {
    const world = position(['A.!.....B']);
    wait(world, 4);
    expect(robotAt(world, 2, 0).energon).toBeGreaterThan(0);
    play(world);
    expect(robotAt(world, 2, 0)).toBeUndefined();
  });

  test('a capture costs power at once, and takes fifty rounds', () => {
    const world = position(['Aa@.....B']);
    play(world, { '1 0': 'move E' });
    play(world, { '2 0': 'capture SUPPLIER' });
    expect(sight(world, 0).teams[0].captureCost).toBe(20);
    wait(world, 48);
    expect(robotAt(world, 2, 0).type).toBe('SOLDIER');
    play(world);
    expect([robotAt(world, 2, 0).type, sight(world, 0).teams[0].spawnDelay]).toEqual(['SUPPLIER', 9]);
  });

  test('a pickaxe mines the four neighbours, but not the void', () => {
    const world = position(['A.#.....B', '..a......', '.........']);
    for (let round = 0; round < 25; round++) play(world, { '0 0': 'research PICKAXE', '2 1': round ? '' : 'lay' });
    expect(sight(world, 0).mines.flatMap((mine, square) => (mine === 0 ? square : []))).toEqual([10, 11, 12, 20]);
  });

  test('splash hurts friends too', () => {
    const world = position(['Ag...ab....B']);
    play(world, { '1 0': 'attack 6 0' });
    expect([robotAt(world, 5, 0).energon, robotAt(world, 6, 0)]).toEqual([22, undefined]);
  });

  test.each([
    ['2 0', 'move E', 'that square is not free'],
    ['2 0', 'move N', 'that square is not free'],
    ['2 0', 'lay; lay', 'it is busy'],
    ['2 0', 'spawn W', 'that is for the type HQ'],
    ['2 0', 'defuse 4 0', 'that square is out of range'],
    ['2 0', 'capture MEDBAY', 'it is not on an encampment square'],
    ['2 0', 'hat', 'the team has too little power'],
    ['0 0', 'broadcast 65536 1', 'the channel must be 0 to 65535'],
    ['0 0', 'remember 32 1', 'the index must be 0 to 31'],
  ])('the robot at %s may not "%s"', (place, reply, why) => {
    const world = position(['A.a#....B']);
    play(world, { [place]: reply });
    expect(outcome(world).alerts).toEqual([1, 0]);
    expect(narrate(sight(world, 0))).toEqual([{ seat: 0, kind: 'alert', text: expect.stringContaining(why) }]);
    expect(narrate(sight(world, 1))).toEqual([]);
  });
});

describe('what a team knows', () => {
  test('an enemy mine shows only once it has been stepped on', () => {
    const world = position(['Aa2o....B']);
    expect(sight(world, 0).mines.slice(2, 4)).toEqual([-1, 2]);
    play(world, { '1 0': 'move E' });
    expect([0, 1, 'public'].map((viewer) => sight(world, viewer).mines[2])).toEqual([1, 1, -1]);
  });

  test('vision reaches five squares, not three', () => {
    const world = position(['A....b......B']);
    for (let round = 0; round < 24; round++) play(world, { '0 0': 'research VISION' });
    expect(sight(world, 0).robots).toHaveLength(1);
    play(world, { '0 0': 'research VISION' });
    expect(sight(world, 0).robots).toHaveLength(2);
  });

  test('a shot from the fog gives away neither the gun nor its square', () => {
    const world = position(['Ag......B']);
    play(world, { '1 0': 'attack 8 0' });
    expect(sight(world, 1).events).toMatchObject([{ kind: 'shot', robot: 0, x: 8, toX: 8 }]);
    expect([0, 1, 'public'].map((viewer) => sight(world, viewer).scores[1])).toEqual([500, 440, 500]);
  });

  test("a sensed enemy's job and indicator strings stay its own", () => {
    const world = position(['A.b.....B']);
    play(world, { '2 0': 'lay; indicate 1 a trap' });
    expect(sight(world, 0).robots[1]).toMatchObject({ team: 1, job: '', moveDelay: 24 });
    expect(JSON.stringify(sight(world, 0))).not.toContain('a trap');
    expect(sight(world, 1).reports[0].second).toBe('a trap');
  });

  test('both teams share one radio, and the last words of a suicide are lost', () => {
    const world = position(['Aa......B']);
    play(world, { '0 0': 'broadcast 5 77', '1 0': 'broadcast 5 1; suicide', '8 0': 'listen 5' });
    expect([sight(world, 1).heard, robotAt(world, 1, 0)]).toEqual([[5, 77], undefined]);
  });

  test('team memory passes to the next game, and no further', () => {
    const first = position(['A.......B']);
    play(first, { '0 0': 'remember 3 -9223372036854775808; resign' });
    const second = position(['A.......B'], { memories: outcome(first).memories });
    expect([0, 1].map((seat) => sight(second, seat).briefing.memory[3])).toEqual(['-9223372036854775808', '0']);
    expect(outcome(second).memories).toEqual(['', '']);
    expect(() => position(['A.B'], { memories: ['1,2', ''] })).toThrow("team A's memory: it needs 32 numbers, not 2");
  });

  test('control bits are set for every robot, or for one by its id', () => {
    const { id } = position(['A.B']).robots[1];
    const world = position(['A.B'], { options: { controlBits: '5', [`controlBits.${id}`]: '-1' } });
    expect(sight(world, 0).controlBits).toBe('5');
    battlecode.step(world, [null, null]);
    expect(sight(world, 1).controlBits).toBe('-1');
    expect(() => position(['A.B'], { options: { controlBits: 'on' } })).toThrow('option controlBits: "on" is not');
    expect(() => position(['A.B'], { options: { controlBits7: '1' } })).toThrow('try controlBits');
  });

  test('players are given the seed and the testing properties', () => {
    const world = position(['A.B'], { seed: -5n, options: { 'bc.testing.plan': 'rush', debugMethods: true } });
    expect(sight(world, 1).briefing).toMatchObject({
      seed: -5,
      debugMethods: true,
      properties: { 'bc.testing.plan': 'rush' },
    });
  });
});

describe('the end', () => {
  test('in a nuke race the HQ that moves first wins', () => {
    const world = position(['B.......A']);
    while (!world.over) play(world, { '0 0': 'research NUKE', '8 0': 'research NUKE' });
    expect([world.round, outcome(world)]).toMatchObject([404, { winner: 1, reason: 'nuke', scores: [0, 500] }]);
  });

  test('of two HQs destroyed in one round, the first to fall wins', () => {
    const world = position(['Ab.....aB']);
    while (!world.over) play(world);
    expect(outcome(world)).toMatchObject({ winner: 0, scores: [0, 0] });
  });

  test('untouched HQs wear out after 2,499 rounds', () => {
    const world = position(['A.1.....B']);
    while (!world.over) play(world);
    expect([world.round, outcome(world)]).toMatchObject([2499, { winner: 0, reason: 'more mines' }]);
  });

  test('a shortened game goes to the tie-breaks', () => {
    const world = position(['A......bB'], { options: { rounds: 3 } });
    wait(world, 3);
    expect([battlecode.toMove(world), outcome(world)]).toMatchObject([[], { winner: 1, reason: 'more energon' }]);
  });
});
