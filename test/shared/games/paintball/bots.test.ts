import { spawn } from 'node:child_process';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { createBrain, startGame } from '../../../../shared/game/setup.ts';
import { judge } from '../../../../shared/games/paintball/bots/aim.ts';
import { Memory } from '../../../../shared/games/paintball/bots/memory.ts';
import { paintball } from '../../../../shared/games/paintball/index.ts';
import { playOut, root, shippedMaps } from '../../../support/games.ts';
import { blue, position, red } from './position.ts';

const maps = shippedMaps(paintball);
const outcomeOf = (map, seed, bots) => paintball.outcome(playOut(paintball, { map, seed }, bots));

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
  test.each(maps)('beats random from both sides of $name, and neither raises an alert', (map) => {
    expect(outcomeOf(map, 1n, ['strong', 'random'])).toMatchObject({ winner: 0, alerts: [0, 0] });
    expect(outcomeOf(map, 2n, ['random', 'strong'])).toMatchObject({ winner: 1, alerts: [0, 0] });
  });

  test.each(maps.filter(({ name }) => /Citadel|Orchard/.test(name)))(
    'finds a team that never leaves its corner of $name',
    (map) => {
      expect(outcomeOf(map, 7n, ['strong', 'idle']).scores[0]).toBeGreaterThan(5000);
    },
  );

  test('beats the starter kit', async () => {
    const kit = spawn(process.execPath, [join(root, 'kits/paintball/javascript/main.mjs')], {
      stdio: ['pipe', 'pipe', 'ignore'],
    });
    onTestFinished(() => void kit.kill());
    const [encoder, decoder] = [paintball.wire.encoder(1), paintball.wire.decoder(1)];
    const field = startGame(paintball, { map: maps[0], seed: 1n });
    const brain = createBrain(paintball, 'strong', 0, 1n);
    kit.stdin.write(encoder.encode(paintball.sight(field, 1)));
    for await (const bytes of kit.stdout) {
      for (const move of decoder.decode(bytes)) {
        paintball.step(field, [brain.move(paintball.sight(field, 0)), move]);
        if (field.turn < field.turns) kit.stdin.write(encoder.encode(paintball.sight(field, 1)));
        else kit.stdin.end(paintball.wire.farewell);
      }
    }
    expect(field.turn).toBe(150);
    expect(paintball.outcome(field)).toMatchObject({ winner: 0, alerts: [0, 0] });
  });

  test('against itself, uses the whole game and plays each seed differently', () => {
    const kinds = new Set();
    const note = ({ events }) => events.incidents.map(({ kind }) => kinds.add(kind));
    const games = [1n, 2n, 3n].map((seed) => playOut(paintball, { map: maps[1], seed }, ['strong', 'strong'], note));
    expect([...kinds]).toEqual(expect.arrayContaining(['burst', 'bounce', 'splatter', 'shield', 'plant', 'pickup']));
    expect(new Set(games.map(({ scores }) => scores.join())).size).toBe(3);
  });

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

test('random roams, scores and seldom hits its own team', () => {
  const hits = [];
  const note = ({ events }) =>
    hits.push(...events.incidents.filter(({ kind }) => /friendly|burst|bounce|splatter/.test(kind)));
  const games = maps.map((map) => playOut(paintball, { map, seed: 1n }, ['random', 'random'], note));
  expect(Math.min(...games.flatMap(({ scores }) => scores))).toBeGreaterThan(0);
  expect(hits.filter(({ kind }) => kind === 'friendly').length).toBeLessThan(hits.length / 10);
});
