import { delimiter, join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { playScript } from '../support/bots.ts';
import { condaForge } from './downloads.ts';

const JAVA_BOT = `public class Bot { public static void main(String[] words) {
  System.err.println(System.getProperty("java.specification.version"));
  java.util.Scanner in = new java.util.Scanner(System.in);
  for (int line = 1; in.hasNextLine(); line++) { in.nextLine(); if (line % 41 == 0) System.out.println("idle idle idle idle"); } } }`;

const MODES = [
  ['in practice mode', []],
  ['in the sandbox', ['--tournament']],
];

describe.each([
  ['jdk17', 'openjdk=17', /^17\n/],
  ['jdknew', 'openjdk>=25', /^(2[5-9]|3\d)\n/],
])('%s', (name, jdk, version) => {
  const env = {};
  beforeAll(() => {
    env.PATH = [join(condaForge(name, [jdk]), 'bin'), process.env.PATH].join(delimiter);
  });

  test.each(MODES)('a Java bot plays %s', async (_mode, words) => {
    const seat = await playScript(JAVA_BOT, { env, words, file: 'Bot.java' });
    expect(seat, seat.log).toMatchObject({ verdict: 'ok', log: expect.stringMatching(version) });
  });
});
