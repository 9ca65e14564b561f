import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { onPath } from '../../../../server/base/platform.ts';
import { findTool, TOOLS } from '../../../../server/bots/system/toolchain.ts';
import { asmJarFor } from '../../../../server/games/battlecode/runtime.ts';
import { enter } from '../../../../server/match/enter.ts';
import { battlecode } from '../../../../shared/games/battlecode/index.ts';
import { JavaRandom } from '../../../../shared/games/battlecode/java-random.ts';
import { scratch } from '../../../support/cli.ts';
import { root } from '../../../support/games.ts';
import { fixture, play, statementCosts, withoutPrefix } from './java.ts';

/** Plays the `probe` player against an idle team. */
async function probe({ hq = '', soldiers, rounds = 30, options, memories, conditions }) {
  const properties = { 'bc.testing.hq': hq, ...(soldiers && { 'bc.testing.soldiers': soldiers }) };
  const terms = { options: { rounds, ...properties, ...options }, memories };
  const match = await play([fixture('probe'), 'builtin:idle'], terms, { conditions });
  expect(match.result.seats[0]).toMatchObject({ verdict: 'ok', alerts: 0 });
  const [log] = match.logs;
  return { ...match, log, said: log.map(withoutPrefix), turns: match.turns.filter(({ team }) => team === 0) };
}

describe.skipIf(!findTool(TOOLS.javac))('Java players (needs a JDK)', () => {
  test("a player's own statements and Random cost what they did in 2013, and collections are counted", async () => {
    const costs = await statementCosts();
    const exact = costs.filter(({ isLibrary }) => !isLibrary);
    expect(exact).toHaveLength(25);
    expect(exact.filter(({ cost, original }) => cost !== original)).toEqual([]);
    for (const { statement, cost, original } of costs) expect(cost, statement).toBeGreaterThan(original / 3);
  });

  test('each robot has its own statics, the same seeded numbers, and identity hashes from 0', async () => {
    const { log, said } = await probe({ hq: 'own', soldiers: 'own own', rounds: 12 });
    const numbers = `1 ${new JavaRandom(7).nextDouble()} ${new JavaRandom(7).nextInt(1000)}`;
    expect(said).toEqual([numbers, '0 1 0', numbers, '0 1 0', numbers, '0 1 0']);
    expect(log[0]).toMatch(/^\[A:HQ#\d+@0\] 1 /);
    expect(log[5]).toMatch(/^\[A:SOLDIER#\d+@10\] 0 1 0$/);
  });

  test('a robot pauses at its limit, works off its debt, and makes an unaffordable call next turn', async () => {
    const { log, turns } = await probe({ hq: 'overrun' });
    expect(log).toEqual([expect.stringMatching(/@2\] resumed$/)]);
    expect(turns.slice(0, 3)).toMatchObject(Array(3).fill({ bytecodes: 10_000, end: 'overrun', calls: [] }));
    expect(turns[3]).toMatchObject({ end: 'yield', calls: [{ kind: 'research', upgrade: 'FUSION' }] });
  });

  test.each([
    [false, ['cost 3']],
    [true, ['worked', 'cost 3']],
  ])('with debugMethods=%s, a debug_ method costs only its arguments', async (debugMethods, expected) => {
    const { said, turns } = await probe({ hq: 'debug', options: { debugMethods } });
    expect(said).toEqual(expected);
    expect(turns[0].end).toBe('yield');
  });

  test('System is cut down, and the counted libraries work', async () => {
    const { said } = await probe({ hq: 'system libraries', options: { 'bc.testing.plan': 'rüsh' } });
    expect(said).toEqual([
      ...['rüsh hidden', '6 bytes', 'and EOFException', 'no clock'],
      ...['{EAST=1, WEST=-1} [a, b, C] 1 {A=1} 1', `${1009n ** 9n} 007 a-b`],
    ]);
  });

  test('notes, team memory and control bits get through, and an indicator only when it changes', async () => {
    const before = Array(32).fill(0).with(3, -9).join();
    const options = { controlBits: '-9000000000000000001' };
    const { said, turns, memories } = await probe({ hq: 'notes memory bits', options, memories: [before, ''] });
    expect(turns[0].calls).toEqual([
      { kind: 'observe', text: 'seen' },
      { kind: 'breakpoint' },
      { kind: 'indicate', index: 1, text: '"é"\n\\' },
    ]);
    expect(turns[1].calls.map(({ kind }) => kind)).toEqual(['remember']);
    expect(said).toEqual(['-9', options.controlBits]);
    expect(memories[0].split(',')[3]).toBe('254');
  });

  test('a robot that throws, overflows its stack or hoards memory dies alone, past its handlers', async () => {
    const { said, turns, result } = await probe({ soldiers: 'suicide throwing recursion hoarding resign', rounds: 99 });
    expect(said.filter((line) => !line.startsWith('\t'))).toEqual([
      'java.lang.IllegalStateException: throwing',
      'java.lang.StackOverflowError',
      'java.lang.OutOfMemoryError: this robot holds more than its 8 MB',
    ]);
    expect(turns.filter(({ end }) => end === 'exit')).toHaveLength(5);
    expect(result).toMatchObject({ winner: 1, turns: 41 });
  });

  test.each([
    ['file', 'Files refers to java.io.File'],
    ['lock', 'Locks has a synchronized block'],
    ['intern', 'Interns calls java.lang.String.intern'],
    ['lambda', 'Lambdas has a lambda'],
  ])('loading a class with a forbidden %s kills that robot, and all that are born later', async (name, complaint) => {
    const { said, turns } = await probe({ soldiers: `${name} own`, rounds: 12 });
    expect(said.filter((line) => line.includes(`probe.Offences$${complaint}`))).toHaveLength(2);
    expect(turns.filter(({ type }) => type === 'SOLDIER').map(({ end }) => end)).toEqual(['exit', 'exit']);
  });

  test.skipIf(!findTool(TOOLS.bwrap))('the kit beats an idle team in the sandbox (needs bubblewrap)', async () => {
    const conditions = { sandbox: true, tournament: true };
    const { result, logs } = await play([join(root, 'kits/battlecode/java'), 'builtin:idle'], {}, { conditions });
    expect(result).toMatchObject({ winner: 0, seats: [{ verdict: 'ok', alerts: 0, skipped: 0 }, {}] });
    expect(result.turns).toBeLessThan(1000);
    expect(logs[0]).toEqual([]);
  });

  test.skipIf(!onPath('scalac'))('a Scala player plays, and pays for its library (needs scala)', async () => {
    const { result, logs } = await play([fixture('scalabot'), 'builtin:idle']);
    const [tenMoreItems, diagonals] = logs[0].map(withoutPrefix);
    expect(Number(tenMoreItems)).toBeGreaterThan(500);
    expect(diagonals).toBe('1 1 -1 -1');
    expect(result).toMatchObject({ winner: 0, reason: expect.stringContaining('nuke') });
  });

  test("a player that does not compile is a failed build, with the compiler's message", async () => {
    const folder = scratch({ 'team/RobotPlayer.java': 'package team; class RobotPlayer { Nonsense field; }' });
    const { fault } = await enter(battlecode, folder);
    expect(fault).toMatchObject({ verdict: 'build-failed', evidence: expect.stringContaining('Nonsense') });
  });
});

test.each([
  [{ 'a/RobotPlayer.java': '', 'b/RobotPlayer.java': '' }, /could start from a\/RobotPlayer.java or b\//],
  [{ 'RobotPlayer.java': '// package mine;\npackage java.mine;' }, /"java.mine" is reserved/],
])('a folder with no one usable package is refused: %j', async (files, message) => {
  await expect(enter(battlecode, scratch(files))).rejects.toThrow(message);
});

test('an old JDK and a missing ASM are named as the cause', () => {
  expect(() => asmJarFor(11)).toThrow('JDK 17 or later');
  expect(() => asmJarFor(25, join(scratch(), 'asm.jar'))).toThrow('apt-get install libasm-java');
  expect(asmJarFor(21, '')).toBeUndefined();
});
