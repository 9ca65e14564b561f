import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { loadConfig } from '../../../../../server/cli/originals/codeside/config.ts';
import { startGame } from '../../../../../shared/game/setup.ts';
import { codeside } from '../../../../../shared/games/codeside/index.ts';
import { HALL } from '../../../../shared/games/codeside/support.ts';
import { scratch } from '../../../../support/cli.ts';
import { reference, referenceFolder } from '../../../../support/games.ts';

const players = ['Quickstart', { Empty: null }];
const custom = (level, properties) => ({ options_preset: { Custom: { level, properties } }, players });

function load(config, files = {}) {
  const content = config.constructor === Object ? JSON.stringify(config) : config;
  return loadConfig(join(scratch({ ...files, 'config.json': content }), 'config.json'));
}

test('a seed keeps all its digits, in a file from Windows too', () => {
  const text =
    '\ufeff{"seed": 18446744073709551615,\r\n"options_preset": "Finals", "players": ["Keyboard", "Quickstart"]}';
  expect(load(Buffer.from(text, 'utf16le')).terms).toMatchObject({ seed: 2n ** 64n - 1n, map: { name: 'Complex' } });
});

test('names are read in any letter case, and comments and loose commas are passed over', () => {
  const text = '{ // practice\n"options_preset": "finals", "players": ["quickstart", { "TCP": { "port": 1 } },] }';
  expect(load(text)).toMatchObject({
    terms: { map: { name: 'Complex' } },
    players: [{ kind: 'Quickstart' }, { kind: 'Tcp' }],
  });
});

test('every kind of level is read, and unknown keys are ignored', () => {
  const tiles = [
    ['Wall', 'Empty'],
    ['Wall', 'Ladder'],
    ['Wall', 'Empty'],
  ];
  const ready = {
    level: { tiles },
    spawn_points: [
      { x: 0.5, y: 1 },
      { x: 1.75, y: 1 },
    ],
  };
  const levels = [
    'Simple',
    { EmptyBox: { width: 9, height: 5 } },
    { Ready: ready },
    { LoadFrom: { path: 'levels\\hall.txt' } },
  ];
  const worlds = levels.map((level) => {
    const { terms } = load({ ...custom(level, { kill_score: 5, note: 1 }), note: 2 }, { 'levels/hall.txt': HALL });
    return startGame(codeside, terms);
  });
  const found = worlds.map(({ level, units, properties }) => [level.width, units[1].x, properties.kill_score].join());
  expect(found).toEqual(['40,38.5,5', '9,7.5,5', '3,1.75,5', '20,17.5,5']);
});

test.each([
  [/config.json: it is not valid JSON/, '{"players":'],
  [/options_preset: it must be "Round1"/, { options_preset: 'Round3', players }],
  [/players: a game needs exactly two/, { options_preset: 'Round1', players: ['Quickstart'] }],
  [/player 2: port/, { options_preset: 'Round1', players: ['Quickstart', { Tcp: {} }] }],
  [/none.txt: there is no such file/, custom({ LoadFrom: { path: 'none.txt' } })],
  [/properties: team_size/, custom('Simple', { team_size: 0 })],
  [/4 spawn points for 6 units/, custom('Complex', { team_size: 3 })],
])('refused: %s', (reason, config) => {
  expect(() => load(config)).toThrow(reason);
});

describe.skipIf(!referenceFolder)("the contestants' files (needs RINGSIDE_REFERENCE)", () => {
  test('all eleven configs are read', () => {
    const level = readFileSync(reference('codeside', 'levels', 'karloid-level_t.txt'));
    const configs = readdirSync(reference('codeside', 'configs')).map((file) =>
      load(readFileSync(reference('codeside', 'configs', file)), { 'levels/level_t.txt': level }),
    );
    expect(configs.map(({ terms }) => startGame(codeside, terms).level.width)).toEqual(Array(11).fill(40));
  });
});
