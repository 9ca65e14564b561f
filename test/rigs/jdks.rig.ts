import { chmodSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { playScript } from '../support/bots.ts';
import { ringside, scratch } from '../support/cli.ts';
import { root } from '../support/games.ts';
import { condaForge } from './downloads.ts';

const JAVA_BOT = `public class Bot { public static void main(String[] words) {
  System.err.println(System.getProperty("java.specification.version"));
  java.util.Scanner in = new java.util.Scanner(System.in);
  for (int line = 1; in.hasNextLine(); line++) { in.nextLine(); if (line % 41 == 0) System.out.println("idle idle idle idle"); } } }`;

const MODES = [
  ['in practice mode', []],
  ['in the sandbox', ['--tournament']],
];

const JDKS = { jdk8: 'openjdk=8', jdk17: 'openjdk=17', jdknew: 'openjdk>=25' };
const toolsOf = (name) => join(condaForge(name, [JDKS[name]]), 'bin');
const first = (folder) => ({ PATH: folder + delimiter + process.env.PATH });

function playBattlecode(env, words = []) {
  const player = join(root, 'test/server/games/battlecode/players/library');
  return ringside(['play', 'battlecode', player, 'builtin:idle', '--set', 'rounds=60', ...words], { env });
}

/** What the player printed, without the rounds, which depend on the JDK's costs. */
const said = ({ stderr }) => [...stderr.matchAll(/@\d+\] (.*)/g)].map(([, line]) => line);

describe.each(MODES)('%s', (_mode, words) => {
  test.each([
    ['jdk8', /^1\.8\n/],
    ['jdk17', /^17\n/],
    ['jdknew', /^(2[5-9]|3\d)\n/],
  ])('a Java bot plays on %s', async (name, version) => {
    const seat = await playScript(JAVA_BOT, { env: first(toolsOf(name)), words, file: 'Bot.java' });
    expect(seat, seat.log).toMatchObject({ verdict: 'ok', log: expect.stringMatching(version) });
  });

  test('a Battlecode robot gets the same from the libraries on the newest JDK as on 17, and in good time', async () => {
    const expected = said(await playBattlecode(first(toolsOf('jdk17')), words));
    expect(expected.slice(0, 2)).toEqual(['2.8333', '15.62 1.2E+41']);
    expect(expected.filter((line) => !line.includes('failed'))).toHaveLength(17);
    expect(said(await playBattlecode(first(toolsOf('jdknew')), words))).toEqual(expected);
  });
});

test('Battlecode refuses JDK 8, and says which it needs', async () => {
  expect(await playBattlecode(first(toolsOf('jdk8')))).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('need JDK 17 or later, but javac is version 8'),
  });
});

test('Battlecode knows the newest JDK behind programs that only pass the call on, as on macOS', async () => {
  const names = ['java', 'javac'];
  const stubs = scratch(
    Object.fromEntries(names.map((name) => [name, `#!/bin/sh\nexec "${toolsOf('jdknew')}/${name}" "$@"\n`])),
  );
  for (const name of names) chmodSync(join(stubs, name), 0o755);
  expect(said(await playBattlecode(first(stubs)))).toContain('done');
});
