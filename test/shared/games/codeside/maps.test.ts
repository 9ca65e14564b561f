import { expect, test } from 'vitest';
import { settleTerms } from '../../../../server/games/maps.ts';
import { startGame } from '../../../../shared/game/setup.ts';
import { codeside } from '../../../../shared/games/codeside/index.ts';
import { readArena, writeArena } from '../../../../shared/games/codeside/levels/text.ts';
import { DEFAULT_PROPERTIES } from '../../../../shared/games/codeside/properties.ts';
import { HALL, play, startOn } from './support.ts';

const starts = (world) => world.units.map(({ seat, x, y }) => [seat, x, y]);

test.each([
  ['Round1', 'Simple', 2],
  ['Round2', 'Simple', 4],
  ['Finals', 'Complex', 4],
])('%s is played on %s by %i units', (preset, map, units) => {
  const terms = settleTerms(codeside, { seed: 7, options: { preset } });
  expect([terms.map.name, startGame(codeside, terms).units.length]).toEqual([map, units]);
});

test('P comes before the digits, and the seats take the spawn points in turn', () => {
  expect(starts(startOn('2.1P\nP...', { teamSize: 2 })).join(' ')).toBe('0,3.5,1 1,0.5,0 0,2.5,1 1,0.5,1');
});

test('a level as people save it reads like a clean one', () => {
  const saved = `\ufeff${HALL.replaceAll('\n', ' \r\n')}\r\n\r\n`;
  expect(codeside.sight(startOn(saved), 0)).toEqual(codeside.sight(startOn(HALL), 0));
});

test('levels on which the original hangs or aborts play', () => {
  for (const text of ['12', '#1.2#\n##', 'generator EmptyBox 5 4']) {
    const world = startOn(text);
    play(world, 100, { 3: { velocity: -10 } });
    expect(world.turn).toBe(100);
  }
});

test('an arena that is written out reads back, with spawn points that no mark can express', () => {
  const arena = {
    level: startOn(HALL).level,
    spawns: [
      { x: 2.5, y: 1 },
      { x: 3.25, y: 1.5 },
      { x: 4.5, y: 1 },
    ],
  };
  const lines = writeArena(arena).split('\n');
  expect(readArena(lines.map((text, number) => ({ text, number })))).toEqual(arena);
});

test.each([
  ['', /there is no level here/],
  ['#1#\n#2 #', /line 2, column 3: " " is no tile/],
  ['#1#', /1 spawn point for 2 units/],
  ['12\nspawn 1', /line 2: write a spawn point/],
  ['.'.repeat(201), /line 1: 201 tiles/],
  ['generator Hard', /the generators are/],
  ['generator EmptyBox 2 9', /from 3 to 200/],
  ['generator Simple\n###', /line 2: a map that names a generator/],
])('the level %j is refused', (text, reason) => {
  expect(() => startOn(text)).toThrow(reason);
});

test.each([
  [HALL, /2 spawn points/],
  [HALL.replace('#.1', '..1'), /border is open at \(0, 1\)/],
  ['####\n#12#\n####', /inside a wall.*no weapons/],
])('a flaw is named', (text, flaw) => {
  expect(codeside.maps.flaws(codeside.maps.read(text)).join()).toMatch(flaw);
});

test('custom properties lie over the preset, and the other options over them', () => {
  const properties = '{"team_size": 3, "max_tick_count": 9, "unit_size": {"y": 1}}';
  const changed = { ...DEFAULT_PROPERTIES, team_size: 3, max_tick_count: 50, unit_size: { x: 0.9, y: 1 } };
  expect(startOn('generator Simple', { preset: 'Round2', ticks: 50, properties }).properties).toEqual(changed);
});

test.each([
  ['{', /not valid JSON/],
  ['[]', /expected object/],
  ['{"kill_scor": 1}', /kill_scor/],
  ['{"ticks_per_second": 0}', /ticks_per_second/],
  ['{"weapon_params": {"Pistol": {"magazine_size": 0}}}', /weapon_params.Pistol.magazine_size/],
  ['{"max_tick_count": 1000000, "updates_per_tick": 1000}', /lower one of them/],
])('the properties %s are refused', (properties, reason) => {
  expect(() => startOn(HALL, { properties })).toThrow(reason);
});
