import { expect, test } from 'vitest';
import { tanks } from '../../../../shared/games/tanks/index.ts';
import { playOut, shippedMaps } from '../../../support/games.ts';

const GAMES_PER_MAP = 8;
const maps = shippedMaps(tanks);
const wins = new Map();

/** Each map's games are played once, whichever test asks first, so that no one test has to play them all. */
function winsOn(map) {
  const strongWins = (game) => {
    const seat = game % 2;
    const bots = seat === 0 ? ['strong', 'random'] : ['random', 'strong'];
    return tanks.outcome(playOut(tanks, { map, seed: BigInt(game >> 1) }, bots)).winner === seat;
  };
  if (!wins.has(map)) wins.set(map, [...Array(GAMES_PER_MAP).keys()].filter(strongWins).length);
  return wins.get(map);
}

test.each(maps)('on $name, strong wins most games against random', (map) => {
  expect(winsOn(map)).toBeGreaterThan(GAMES_PER_MAP / 2);
});

test('strong wins at least 95% against random, over all maps and both seats', () => {
  const won = maps.reduce((sum, map) => sum + winsOn(map), 0);
  expect(won / (GAMES_PER_MAP * maps.length)).toBeGreaterThanOrEqual(0.95);
});
