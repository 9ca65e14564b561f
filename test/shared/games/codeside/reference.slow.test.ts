import { readdirSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { createBrain, startGame } from '../../../../shared/game/setup.ts';
import { codeside } from '../../../../shared/games/codeside/index.ts';
import { PRESETS } from '../../../../shared/games/codeside/options.ts';
import { readOriginalReplay, writeOriginalTick } from '../../../../shared/games/codeside/original-replay.ts';
import { mapFile, reference, referenceFolder } from '../../../support/games.ts';
import { difference, lootOf, movesOf, spellEvents, spellGame, spellState, traceLines, unpacked } from './original.ts';

const filesIn = (folder, pattern) =>
  referenceFolder ? readdirSync(reference('codeside', folder)).filter((file) => pattern.test(file)) : [];

function seeded(seed, preset, options = {}) {
  const map = { name: preset, text: `generator ${PRESETS[preset].map}` };
  return startGame(codeside, { map, seed: BigInt(seed), options: { preset, ...options } });
}

function startOf({ start, seed, options_preset, level_text, game }) {
  if (start === 'seed') return seeded(seed, options_preset);
  const options = { properties: JSON.stringify(game.properties) };
  const world = startGame(codeside, { map: { name: 'trace', text: level_text }, seed: 0n, options });
  world.loot = lootOf(game);
  return world;
}

describe.skipIf(!referenceFolder)('against the original (needs RINGSIDE_REFERENCE)', () => {
  test('all 99 seeded starts agree exactly', () => {
    const starts = traceLines('initial-states.jsonl.gz');
    expect(starts).toHaveLength(99);
    for (const { seed, options_preset, game } of starts) {
      expect(difference(spellGame(seeded(seed, options_preset)), game, 0), seed).toBeUndefined();
    }
  });

  test.each(filesIn('traces', /^\d/))('%s agrees in every state and event', (file) => {
    const [heading, ...ticks] = traceLines(file);
    const tolerance = Number.parseInt(file, 10) <= 5 ? 0 : 1e-9;
    const world = startOf(heading);
    expect(difference(spellGame(world), heading.game, 0)).toBeUndefined();
    for (const { actions, ...expected } of ticks) {
      codeside.step(world, movesOf(actions));
      const finished = codeside.toMove(world).length === 0;
      const actual = { state: spellState(world), events: spellEvents(world.events), finished };
      expect(difference(actual, expected, tolerance), `tick ${world.turn}`).toBeUndefined();
    }
  });

  test("quickstart plays the original's game", () => {
    const [heading, ...ticks] = traceLines('13-round1-quickstart.jsonl.gz');
    const world = startOf(heading);
    const brains = [0, 1].map((seat) => createBrain(codeside, 'quickstart', seat, 0n));
    for (const { actions } of ticks) {
      const moves = brains.map((brain) => brain.move(world));
      expect(difference(moves.flat(), movesOf(actions)[0], 1e-9)).toBeUndefined();
      codeside.step(world, moves);
    }
  });

  test.each(filesIn('levels', /txt$/))('the level %s plays', (file) => {
    const world = startGame(codeside, { map: mapFile(reference('codeside', 'levels', file)), seed: 1n });
    codeside.step(world, [null, null]);
    expect([world.level.width, world.level.height, world.units.length]).toEqual([40, 30, 2]);
  });

  test.each(filesIn('replays', /rep\.gz$/))('the recorded game %s is read, and written back', (file) => {
    const sights = readOriginalReplay(unpacked('replays', file));
    expect(sights.map(({ turn }) => turn)).toEqual([...sights.keys()]);
    const again = readOriginalReplay(Buffer.concat(sights.map(writeOriginalTick)));
    expect(JSON.stringify(again.map(spellState))).toBe(JSON.stringify(sights.map(spellState)));
  });

  test('a recorded game starts as its seed does, and ends with its results', () => {
    const sights = readOriginalReplay(unpacked('replays', 'silentnox-1e8b207.rep.gz'));
    const world = seeded('8132139429060652789', 'Round1', { teamSize: sights[0].properties.team_size });
    expect(difference(spellGame(world), spellGame(sights[0]), 0)).toBeUndefined();
    expect(sights.at(-1).scores).toEqual([0, 1100]);
  });
});
