import { expect, test } from 'vitest';
import { defineGame } from '../../shared/game/define-game.ts';
import { findLinks } from '../../shared/game/lookahead/links.ts';
import { createBrain, startGame } from '../../shared/game/setup.ts';
import { connectFour, highCard, nim, ticTacToe } from '../support/classic-games.ts';

const start = (game, seed, seats = 2) => startGame(game, { map: game.maps.listed[0], seed: BigInt(seed), seats });

function play(rules, bots, seed, watch = (_brain, _sight) => {}) {
  const game = defineGame(rules);
  const state = start(game, seed, bots.length);
  const brains = bots.map((bot, seat) => createBrain(game, bot, seat, BigInt(seed)));
  const moveOf = (brain, seat) => {
    const sight = game.sight(state, seat);
    const move = brain.move(sight);
    watch(brain, sight);
    return move;
  };
  while (game.toMove(state).length > 0) {
    game.step(
      state,
      brains.map((brain, seat) => (game.toMove(state).includes(seat) ? moveOf(brain, seat) : null)),
    );
  }
  return { ...game.outcome(state), digest: game.digest(state) };
}

/** What a new `strong` plays after these moves, of which it has seen none. */
function answer(rules, moves) {
  const game = defineGame(rules);
  const state = start(game, 1);
  for (const move of moves) game.step(state, [move, move]);
  const [seat] = game.toMove(state);
  return createBrain(game, 'strong', seat, 1n).move(game.sight(state, seat));
}

test.each([
  ['Nim', nim, 'strong'],
  ['connect four', connectFour, 'strong'],
])('the search beats random at %s, whose sight is not its state', (_title, rules, bot) => {
  const wins = [0, 1, 2, 3, 4, 5].filter((seed) => {
    const bots = seed % 2 === 0 ? [bot, 'random'] : ['random', bot];
    return play(rules, bots, seed).winner === seed % 2;
  });
  expect(wins).toHaveLength(6);
});

test('it completes a line, and blocks one, in a match that it joins late', () => {
  expect(answer(ticTacToe, [0, 3, 1, 4])).toBe(2);
  expect(answer(ticTacToe, [0, 4, 1])).toBe(2);
});

test.each([1, 3, 8])('it rebuilds a sight that no imagined match gives, and plays legally, with %i seats', (seats) => {
  const explained = [];
  const bots = ['level2', ...Array(seats - 1).fill('random')];
  const watch = (brain, sight) => sight.seat === 0 && explained.push(brain.explains(sight));
  expect(play({ ...highCard, tickMs: 20 }, bots, 3, watch).alerts[0]).toBe(0);
  expect(explained).toEqual(Array(8).fill(true));
});

test('a seed settles its play, and it draws nothing from the generator of the match', () => {
  const rules = { ...highCard, tickMs: 20 };
  const [first, second, idle] = ['level3', 'level3', 'idle'].map((bot) => play(rules, [bot, 'idle'], 5).digest);
  expect(first).toBe(second);
  expect(JSON.parse(first)[1]).toEqual(JSON.parse(idle)[1]);
});

test('it cannot find a secret that is in the state alone, even though it shares the seed', () => {
  const guessing = {
    ...nim,
    tickMs: 20,
    seats: { min: 1, max: 1 },
    start: ({ random }) => ({ secret: random.below(20), said: -1 }),
    toMove: ({ said }) => (said < 0 ? [0] : []),
    step: (state, [move]) => Object.assign(state, { said: move }),
    sight: () => ({}),
    scores: ({ secret, said }) => [+(secret === said)],
    legalMoves: () => [...Array(20).keys()],
  };
  const hits = [...Array(20).keys()].filter((seed) => play(guessing, ['strong'], seed).scores[0] === 1);
  expect(hits.length).toBeLessThan(6);
});

test('it still moves legally when every guess throws', () => {
  const guess = () => JSON.parse('');
  expect(play({ ...nim, guess }, ['level1', 'level1'], 1).alerts).toEqual([0, 0]);
});

test('without legalMoves there are no levels, and strong is the house bot named random', () => {
  const rules = { ...nim, legalMoves: undefined, bots: { random: () => 1 } };
  expect(Object.keys(defineGame(rules).bots)).toEqual(['idle', 'random', 'strong']);
  expect(answer(rules, [])).toBe(1);
});

test('a part of a sight is linked to the part of the state that it always equals', () => {
  const samples = [1, 2].map((n) => ({
    state: { hands: [[n], [n + 5]], size: 3, limit: 3 },
    sight: { me: { cards: [n + 5], count: 1 }, size: 3 },
  }));
  expect(findLinks(samples)).toEqual([
    { sight: ['me', 'cards'], state: ['hands', '1'] },
    { sight: ['size'], state: ['size'] },
  ]);
});
