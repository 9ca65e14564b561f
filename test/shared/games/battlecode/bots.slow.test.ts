import { expect, test } from 'vitest';
import { battlecode } from '../../../../shared/games/battlecode/index.ts';
import { playOut, shippedMaps } from '../../../support/games.ts';
import { mapText } from './position.ts';

test.each(shippedMaps(battlecode).map((map) => [map.name, map]))(
  'on %s, strong beats random from either side, and neither raises an alert',

  (_name, map) => {
    const play = (bots) => battlecode.outcome(playOut(battlecode, { map, seed: 1n }, bots));
    expect(play(['strong', 'random'])).toMatchObject({ winner: 0, alerts: [0, 0] });
    expect(play(['random', 'strong'])).toMatchObject({ winner: 1, alerts: [0, 0] });
  },
);

function strongAgainstIdle(row) {
  const rows = ['A', '.', '.', '.', '.', '.'].map((corner, y) => corner + row + (y === 5 ? 'B' : '.'));
  return playOut(battlecode, { map: { name: 'lane', text: mapText(rows) }, seed: 1n }, ['strong', 'idle']);
}

test('strong builds an economy, and clears its way through mines', () => {
  const world = strongAgainstIdle('..@.@...oooooo.........');
  expect(battlecode.outcome(world)).toMatchObject({ winner: 0, reason: 'enemy HQ destroyed' });
  expect(world.teams[0].encampments).toBeGreaterThan(0);
  expect(world.teams[0].research.DEFUSION).toBe(25);
});

test('strong turns to the nuke when it cannot get at the enemy', () => {
  expect(battlecode.outcome(strongAgainstIdle('..........#....'))).toMatchObject({ winner: 0, reason: 'nuke' });
});
