import { describe, expect, test } from 'vitest';
import { chancesOf } from '../../../shared/game/chances.ts';
import { defineGame } from '../../../shared/game/define-game.ts';
import { Random } from '../../../shared/game/random.ts';
import { startGame } from '../../../shared/game/setup.ts';
import { biggestTurningPoints, turningPoints } from '../../../shared/game/turning-points.ts';

const sum = (values) => values.reduce((total, value) => total + value);

/** A game that stands at these scores, and ends after one turn. */
function standing(scores, more = {}) {
  const game = defineGame({
    id: 'standing',
    title: 'Standing',
    seats: { min: 1, max: 8 },
    start: () => ({ over: false }),
    toMove: ({ over }) => (over ? [] : [0]),
    step: (state) => Object.assign(state, { over: true }),
    sight: () => ({ limit: 40 }),
    scores: () => scores,
    ...more,
  });
  const state = startGame(game, { map: game.maps.listed[0], seed: 1n, seats: scores.length });
  const before = game.sight(state, 'all');
  const fogged = game.sight(state, 'public');
  game.step(state, [null]);
  return { game, before, fogged, after: game.sight(state, 'all') };
}

describe("an operator's own game", () => {
  test.for([[[7]], [[0, 0]], [[3, 1, 2]], [[-5, -26, 0, -13]], [[1e300, -1e300]], [[1, 2, 3, 4, 5, 6, 7, 8]]])(
    'at the scores %j has chances that add up to 1, in the order of the scores',
    ([scores]) => {
      const { game, before } = standing(scores);
      const chances = chancesOf(game, before);
      expect(sum(chances)).toBeCloseTo(1, 12);
      for (const [seat, score] of scores.entries())
        expect(Math.sign(chances[seat] - chances[0])).toBe(Math.sign(score - scores[0]));
    },
  );

  test('shares a draw at the end, and tells nothing while its scores are secret', () => {
    const { game, fogged, after } = standing([4, 1, 4]);
    expect(game.chances(after)).toEqual([0.5, 0, 0.5]);
    expect(game.chances(fogged)).toEqual([1 / 3, 1 / 3, 1 / 3]);
  });

  test('may give its own chances in any unit, and its last turn', () => {
    const { game, before } = standing([9, 0], { chances: () => [1, 3], lastTurn: ({ limit }) => limit });
    expect([game.chances(before), game.lastTurn(before)]).toEqual([[0.25, 0.75], 40]);
  });

  test.for([[[1]], [[1, -1]], [[1, Number.NaN]], ['even']])('is told that %j are no chances', ([odds]) => {
    const { game, before } = standing([0, 0], { chances: () => odds });
    expect(() => game.chances(before)).toThrow('chances of Standing must return a list of 2 numbers, none negative');
  });
});

describe('turning points', () => {
  const pairs = (...percents) => percents.map((percent) => [percent / 100, 1 - percent / 100]);
  const found = (...percents) =>
    turningPoints(pairs(...percents)).map(({ seat, from, index, to }) => [seat, from, index, to]);

  test('a level game has none, and neither has an empty one', () => {
    expect([found(50, 55, 45, 52, 48), found()]).toEqual([[], []]);
  });

  test('a slow rise counts from its lowest point, and its moment is the largest step', () => {
    expect(found(50, 45, 48, 56, 58, 62)).toEqual([[0, 1, 3, 5]]);
  });

  test("a rise that goes on is one, and the rival's answer is another", () => {
    expect(found(30, 50, 80, 80, 20)).toEqual([
      [0, 0, 2, 2],
      [1, 3, 4, 4],
    ]);
  });

  test('the biggest stay in order', () => {
    const points = turningPoints(pairs(50, 80, 60, 100));
    expect(biggestTurningPoints(points, 2).map(({ index }) => index)).toEqual([1, 3]);
  });

  test('what comes later changes none but the last', () => {
    const random = new Random(3n);
    const series = pairs(...Array.from({ length: 80 }, () => random.between(30, 70)));
    const all = turningPoints(series);
    expect(all.length).toBeGreaterThan(10);
    for (let length = 1; length < series.length; length++) {
      const settled = turningPoints(series.slice(0, length)).slice(0, -1);
      expect(all.slice(0, settled.length)).toEqual(settled);
    }
  });
});
