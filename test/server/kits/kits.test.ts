import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { scratch } from '../../support/cli.ts';
import { root } from '../../support/games.ts';
import { runInProcess } from '../../support/in-process.ts';
import { ECHO_GAME, playKit } from './plays.ts';

/** Kotlin's compiler is slow, so its kits play in test/rigs. */
const LANGUAGES = ['c', 'cpp', 'csharp', 'go', 'java', 'javascript', 'python', 'rust', 'typescript'];

describe.each(['paintball', 'tanks', 'pacghost'])('the %s kit that is made from the protocol', (game) => {
  let expected;
  test.each(LANGUAGES.filter((language) => !existsSync(join(root, 'kits', game, language))))(
    'plays legally in %s, and as it does in every other language',
    async (language) => {
      const outcome = await playKit(game, language);
      expected ??= outcome;
      expect(outcome).toEqual(expected);
      expect(outcome.turns).toBeGreaterThan(5);
    },
  );
});

test.each(LANGUAGES)("an own game's kit in %s reads its sights and plays its one legal move", async (language) => {
  expect((await playKit('./echo', language)).scores[0]).toBe(3);
});

test("an own game's kit has the type of its sights, and the game's own kit wins", async () => {
  const cwd = scratch({ 'echo/game.js': ECHO_GAME, 'echo/kits/python/mine.py': '' });
  await runInProcess(['new', './echo', 'typescript', 'typed'], cwd);
  expect(readFileSync(join(cwd, 'typed/main.ts'), 'utf8')).toContain('type Sight = {\n  turn: number;\n  move: {\n');
  const stdout = await runInProcess(['new', './echo', 'python', 'own'], cwd);
  expect(readdirSync(join(cwd, 'own'))).toEqual(['mine.py']);
  expect(stdout).toContain('ringside play ./echo own builtin:random');
});
