import { describe, expect, test } from 'vitest';
import { tanks } from '../../../../shared/games/tanks/index.ts';
import { after, picture, play, position } from './support.ts';

const decode = (text) => tanks.wire.decoder(0).decode(Buffer.from(text));
const written = (text) => decode(text).map(tanks.notation.write);

describe('the line protocol', () => {
  test('a state lists your own tank first and marks your own missile 0', () => {
    const battle = after('0..x ..1.', 'RR1 R');
    const state = (seat) => tanks.wire.encoder(seat).encode(tanks.sight(battle, seat));
    expect(state(0)).toBe('2\n4 2\no..x\n..o.\n1 0 R R 1 0\n3 1 R - 0 0\n1\n0 3 0 2 0 R 1\n');
    expect(state(1)).toBe('2\n4 2\no..x\n..o.\n3 1 R - 0 0\n1 0 R R 1 0\n1\n1 3 0 2 0 R 1\n');
    expect(tanks.wire.farewell).toBe('-1\n');
  });

  test('a reply is letters or words, in any case and with any spacing', () => {
    expect(written('R D 1\nright down true\r\n\n  uP\tNULL  False \n- - -\n')).toEqual([
      'R D 1',
      'R D 1',
      'U - 0',
      '- - 0',
    ]);
  });

  test.each([
    ['north D 1', '- D 1'],
    ['R sideways 1', 'R - 1'],
    ['R D yes', 'R D 0'],
    ['R', 'R - 0'],
    ['R D 1 now', 'R D 1'],
    ['what ? now', '- - 0'],
  ])('%j is played as %j, with an alert that only its sender sees', (reply, reading) => {
    const [move] = decode(`${reply}\n`);
    expect(tanks.notation.write(move)).toBe(`${reading} ? ${reply}`);
    expect(tanks.notation.read(tanks.notation.write(move))).toEqual(move);

    const battle = position('.0... xxxxx .1...');
    const alerts = (viewer) => tanks.narrate(tanks.sight(battle, viewer)).filter(({ kind }) => kind === 'alert');
    tanks.step(battle, [move, null]);
    expect(alerts(0)).toMatchObject([{ seat: 0, text: expect.stringContaining(`"${reply}" is not MOVE TOWER FIRE`) }]);
    expect([alerts(1), alerts('public')]).toEqual([[], []]);
    play(battle, '_ _');
    expect([alerts(0), tanks.outcome(battle).alerts]).toEqual([[], [1, 0]]);
  });

  test('the notation refuses text that is no joystick', () => {
    expect(() => tanks.notation.read('forward')).toThrow('"forward" is not a joystick');
  });
});

describe("a person's pilot", () => {
  function fly(battle, pilot, ...orders) {
    for (const order of orders) pilot.order(order);
    tanks.step(battle, [pilot.move(tanks.sight(battle, 0)), tanks.notation.read('R - 0')]);
    return battle.tanks[0].fired;
  }

  test('starts down the longest clear run and keeps going', () => {
    const [battle, pilot] = [position('x0.x .... .... .x1.'), tanks.pilot(0)];
    fly(battle, pilot);
    fly(battle, pilot);
    expect(picture(battle)).toBe('xo.x .o.. .0.. 1xoo');
  });

  test('plays the last order of a round', () => {
    const battle = position('.0.. .... 1...');
    fly(battle, tanks.pilot(0), 'drive left', 'drive D');
    expect(picture(battle)).toBe('.o.. .0.. o1..');
  });

  test('fires once for each order, as soon as the last missile is gone, unless told to hold', () => {
    const [battle, pilot] = [position(`0.......x. ${'.......... '.repeat(2)}1.........`), tanks.pilot(0)];
    const rounds = [['drive right', 'fire right'], ['fire up'], [], [], [], ['fire up', 'hold']];
    expect(rounds.map((orders) => fly(battle, pilot, ...orders))).toEqual([true, false, false, false, true, false]);
  });

  test.each(['', 'drive', 'drive -', 'fire up twice', 'hold on', 'jump up'])('refuses %j', (order) => {
    expect(() => tanks.pilot(0).order(order)).toThrow('is not an order');
  });
});

test('the feed tells of shots, near misses, dead ends and deaths', () => {
  const feed = (battle) => tanks.narrate(tanks.sight(battle, 'public')).map(({ text }) => text);
  expect(feed(after('0..... 1.....', 'RR1 R'))).toEqual(['Ember fires right']);
  expect(feed(after('0..... .1....', 'RR1 R'))).toContain('Frost is one square from a missile');
  expect(feed(after('0.x. .x1.', 'R R'))).toEqual(['Ember has no way out']);
  expect(feed(after('0o.. 1...', 'R R'))).toEqual(['Ember drove onto a mine']);
});
