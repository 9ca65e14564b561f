import { cpSync, existsSync, readdirSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { ECHO_GAME, termsOf } from '../server/kits/plays.ts';
import { ringside, ringsideJson, scratch } from '../support/cli.ts';
import { condaForge, need } from './downloads.ts';

const REPLIES = 'for (turn in 1..3) println("$word idle idle idle")';
const MODES = [[], ['--tournament']];

const GRADLE = {
  'settings.gradle.kts': 'include("app")',
  'app/build.gradle.kts': 'application { mainClass.set("org.robot.Second") }',
  'app/src/main/kotlin/org/robot/Main.kt': 'package org.robot\nfun main() {}',
  'app/src/main/kotlin/org/robot/Second.kt': `package org.robot
object Second {
  @JvmStatic fun main(arguments: Array<String>) {
    val word = Second::class.java.getResource("/word.txt")!!.readText()
    ${REPLIES}
  }
}`,
  'app/src/main/resources/word.txt': 'crouch',
  'app/src/test/kotlin/org/robot/SecondTest.kt': 'import kotlin.test.absent',
  'app/build/classes/Old.kt': 'stale',
};

async function expectPlays(bot, cwd, env, words) {
  const played = ['play', 'paintball', bot, 'builtin:idle', '--map', 'Field1', '--set', 'turns=3', ...words];
  const { seats } = await ringsideJson(played, { cwd, env });
  expect(seats[0]).toMatchObject({ verdict: 'ok', skipped: 0, alerts: 0 });
  return seats[0];
}

async function scoresOfKit(game, language, env) {
  const cwd = scratch({ 'echo/game.js': ECHO_GAME });
  await ringside(['new', game, language, 'bot'], { cwd });
  const { seats } = await ringsideJson(['play', game, 'bot', ...termsOf(game)], { cwd, env });
  expect(seats[0]).toMatchObject({ verdict: 'ok', alerts: 0 });
  return seats.map(({ score }) => score);
}

describe.each([
  ["the system's", () => need('kotlinc', "Debian's kotlin") && process.env.PATH],
  ["conda-forge's", () => join(condaForge('kotlin-go', ['kotlin', 'go-nocgo']), 'bin') + delimiter + process.env.PATH],
])('with %s Kotlin and Go', (_name, path) => {
  test.each(['paintball', 'tanks', 'pacghost', './echo'])(
    'the Kotlin kit of %s plays as the JavaScript one does',
    async (game) => {
      expect(await scoresOfKit(game, 'kotlin', { PATH: path() })).toEqual(await scoresOfKit(game, 'javascript', {}));
    },
  );

  test('a Gradle project plays in the sandbox', () =>
    expectPlays('.', scratch(GRADLE), { PATH: path() }, ['--tournament']));

  test('the Go kit plays in the sandbox', async () => {
    const cwd = scratch();
    await ringside(['new', 'paintball', 'go', '.'], { cwd });
    await expectPlays('.', cwd, { PATH: path() }, ['--tournament']);
  });
});

/** RINGSIDE_BOTS may name a folder of Paintball bots that each plant a flag on their first turn. */
const samples = process.env.RINGSIDE_BOTS ?? '';
const names = existsSync(samples) ? readdirSync(samples).filter((name) => !/\.md$|banner/.test(name)) : [];

test.each(names)('the sample %s plays in both modes', async (name) => {
  const cwd = scratch();
  cpSync(join(samples, name), join(cwd, name), { recursive: true });
  // 100 for the balls that a team starts with, 12 for a flag, and 13 less for the balls that went into it.
  for (const words of MODES) expect((await expectPlays(name, cwd, {}, words)).score).toBe(99);
});
