import { matchMaker } from '@colyseus/core';
import { beforeAll, describe, expect, test } from 'vitest';
import { CheerCounter } from '../../../server/broadcast/cheer-counter.ts';
import { GameEncoder } from '../../../server/broadcast/game-encoder.ts';
import { exitsOf } from '../../../server/broadcast/troubles.ts';
import { findGame } from '../../../shared/games/index.ts';
import { shippedMaps } from '../../support/games.ts';

describe('a recorded game on air', () => {
  const game = findGame('paintball');
  const move = game.notation.write(game.bots.idle.create(0).move());
  /** Seat 1 is late in turn 3, moves again, is late in turn 6, and has crashed by turn 7. */
  const replay = {
    map: shippedMaps(game)[0],
    seed: '1',
    rulesVersion: 1,
    options: { turns: 300 },
    moves: Array.from({ length: 300 }, (_, at) => [move, at === 2 || at >= 5 ? null : move]).flat(),
    result: {
      seats: [
        { verdict: 'ok', skipped: 0 },
        { verdict: 'crashed', skipped: 2 },
      ],
    },
  };
  const shownTo = (turn, view = 'all') => {
    const encoder = new GameEncoder(game, replay, 0, view, exitsOf(game, replay));
    encoder.advance(turn, replay.moves.length);
    return encoder;
  };

  test('announces a missed move and a crash when each is shown, and no sooner', () => {
    expect(
      [2, 3, 5, 6, 7, 20].map((turn) => shownTo(turn).troubles?.map(({ turn, cause }) => `${cause} ${turn}`)),
    ).toEqual([undefined, ['late 3'], ['late 3'], ['late 6'], ['crashed 7'], ['crashed 7']]);
  });

  test('gives a late viewer a bounded graph of the turns shown, and none in the fog', () => {
    expect(shownTo(3).chances.map(([turn]) => turn)).toEqual([0, 1, 2, 3]);
    const turns = shownTo(250).chances.map(([turn]) => turn);
    expect([turns.length, turns[0], turns.at(-1)]).toEqual([63, 0, 248]);
    expect([shownTo(3, 0).chances, shownTo(3, 'public').chances]).toEqual([undefined, undefined]);
  });
});

describe('cheers', () => {
  beforeAll(() => matchMaker.setup());
  const pairing = (id) => ({ kind: 'pairing', series: { id, names: ['A', 'B'] } });

  test('a viewer has one reaction in a count and one pick, which must be for the series on air', () => {
    const counter = new CheerCounter('one');
    const [ann, bob] = [{}, {}];
    counter.follow(pairing('final'));
    for (const reaction of ['boo', { fire: 9 }, 'fire', 'fire', 'wow']) counter.react(ann, reaction);
    for (const side of [0, 1, 2, -1, '0']) counter.pick(ann, { series: 'final', side });
    for (const message of [null, 1, { series: 'semi', side: 0 }]) counter.pick(bob, message);
    expect(counter.count()).toEqual({ reactions: { fire: 1 }, series: 'final', picks: [0, 1] });
    expect([counter.count(), counter.standing()]).toEqual([
      undefined,
      { reactions: {}, series: 'final', picks: [0, 1] },
    ]);

    counter.follow({ ...pairing('final'), kind: 'game', seriesWinner: 0 });
    counter.pick(bob, { series: 'final', side: 0 });
    expect(counter.count()).toBeUndefined();
    counter.leave(ann);
    expect(counter.count().picks).toEqual([0, 0]);
  });

  test("servers add up each other's, and count a reaction once", () => {
    const counters = [new CheerCounter('two'), new CheerCounter('two')];
    for (const [side, counter] of counters.entries()) {
      counter.follow(pairing('final'));
      counter.pick({}, { series: 'final', side });
      counter.react({}, 'love');
    }
    counters[0].count();
    expect(counters[1].count()).toEqual({ reactions: { love: 2 }, series: 'final', picks: [1, 1] });
    expect(counters[0].count()).toEqual({ reactions: { love: 1 }, series: 'final', picks: [1, 1] });
    expect(counters.map((counter) => counter.count())).toEqual([undefined, undefined]);
  });
});
