import { expect, test } from 'vitest';
import { FrameReader, FrameWriter } from '../../../shared/broadcast/frames.ts';
import { defineGame } from '../../../shared/game/define-game.ts';
import { RulesError } from '../../../shared/game/rules.ts';
import { createBrain, startGame } from '../../../shared/game/setup.ts';

/** Each seat adds to its own secret pile, and a die adds to them all. */
const piles = {
  id: 'piles',
  title: 'Piles',
  seats: { min: 1, max: 8 },
  start: ({ seats }) => ({ piles: Array.from({ length: seats }, () => []), left: 3, last: [] }),
  toMove: (state) => (state.left > 0 ? [...state.piles.keys()].filter((seat) => seat !== 2) : []),
  step(state, moves, random) {
    for (const [seat, move] of moves.entries()) state.piles[seat].push((move?.add ?? 0) + random.below(1000));
    state.last = moves;
    state.left--;
  },
  sight: (state, viewer) => ({ pile: state.piles[viewer] }),
  scores: (state) => state.piles.map((pile) => pile.reduce((sum, one) => sum + one, 0)),
  legalMoves: () => [1, 2].map((add) => ({ add, to: { pile: 'own', note: undefined } })),
};
const ONE = { add: 1, to: { pile: 'own' } };

function begin(changes = {}, seats = 3) {
  const game = defineGame({ ...piles, ...changes });
  return { game, own: startGame(game, { map: game.maps.listed[0], seed: 1n, seats }) };
}

test('a bot reads its seat, the turn and its sight on one line', () => {
  const { game, own } = begin();
  expect(game.wire.encoder(1).encode(game.sight(own, 1))).toBe('{"seat":1,"turn":0,"sight":{"pile":[]}}\n');
});

test('any JSON value is a reply, and other text is refused', () => {
  const decode = (text) => begin().game.wire.decoder(0).decode(new TextEncoder().encode(text));
  expect(decode('0\r\nfalse\n""\nnull\n\n{"a": [1e999]}\n')).toEqual([0, false, '', null, { a: [null] }]);
  expect(() => decode('north\n')).toThrow('the move "north" is not JSON');
  expect(() => decode(`${'['.repeat(9000)}${']'.repeat(9000)}\n`)).toThrow('nested too deeply');
  expect(Object.keys(decode('{"__proto__":{"add":5}}\n')[0])).toEqual(['__proto__']);
});

test('a move is legal whatever the order of its keys, and any other is null and an alert', () => {
  const { game, own } = begin({}, 5);
  game.step(own, [{ to: { pile: 'own' }, add: 1 }, { ...ONE, more: 1 }, ONE, null, 0]);
  expect(JSON.stringify(own.state.last)).toBe(JSON.stringify([ONE, null, null, null, null]));
  expect(game.outcome(own).alerts).toEqual([0, 1, 0, 0, 1]);
  expect(game.narrate(game.sight(own, 4))).toEqual([{ seat: 4, kind: 'alert', text: "Purple's move 0 is not legal." }]);
  expect(game.narrate(game.sight(own, 'public'))).toEqual([]);
});

test('without legalMoves, step is given any move and the derived bots make none', () => {
  const { game, own } = begin({ legalMoves: undefined });
  game.step(own, [false, 'x', 1]);
  expect(own.state.last).toEqual([false, 'x', null]);
  for (const bot of ['idle', 'random', 'strong'])
    expect(createBrain(game, bot, 0, 1n).move(game.sight(own, 0))).toBeNull();
});

test('scores and who is to move are secret until the end', () => {
  const { game, own } = begin();
  const told = (viewer) => [game.sight(own, viewer).scores.length, game.sight(own, viewer).toMove];
  expect([0, 2, 'public', 'all'].map(told)).toEqual([
    [0, [0]],
    [0, []],
    [0, []],
    [3, [0, 1]],
  ]);
  while (game.toMove(own).length > 0) game.step(own, []);
  expect(game.sight(own, 'public').scores).toEqual(game.outcome(own).scores);
});

test('a sight and the state never change each other', () => {
  const { game, own } = begin();
  const sight = game.sight(own, 0);
  sight.sight.pile.push(7);
  game.step(own, []);
  expect([sight.sight.pile, own.state.piles[0].length]).toEqual([[7], 1]);
});

test('a clone draws the same chances, and the digest tells whether one has been drawn', () => {
  const { game, own } = begin();
  const clone = game.clone(own);
  for (const one of [own, clone]) game.step(one, [ONE]);
  expect(game.digest(clone)).toBe(game.digest(own));
  clone.random.uint32();
  expect(game.digest(clone)).not.toBe(game.digest(own));
});

test('each match starts from a map of its own', () => {
  const { game, own } = begin({
    maps: { Flat: '1 2\r\n' },
    readMap: (text) => text.trim().split(' '),
    start: ({ map }) => ({ piles: [map], left: 1 }),
  });
  own.state.piles[0].pop();
  expect(startGame(game, { map: game.maps.listed[0], seed: 1n }).state.piles).toEqual([['1', '2']]);
});

test.each([
  [{ start: () => {} }, 'start of Piles must return an object or an array, not undefined'],
  [{ start: () => ({ seen: new Set() }) }, 'start of Piles made something that is not plain data: a Set is not JSON'],
  [{ toMove: () => [3] }, 'toMove of Piles must return a list of seats from 0 to 2, not [3]'],
  [{ scores: () => [1, 0 / 0, 2] }, 'scores of Piles must return a list of 3 finite numbers, not [1, NaN, 2]'],
  [{ legalMoves: () => 3 }, 'legalMoves of Piles must return a list of moves, not 3'],
])('rules that give something impossible are told so: %#', (changes, message) => {
  expect(() => {
    const { game, own } = begin(changes);
    game.step(own, [ONE]);
    game.outcome(own);
  }).toThrow(new RulesError(message));
});

test('one changed cell of a big grid costs a viewer a few bytes, and one who comes late still sees it whole', () => {
  const { game, own } = begin({
    start: () => ({ grid: Array.from({ length: 50 }, () => Array(50).fill(0)), text: '.'.repeat(2500), trail: [] }),
    toMove: () => [0],
    step(state, _moves, random) {
      const at = random.below(2500);
      state.grid[at % 50][Math.floor(at / 50)]++;
      state.text = `${state.text.slice(0, at)}#${state.text.slice(at + 1)}`;
      state.trail = [at, ...state.trail.slice(0, 30)];
    },
    sight: (state) => state,
  });
  const writer = new FrameWriter(game, game.sight(own, 0));
  const reader = new FrameReader(game);
  reader.next(writer.whole());
  const sizes = Array.from({ length: 100 }, () => {
    game.step(own, []);
    const patch = writer.next(game.sight(own, 0));
    expect(JSON.stringify(reader.next(patch))).toBe(JSON.stringify(game.sight(own, 0)));
    return patch.length;
  });
  const whole = JSON.stringify(own.state).length;
  expect(sizes.toSorted((a, b) => a - b)[95]).toBeLessThan(130);
  expect(writer.whole().length).toBeLessThan(2.2 * whole);
  expect(new FrameReader(game).next(writer.whole())).toEqual(game.sight(own, 0));
});
