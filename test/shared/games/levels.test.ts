import { describe, expect, test } from 'vitest';
import { TOP_LEVEL } from '../../../shared/game/levels.ts';
import { SEATS } from '../../../shared/game/seats.ts';
import { createBrain, startGame } from '../../../shared/game/setup.ts';
import { allGames } from '../../../shared/games/index.ts';
import { shippedMaps } from '../../support/games.ts';

const LEVELS = Array.from({ length: TOP_LEVEL }, (_, at) => `level${at + 1}`);
/** Every level is played three times in every game, so only the opening is affordable. */
const TURNS = { paintball: 20, tanks: 5, pacghost: 50, codeside: 100, battlecode: 100 };

/** The first turns of a bot against level 1: the bot's moves as text, and the state that they lead to. */
function opening(game, bot, seat, seed) {
  const state = startGame(game, { map: shippedMaps(game)[0], seed });
  const brains = SEATS.map((at) => createBrain(game, at === seat ? bot : 'level1', at, seed));
  const played = [];
  while (game.toMove(state).length > 0 && game.turn(state) < TURNS[game.id]) {
    const moves = brains.map((brain, at) =>
      game.toMove(state).includes(at) ? brain.move(game.sight(state, at)) : null,
    );
    if (moves[seat] !== null) played.push(game.notation.write(moves[seat]));
    game.step(state, moves);
  }
  return { played, state };
}

describe.each(allGames.map((game) => [game.id, game]))('%s', (_id, game) => {
  test.each(LEVELS.map((bot, at) => [bot, at % 2]))('%s acts, breaks no rule, and repeats itself', (bot, seat) => {
    const { played, state } = opening(game, bot, seat, 3n);
    expect(game.digest(state)).not.toBe(game.digest(opening(game, 'idle', seat, 3n).state));
    expect(game.outcome(state).alerts[seat]).toBe(0);
    expect(opening(game, bot, seat, 3n).played).toEqual(played);
  });
});
