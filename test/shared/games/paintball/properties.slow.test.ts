import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Random } from '../../../../shared/game/random.ts';
import {
  asSeenBy,
  CELL_COUNT,
  indexOf,
  isObstacle,
  onField,
  pile,
  SYMBOLS,
} from '../../../../shared/games/paintball/board.ts';
import { lineOf } from '../../../../shared/games/paintball/child.ts';
import { paintball } from '../../../../shared/games/paintball/index.ts';
import { writeState } from '../../../../shared/games/paintball/wire.ts';
import { ballsOnGround, placeOf, position } from './position.ts';
import { disturb } from './secrets.ts';

const ROUNDS = 25;
const GROUND = [...'..............TVWSALF'].map((symbol) => SYMBOLS.indexOf(symbol)).concat(pile(9), pile(60));

/** Eight children crowded on a lopsided field, where collisions and contests are common. */
function scrum(seed, random) {
  const field = position({ seed, turns: ROUNDS });
  for (let index = 0; index < CELL_COUNT; index++) field.cells[index] = random.pick(GROUND);
  const corner = random.pick([0, 13, 26]);
  const places = random.shuffled(
    Array.from({ length: 25 }, (_, n) => ({ x: corner + (n % 5), y: 9 + Math.floor(n / 5) })),
  );
  for (const child of field.children) {
    Object.assign(child, places.pop(), { shield: random.chance(0.5), launcher: random.pick(['basic', 'rapid']) });
    field.cells[indexOf(child)] = 0;
  }
  return field;
}

/** Commands of every kind, legal or not. */
function anyMove(field, seat, random) {
  const commands = [0, 1, 2, 3].map((line) => {
    const { x, y } = asSeenBy(seat, field.children[lineOf(seat, line)]);
    const near = (reach) => `${x + random.between(-reach, reach)} ${y + random.between(-reach, reach)}`;
    return random.pick([
      `move ${near(1)}`,
      `move ${near(3)}`,
      `launch ${near(4)}`,
      `launch ${near(12)} ${near(12)}`,
      `pickup ${near(1)}`,
      `drop ${near(1)} ${random.pick(['shield', 'basiclauncher', 'rapidlauncher', 3, 8])}`,
      random.pick([`plant ${near(1)}`, 'stand', 'stand', 'crouch', 'defend', 'undefend']),
    ]);
  });
  return paintball.notation.read(commands.join('\n'));
}

/** `watch` is given each new field, and gives the check to run after each of its rounds. */
function inEveryGame(watch, numRuns = 60) {
  const holds = (seed) => {
    const random = new Random(seed, -1);
    const field = scrum(seed, random);
    const check = watch(field, random);
    while (paintball.toMove(field).length > 0) {
      const moves = [anyMove(field, 0, random), anyMove(field, 1, random)];
      paintball.step(field, moves);
      check(moves);
    }
  };
  fc.assert(fc.property(fc.bigInt({ min: 0n, max: 2n ** 64n - 1n }), holds), { seed: 1, numRuns });
}

test('a game played from the other side is the same game rotated', () => {
  const wholeState = (field, seat) => writeState(paintball.sight(field, 'all'), seat);
  inEveryGame((field) => {
    const rotated = {
      ...paintball.clone(field),
      cells: field.cells.toReversed(),
      children: field.children.toReversed().map((child, id) => ({ ...child, ...asSeenBy(1, child), id })),
    };
    return (moves) => {
      paintball.step(rotated, moves.toReversed());
      expect(wholeState(rotated, 1)).toBe(wholeState(field, 0));
      expect(rotated.alertCounts.toReversed()).toEqual(field.alertCounts);
      expect(rotated.domains[1].length).toBe(field.domains[0].length);
    };
  });
});

test('balls are conserved, apart from those fired and planted', () => {
  const ballsOf = (field) => field.children.reduce((sum, { balls }) => sum + balls, ballsOnGround(field));
  inEveryGame((field) => {
    let expected = ballsOf(field);
    return () => {
      const { shots, incidents } = field.events;
      expected -= shots.length + 25 * incidents.filter(({ kind }) => kind === 'plant').length;
      expect(ballsOf(field)).toBe(expected);
      expect(field.children.filter(({ balls }) => balls < 0 || balls > 100)).toEqual([]);
    };
  });
});

test('no two children share a cell, and none is off the field or on an obstacle', () => {
  inEveryGame(({ children, cells }) => () => {
    expect(new Set(children.map(placeOf)).size).toBe(8);
    expect(children.filter((child) => !onField(child) || isObstacle(cells[indexOf(child)]))).toEqual([]);
  });
});

test('changing what a viewer cannot see changes nothing in its sight', () => {
  inEveryGame(
    (field, random) => () => {
      const viewer = random.pick([0, 1, 'public']);
      const other = structuredClone(field);
      disturb(other, viewer, random);
      expect(paintball.digest(other)).not.toBe(paintball.digest(field));
      expect(JSON.stringify(paintball.sight(other, viewer))).toBe(JSON.stringify(paintball.sight(field, viewer)));
    },
    15,
  );
});
