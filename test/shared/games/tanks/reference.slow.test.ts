import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { readMap } from '../../../../shared/game/setup.ts';
import { causesOf, inFlames } from '../../../../shared/games/tanks/battle.ts';
import { tanks } from '../../../../shared/games/tanks/index.ts';
import { mapFile, reference, referenceFolder } from '../../../support/games.ts';

function asRecorded(battle) {
  const { winner } = tanks.outcome(battle);
  return {
    tanks: battle.tanks.map((tank) => ({
      x: tank.x,
      y: tank.y,
      fired: Number(tank.fired),
      in_flames: Number(inFlames(tank)),
      hit: causesOf(tank).join(' '),
    })),
    missiles: battle.missiles.map((missile) => ({
      tank: missile.owner,
      head: [missile.headX, missile.headY],
      tail: [missile.tailX, missile.tailY],
      dir: missile.direction,
      in_flames: Number(missile.inFlames),
    })),
    board: battle.squares.join(''),
    winner: tanks.toMove(battle).length > 0 ? 'none' : winner === null ? 'draw' : `tank${winner}`,
  };
}

describe.skipIf(!referenceFolder)('the original engine (skipped unless RINGSIDE_REFERENCE is set)', () => {
  test.each([
    ['edge-cases.jsonl', 32],
    ['random-games.jsonl', 140],
  ])('%s: all %i games agree round for round', (file, count) => {
    const lines = readFileSync(reference('tanks', file), 'utf8').trim().split('\n');
    expect(lines).toHaveLength(count);
    for (const line of lines) {
      const { name, width, height, board, start, rounds } = JSON.parse(line);
      const map = { width, height, squares: [...board], starts: start.map(([x, y]) => ({ x, y })) };
      const battle = tanks.start({ map, options: { swapStarts: false }, seed: 0n, rulesVersion: 1 });
      for (const { joysticks, after } of rounds) {
        const moves = joysticks.map((joystick) => tanks.notation.read([...joystick].join(' ')));
        tanks.step(battle, moves);
        // After a wall crash the original leaves the previous round's value here.
        for (const tank of after.tanks) if (tank.hit.includes('wall')) tank.fired = 0;
        expect(asRecorded(battle), `${name}, round ${battle.turn}`).toEqual(after);
      }
    }
  });

  const original = (number) => mapFile(reference('tanks', 'boards-original', `board${number}.txt`));

  test.each([0, 1, 3, 4, 5, 6, 7])('original board %i loads without flaws', (number) => {
    const file = original(number);
    const map = readMap(tanks, file);
    expect(map.squares.join('')).toBe(file.text.replace(/\s/g, '').replace(/[tf]/g, '.'));
    expect(tanks.maps.flaws(map)).toEqual([]);
  });

  test('original board 2, with five starts, is refused', () => {
    expect(() => readMap(tanks, original(2))).toThrow('board2, line 7, column 8: a third start');
  });

  test("the later edition's boards are refused while they hold coins or poison, and load without", () => {
    const folder = reference('tanks', 'boards-later-edition');
    const files = readdirSync(folder).map((name) => mapFile(`${folder}/${name}`));
    expect(files).toHaveLength(7);
    for (const { name, text } of files) {
      if (/[$p]/.test(text)) expect(() => readMap(tanks, { name, text })).toThrow('later edition');
      expect(readMap(tanks, { name, text: text.replace(/[$p]/g, '.') }).starts).toHaveLength(2);
    }
  });
});
