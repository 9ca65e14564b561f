import { spawn } from 'node:child_process';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { createBrain, startGame } from '../../../../shared/game/setup.ts';
import { paintball } from '../../../../shared/games/paintball/index.ts';
import { scratch } from '../../../support/cli.ts';
import { playOut, shippedMaps } from '../../../support/games.ts';
import { kit as kitOf } from '../../../support/kits.ts';

const maps = shippedMaps(paintball);
const outcomeOf = (map, seed, bots) => paintball.outcome(playOut(paintball, { map, seed }, bots));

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
    const kit = spawn(process.execPath, [join(scratch(kitOf('paintball', 'javascript')), 'main.mjs')], {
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
});

test('random roams, scores and seldom hits its own team', () => {
  const hits = [];
  const note = ({ events }) =>
    hits.push(...events.incidents.filter(({ kind }) => /friendly|burst|bounce|splatter/.test(kind)));
  const games = maps.map((map) => playOut(paintball, { map, seed: 1n }, ['random', 'random'], note));
  expect(Math.min(...games.flatMap(({ scores }) => scores))).toBeGreaterThan(0);
  expect(hits.filter(({ kind }) => kind === 'friendly').length).toBeLessThan(hits.length / 10);
});
