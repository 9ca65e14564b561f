import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Random } from '../../../../shared/game/random.ts';
import { ROBOT_TYPES, UPGRADES } from '../../../../shared/games/battlecode/constants.ts';
import { battlecode } from '../../../../shared/games/battlecode/index.ts';
import { mapText, play, position } from './position.ts';

const { maps, notation, wire, sight } = battlecode;

describe('maps', () => {
  const text = mapText(['A.o', '@.B']);

  test.each([
    ['A.o', 'A.', 'line 5: 2 squares, but the width is 3'],
    ['A.o', 'A?o', 'line 5, column 2: "?" is not declared in <symbols>'],
    ['@.B\n', '', 'line 4: 1 row, but the height is 2'],
    ['@.B', '@.A', 'line 4: team A has 2 HQs, but needs one'],
    [' constraints="false"', '', 'line 1: width must be a whole number from 20 to 70, not "3"'],
    ['seed="7"', 'seed="2147483648"', 'line 2: seed must be a whole number'],
    ['seed="7"', 'seed=7', /line 2, column 12: .* is not well-formed XML/],
    ['</symbols>', '</symbol>', /line 3, column \d+: .* is not well-formed XML/],
    ['<game seed="7"', '<!--\n-->\n<game\nseed="x"', 'line 4: seed must be a whole number'],
    ['"VOID"', '"WATER"', 'line 3: terrain must be LAND or VOID, not "WATER"'],
    ['</map>', '', 'line 1: <map> is never closed'],
    [text, 'A.o', 'a Battlecode map is an XML file'],
  ])('%j as %j is refused', (good, bad, message) => {
    expect(() => maps.read(text.replace(good, bad))).toThrow(message);
  });

  test('comments, single quotes, entities, indented rows and unknown elements change nothing', () => {
    const edited = text
      .replace('<game seed="7"', "<!-- <game/> --><height>9</height><game seed = '7'")
      .replace('character="o"', 'character="&#111;"')
      .replace('A.o', '  A.o\t');
    expect(maps.read(edited)).toEqual(maps.read(text));
  });

  test('faults of XML that leave the meaning clear change nothing', () => {
    const edited = text
      .replace('character="o"', 'character="&"')
      .replace(/<!\[CDATA\[|]]>/g, '')
      .replace('A.o', 'A.&');
    expect(maps.read(`A title\n<?xml version="1.0"?><!-- a -- b -->${edited} the end`)).toEqual(maps.read(text));
  });

  test('the last value of a repeated attribute counts', () => {
    expect(maps.read(text.replace('seed="7"', 'seed="3" seed="7"'))).toEqual(maps.read(text));
  });

  test("a DOCTYPE's entities are never expanded", () => {
    const declared = `<!DOCTYPE map [<!ENTITY seven "7">]>${text.replace('seed="7"', 'seed="&seven;"')}`;
    expect(() => maps.read(declared)).toThrow('not "&seven;"');
  });

  test('a large file that is not XML is refused', () => {
    expect(() => maps.read('not XML\n'.repeat(100_000))).toThrow('is not well-formed XML');
  });

  test('a map that breaks the design rules has every flaw named', () => {
    expect(maps.flaws(maps.read(mapText(['Ao#@B'])))).toEqual(
      ['5 by 1', 'not the same for both', '1 encampment square', 'less than 10', "team A's HQ", 'cannot reach'].map(
        (words) => expect.stringContaining(words),
      ),
    );
  });

  test('generated maps differ, and have no flaws', () => {
    const texts = [1n, 2n, 3n, 4n, 5n, 6n, 7n, 8n].map((seed) => maps.generate(new Random(seed)));
    expect(new Set(texts).size).toBe(8);
    expect(texts.flatMap((generated) => maps.flaws(maps.read(generated)))).toEqual([]);
  });
});

describe('notation', () => {
  const kind = fc.constantFrom;
  const long = fc.bigInt({ min: -(2n ** 63n), max: 2n ** 63n - 1n });
  const text = fc.string({ unit: 'binary', maxLength: 40 });
  const call = fc.oneof(
    fc.record({ kind: kind('move', 'spawn'), direction: fc.nat(9) }),
    fc.record({ kind: kind('research'), upgrade: kind(...UPGRADES) }),
    fc.record({ kind: kind('capture'), type: kind(...ROBOT_TYPES) }),
    fc.record({ kind: kind('defuse', 'attack'), x: fc.integer(), y: fc.integer() }),
    fc.record({ kind: kind('lay', 'hat', 'resign', 'breakpoint') }),
    fc.record({ kind: kind('broadcast'), channel: fc.integer(), value: fc.integer() }),
    fc.record({ kind: kind('reads'), count: fc.nat(10_000) }),
    fc.record({ kind: kind('listen'), channel: fc.integer() }),
    fc.record({ kind: kind('remember'), index: fc.integer(), value: long, mask: long }),
    fc.record({ kind: kind('indicate'), index: fc.integer(), text }),
    fc.record({ kind: kind('observe'), text }),
  );
  const move = fc.record({ calls: fc.array(call), bytecodes: fc.nat(10_000), end: kind('yield', 'overrun', 'exit') });

  test('any move reads back as it was written, and plays the same', () => {
    const property = fc.property(fc.array(move, { maxLength: 12 }), (moves) => {
      const [world, twin] = [position(['Aag@', 'o.bB']), position(['Aag@', 'o.bB'])];
      for (const made of moves) {
        const read = notation.read(notation.write(made));
        expect(read).toEqual(made);
        if (world.over) continue;
        battlecode.step(world, [made, made]);
        battlecode.step(twin, [read, read]);
      }
      expect(battlecode.digest(twin)).toBe(battlecode.digest(world));
    });
    fc.assert(property, { seed: 1, numRuns: 150 });
  });

  test.each(['', '10001', '5 m10', '5 z', '5 d1', '5 i0', '5 i0"\\x"', '5 r-1', '5 t0,9223372036854775808,0'])(
    '%j is no move',
    (written) => expect(() => notation.read(written)).toThrow(expect.objectContaining({ name: 'InputError' })),
  );
});

describe('the robot protocol', () => {
  const decode = (reply) => wire.decoder(0).decode(new TextEncoder().encode(reply));

  test('the first state has the map, and later ones only what changed', () => {
    const world = position(['Aao2#@.....B']);
    const encoder = wire.encoder(0);
    const [hq, soldier] = world.robots.map(({ id }) => id);
    expect(encoder.encode(sight(world, 0)).split('\n')).toEqual([
      'game A 12 1 2000',
      'hq A 0 0',
      'hq B 11 0',
      `memory${' 0'.repeat(32)}`,
      'void 4 0',
      'encampment 5 0',
      'mine 2 0 N',
      `robot ${hq} A HQ 0 0 500 0 0 0 -`,
      `robot ${soldier} A SOLDIER 1 0 40 0 0 0 -`,
      'team 10 10 0 0 0 0 0 0',
      `turn 0 ${hq} 38`,
      '',
    ]);
    const changes = () => encoder.encode(sight(world, 0)).split('\n').slice(0, -2);

    play(world, { '0 0': 'research NUKE', '1 0': 'defuse 2 0; listen 9' });
    expect(changes()).toEqual([
      `robot ${soldier} A SOLDIER 1 0 40 0 11 11 defuse`,
      'team 10 10 0 0 0 0 0 1',
      'heard 9 0',
    ]);
    for (let round = 0; round < 11; round++) play(world);
    play(world, { '1 0': 'suicide' });
    expect(changes()).toEqual(['mine 2 0 -', `gone ${soldier}`]);
    expect(changes()).toEqual([]);
  });

  test('a reply may be in either case, with a CRLF and a last semicolon', () => {
    expect(decode('MOVE ne; indicate 0 on my way;\r\nyield\n').map(notation.write)).toEqual([
      '0 m1 i0"on my way"',
      '0',
    ]);
  });

  test.each([
    ['dance', 'the command "dance": it must begin with yield'],
    ['move', 'write it as "move DIRECTION"'],
    ['move up', '"up" is not N, NE, E, SE, S, SW, W or NW'],
    ['defuse 1 2.5', '"2.5" is not a whole number'],
    ['lay;'.repeat(17), '16 is the most'],
  ])('%j is refused', (reply, message) => expect(() => decode(`${reply}\n`)).toThrow(message));
});
