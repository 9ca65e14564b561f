import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { readMap, startGame } from '../../../../shared/game/setup.ts';
import { pacghost } from '../../../../shared/games/pacghost/index.ts';
import { mapFile, playOut, reference, referenceFolder } from '../../../support/games.ts';
import { bombAt, reply, stateText, where } from './support.ts';

describe.skipIf(!referenceFolder)('the original engine (skipped unless RINGSIDE_REFERENCE is set)', () => {
  const board = () => mapFile(reference('pacghost', 'board1.txt'));

  test('its game of 200 turns replays byte for byte', () => {
    const recorded = readFileSync(reference('pacghost', 'reference-game.txt'), 'latin1');
    const map = mapFile(reference('pacghost', 'reference-game-start.txt'));
    const maze = startGame(pacghost, { map, seed: 0n, options: { original: true, turns: 200 } });
    const halves = recorded.split(/^(?=> player|= )/m);
    for (const recordedHalf of halves.slice(0, -1)) {
      const [seat] = pacghost.toMove(maze);
      const line = recordedHalf.match(/^< (.*)$/m)[1];
      expect(`> player ${seat}\n${stateText(maze, seat)}< ${line}\n`).toBe(recordedHalf);
      reply(maze, line);
    }
    expect([halves.length, pacghost.toMove(maze), maze.alertCounts]).toEqual([401, [], [0, 0]]);
    expect(`= ${maze.scores.join(' ')}\n`).toBe(halves.at(-1));
  });

  test('its board has no flaw', () => {
    expect(pacghost.maps.flaws(readMap(pacghost, board()))).toEqual([]);
  });

  test("the manual's example reply does what it did there", () => {
    const thirdGhosts = new Set();
    for (let seed = 0n; seed < 12n; seed++) {
      const maze = startGame(pacghost, { map: board(), seed });
      reply(maze, 'L R D F L Y N Y');
      const places = ['pac1', 'pac2', 'ghost1', 'ghost2'].map((role) => where(maze, `yellow ${role}`));
      expect(places).toEqual(['19 1', '1 19', '18 19', '19 20']);
      expect([bombAt(maze, '16 17'), bombAt(maze, '22 20')]).toEqual([8, 8]);
      thirdGhosts.add(where(maze, 'yellow ghost3'));
    }
    expect(thirdGhosts).toEqual(new Set(['21 20', '20 19']));
  });

  test("on its board, strong's ghosts bomb their way out of the pen", () => {
    const maze = playOut(pacghost, { map: board(), seed: 1n, options: { turns: 80 } }, ['strong', 'idle']);
    expect(maze.frozen.filter((id) => id === 5 || id === 6)).not.toEqual([]);
  });
});
