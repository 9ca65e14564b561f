import { describe, expect, test } from 'vitest';
import { createBrain } from '../../../../shared/game/setup.ts';
import { judge } from '../../../../shared/games/paintball/bots/aim.ts';
import { Memory } from '../../../../shared/games/paintball/bots/memory.ts';
import { paintball } from '../../../../shared/games/paintball/index.ts';
import { blue, position, red } from './position.ts';

/** `strong` plays Red for some rounds. `script` gives Blue's commands, in its own frame. */
function drill(setup, rounds, script = () => 'idle idle idle idle') {
  const field = position(setup);
  const brain = createBrain(paintball, 'strong', 0, 1n);
  for (let round = 0; round < rounds; round++) {
    paintball.step(field, [brain.move(paintball.sight(field, 0)), paintball.notation.read(script(field))]);
  }
  return field;
}

describe('strong', () => {
  test('aims beyond a standing enemy, so that the ball bursts', () => {
    expect(drill({ red: ['15 15'], blue: ['19 20'] }, 1).scores).toEqual([30, 0]);
  });

  test('expects no splatter from a ball that hits one of a huddle', () => {
    const worthOfLob = (enemies) => {
      const field = position({ red: ['15 15'], blue: enemies });
      const memory = new Memory(0);
      memory.observe(paintball.sight(field, 0));
      const forecasts = memory.enemies.map(({ child }) => [{ chance: 1, child, path: [] }]);
      return judge(memory, red(field), { x: 15, y: 20 }, forecasts).worth;
    };
    expect(worthOfLob(['14 19', '16 19'])).toBe(32);
    expect(worthOfLob(['14 19', '16 19', '15 20'])).toBe(worthOfLob(['15 20']));
  });

  test('lobs a ball onto a crouching enemy', () => {
    expect(drill({ red: ['15 15'], blue: ['19 20 crouching'], turns: 10 }, 1).scores).toEqual([20, 0]);
  });

  test('leads an enemy that keeps running across its front', () => {
    const run = (field) => `move ${30 - blue(field).x - 3} ${30 - blue(field).y} idle idle idle`;
    const field = drill({ red: ['15 8'], blue: ['3 19'], cells: { '10 21': 'R', '20 21': 'R' }, turns: 8 }, 6, run);
    expect(field.scores[0]).toBeGreaterThanOrEqual(90);
  });

  test('does not shoot at a raised shield', () => {
    expect(drill({ red: ['15 15'], blue: ['15 20 defending'] }, 10).scores).toEqual([0, 0]);
  });

  test('raises its own shield when it has nothing to fire', () => {
    expect(red(drill({ red: ['15 15 shield balls=0'], blue: ['15 20'] }, 1)).defending).toBe(true);
  });

  test('walks round a wall to an adapter', () => {
    const wall = Object.fromEntries([12, 13, 14, 15, 16, 17, 18].map((y) => [`17 ${y}`, 'W']));
    expect(red(drill({ red: ['15 15'], cells: { ...wall, '19 15': 'A' } }, 6)).launcher).toBe('rapid');
  });
});
