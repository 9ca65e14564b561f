/** A user's program, written for this release's library. It must go on compiling and running without a change. */

import assert from 'node:assert/strict';
import {
  type Brain,
  createBrain,
  findDiscrepancy,
  findGame,
  findMap,
  type Game,
  games,
  InputError,
  type MapFile,
  type MatchReport,
  type MatchResult,
  type MatchSettings,
  type Options,
  type Outcome,
  type Pair,
  type Parts,
  Playback,
  playMatch,
  Random,
  type Replay,
  readReplay,
  type Seat,
  type Sight,
  shippedMaps,
  startGame,
  type Terms,
  type Verdict,
  type Viewer,
  writeReplay,
} from 'ringside-arena';

const SEATS: Seat[] = [0, 1];
const VIEWERS: Viewer[] = [0, 1, 'public', 'all'];
const VERDICTS: Verdict[] = ['ok', 'crashed', 'timeout', 'memory', 'protocol', 'disconnected', 'build-failed'];

function checkDescription<P extends Parts>(game: Game<P>): void {
  const { sides, clock, wire, maps } = game;
  const texts: string[] = [game.id, game.title, game.tagline, sides[0].name, sides[1].colour, clock.late];
  const numbers: number[] = [game.rulesVersion, game.tickMs, clock.moveMs, clock.firstMoveMs, wire.exitMs];
  assert(texts.every((text) => typeof text === 'string') && numbers.every(Number.isFinite));
  assert(Object.values(game.options).every(({ kind, about }) => kind && about));
  assert('turn' in game.layout);
  assert.deepEqual(maps.flaws(maps.read(maps.generate(new Random(7n)))), []);
}

function checkStepping<P extends Parts>(game: Game<P>, map: MapFile): void {
  const terms: Terms = { map, seed: 7n, options: {}, rulesVersion: game.rulesVersion };
  const state = startGame(game, terms);
  const brains: Pair<Brain<P>> = [createBrain(game, 'strong', 0, 7n), game.bots.random.create(1, new Random(7n, 1))];
  const first = game.clone(state);
  const digest: string = game.digest(first);
  while (game.turn(state) < 3) {
    const moves: Pair<P['move'] | null> = [null, null];
    for (const seat of game.toMove(state)) {
      const text: string = game.notation.write(brains[seat].move(game.sight(state, seat)));
      moves[seat] = game.notation.read(text);
    }
    game.step(state, moves);
  }
  assert.equal(game.digest(first), digest);
  assert.notEqual(game.digest(state), digest);
  for (const viewer of VIEWERS) {
    const { turn, scores }: Sight = game.sight(state, viewer);
    assert.deepEqual([turn, Array.isArray(scores)], [3, true]);
  }
  assert(Array.isArray(game.narrate(game.sight(state, 'all'))));
  assert.equal(typeof game.wire.binary, 'boolean');
  assert(game.wire.encoder(0).encode(game.sight(state, 0)).length > 0);
  assert.deepEqual(game.wire.decoder(0).decode(new Uint8Array()), []);
  const { scores, alerts }: Outcome = game.outcome(state);
  assert([...scores, ...alerts].every(Number.isFinite));
}

for (const id of ['paintball', 'tanks', 'pacghost', 'codeside', 'battlecode'] as const) {
  const game: Game = findGame(id);
  assert(Object.is(game, games[id]));
  checkDescription(game);
  checkStepping(game, findMap(game, shippedMaps(game)[0].name));
}
assert.throws(() => findGame('chess'), InputError);
assert.deepEqual([new InputError('why').name, new InputError('why').message], ['InputError', 'why']);

const DRAWS = [741845084, 0.4059670804999769, 922, 17, true, 'c', '1243'];
const random = new Random(7n);
const twin: Random = random.clone();
const draws = (from: Random): (number | boolean | string)[] => [
  ...[from.uint32(), from.fraction(), from.below(1000), from.between(10, 20), from.chance(0.5)],
  ...[from.pick(['a', 'b', 'c']), from.shuffled([1, 2, 3, 4]).join('')],
];
assert.deepEqual(draws(random), DRAWS);
assert.deepEqual(draws(twin), DRAWS);

const options: Options = { swapStarts: true };
const { signal } = new AbortController();
const settings: MatchSettings = { map: 'Canyon', seed: 7, options, tournament: false, signal };
const report: MatchReport = await playMatch(
  games.tanks,
  ['builtin:strong', { move: ({ tanks }) => ({ move: tanks[1].move, tower: '-' as const, fire: false }) }],
  settings,
);
const result: MatchResult = report.result;
assert.deepEqual([result.game, result.map, result.seed, result.winner], ['tanks', 'Canyon', '7', 0]);
for (const seat of SEATS) {
  const { name, score, verdict, skipped, alerts } = result.seats[seat];
  assert(name && VERDICTS.includes(verdict) && !report.seats[seat].fault);
  assert([score, skipped, alerts, report.seats[seat].slowestMoveMs].every(Number.isFinite));
}

assert(report.replay);
const replay: Replay = readReplay(writeReplay(report.replay));
assert.deepEqual([replay.format, replay.version, replay.game, replay.seed], ['ringside-replay', 1, 'tanks', '7']);
assert.deepEqual([replay.map.name, replay.options, replay.result.reason], ['Canyon', options, result.reason]);
const tanks = findGame(replay.game);
assert.equal(findDiscrepancy(tanks, replay), undefined);
assert.equal(typeof findDiscrepancy(tanks, { ...replay, hashes: replay.hashes.map(([turn]) => [turn, 0]) }), 'string');

const playback: Playback = Playback.open(tanks, replay);
const fork: Playback = playback.clone();
assert.deepEqual([playback.game, playback.replay, playback.movesLeft], [tanks, replay, replay.moves.length]);
assert.equal(fork.step().length, 2);
while (!playback.over) playback.playTurn();
assert.deepEqual([playback.turn, fork.turn, tanks.outcome(playback.state).winner], [result.turns, 1, 0]);

/** A game of the user's own, with only the members that a game must have. */
interface Race extends Parts {
  map: number;
  options: Options;
  state: { turn: number; last: number; scores: Pair<number> };
  sight: Sight;
  move: number;
}
const stroller = { create: (): Brain<Race> => ({ move: () => 1 }) };
const race: Game<Race> = {
  id: 'race',
  title: 'Race',
  tagline: 'The longer strides win.',
  sides: [
    { name: 'Hare', colour: '#aa8844' },
    { name: 'Tortoise', colour: '#448844' },
  ],
  rulesVersion: 1,
  options: {},
  maps: { read: Number, flaws: () => [], generate: () => '3' },
  start: ({ map }) => ({ turn: 0, last: map, scores: [0, 0] }),
  toMove: ({ turn, last }) => (turn < last ? SEATS : []),
  step(state, moves) {
    for (const seat of SEATS) state.scores[seat] += moves[seat] ?? 0;
    state.turn++;
  },
  sight: ({ turn, scores }) => ({ turn, scores: [...scores] }),
  clone: (state) => structuredClone(state),
  turn: ({ turn }) => turn,
  outcome: ({ scores }) => ({ winner: scores[0] > scores[1] ? 0 : 1, reason: 'further', scores, alerts: [0, 0] }),
  digest: (state) => JSON.stringify(state),
  narrate: () => [],
  layout: { turn: 'json', scores: 'json' },
  notation: { write: String, read: Number },
  wire: {
    binary: false,
    encoder: () => ({ encode: JSON.stringify }),
    decoder: () => ({ decode: () => [] }),
    exitMs: 0,
  },
  clock: { moveMs: 1000, firstMoveMs: 1000, late: 'discard' },
  tickMs: 100,
  bots: { idle: stroller, random: stroller, strong: stroller },
};
const raced = await playMatch(race, [{ move: () => 2 }, stroller.create()], { map: { name: 'Short', text: '3' } });
assert.deepEqual([raced.result.turns, raced.result.seats.map(({ score }) => score)], [3, [6, 3]]);

console.log('Every export works.');
