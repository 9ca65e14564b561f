import { describe, expect, test } from 'vitest';
import { exchange as battlecode } from '../../../client/games/battlecode/exchange.ts';
import { exchange as codeside } from '../../../client/games/codeside/exchange.ts';
import { exchange as pacghost } from '../../../client/games/pacghost/exchange.ts';
import { exchange as paintball } from '../../../client/games/paintball/exchange.ts';
import { exchange as tanks } from '../../../client/games/tanks/exchange.ts';
import { renamer } from '../../../client/pages/broadcast/renamer.ts';
import { Story } from '../../../client/viewer/story.ts';
import { createBrain, startGame } from '../../../shared/game/setup.ts';
import { findGame } from '../../../shared/games/index.ts';
import { shippedMaps } from '../../support/games.ts';

describe.each([
  ['paintball', paintball, { turns: 30 }, 30],
  ['pacghost', pacghost, { turns: 60 }, 60],
  ['tanks', tanks, {}, undefined],
  ['codeside', codeside, {}, 3600],
  ['battlecode', battlecode, {}, 2000],
])('%s', (id, exchange, options, lastTurn) => {
  const game = findGame(id);
  const state = startGame(game, { map: shippedMaps(game)[0], seed: 2n, options });
  const brains = ['random', 'strong'].map((bot, seat) => createBrain(game, bot, seat, 2n));
  const sights = [game.sight(state, 'all')];
  for (let movers = game.toMove(state); movers.length > 0; movers = game.toMove(state)) {
    game.step(
      state,
      brains.map((brain, seat) => (movers.includes(seat) ? brain.move(game.sight(state, seat)) : null)),
    );
    if (game.turn(state) > sights.at(-1).turn) sights.push(game.sight(state, 'all'));
  }

  test('the chances start level, add up to 1, favour the winner late on, and end as the game did', () => {
    const series = sights.map((sight) => game.chances(sight));
    const { winner } = game.outcome(state);
    expect(series[0][0]).toBeCloseTo(0.5, 1);
    for (const [first, second] of series.slice(0, -1))
      expect([first > 0, second > 0, first + second]).toEqual([true, true, 1]);
    expect(series.at(-2)[winner]).toBeGreaterThan(0.5);
    expect(series.at(-1)[winner]).toBe(1);
    expect(game.lastTurn?.(game.sight(state, 'public'))).toBe(lastTurn);
  });

  test('a sight with its seats exchanged tells the same story the other way round', () => {
    const seatsIn = (sight) => game.narrate(sight).map(({ seat }) => seat);
    for (const sight of sights.filter((_, at) => at % Math.ceil(sights.length / 40) === 0)) {
      expect(exchange(exchange(sight))).toEqual(sight);
      expect(game.chances(exchange(sight))[1]).toBeCloseTo(game.chances(sight)[0], 6);
      expect(seatsIn(exchange(sight)).sort()).toEqual(
        seatsIn(sight)
          .map((seat) => 1 - seat)
          .sort(),
      );
    }
  });

  test('the story up to a turn is the same whether or not later turns have come', () => {
    const half = sights.length >> 1;
    const [whole, partial] = [sights, sights.slice(0, half + 1)].map((known) => {
      const story = new Story(game, undefined);
      for (const sight of known) story.add(sight);
      return story;
    });
    expect([whole.history(half), whole.keyMoments(half, [])]).toEqual([
      partial.history(half),
      partial.keyMoments(half, []),
    ]);
    expect(whole.keyMoments(sights.length - 1, []).length).toBeGreaterThan(0);
  });
});

test.for([
  ['Red 3 is hit (+20)', "Blue $& Co's player is hit (+20)"],
  ['Team B Pac 1 powers up', "Pythons' Pac powers up"],
  ["Team B's HQ falls to Red", "Pythons' HQ falls to Blue $& Co"],
  ['Reddish (X) 2', "Reddish Ann's player"],
])('the ticker says "%s" with the names of the teams', ([text, wanted]) => {
  const teams = { Red: 'Blue $& Co', Blue: 'Red', 'Team B': 'Pythons', '(X)': 'Ann' };
  expect(renamer(new Map(Object.entries(teams)), 'player')(text)).toBe(wanted);
});
