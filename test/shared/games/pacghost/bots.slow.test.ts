import { expect, test } from 'vitest';
import { isWorthEating } from '../../../../shared/games/pacghost/cell.ts';
import { pacghost } from '../../../../shared/games/pacghost/index.ts';
import { playOut, shippedMaps } from '../../../support/games.ts';

test.each(shippedMaps(pacghost))(
  'on $name, strong beats random from either seat, and neither raises an alert',
  (map) => {
    for (const seat of [0, 1]) {
      const bots = seat === 0 ? ['strong', 'random'] : ['random', 'strong'];
      const maze = playOut(pacghost, { map, seed: BigInt(seat), options: { turns: 200 } }, bots);
      expect(pacghost.outcome(maze)).toMatchObject({ winner: seat, alerts: [0, 0] });
    }
  },
);

test("strong's ghosts open a vault once its Pacs have eaten all else", () => {
  const vaults = shippedMaps(pacghost).find(({ name }) => name === 'Vaults');
  const maze = playOut(pacghost, { map: vaults, seed: 0n, options: { turns: 900 } }, ['strong', 'idle']);
  expect(maze.cells.filter(isWorthEating)).toEqual([]);
});
