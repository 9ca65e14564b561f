import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { startGame } from '../../../shared/game/setup.ts';
import { samePoint } from '../../../shared/games/paintball/board.ts';
import { paintball } from '../../../shared/games/paintball/index.ts';
import { readReplay } from '../../../shared/replay/file.ts';
import { scratch } from '../../support/cli.ts';
import { root } from '../../support/games.ts';
import { runInProcess } from '../../support/in-process.ts';
import { kit } from '../../support/kits.ts';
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

test.each([
  ['python', 'Hedgerows'],
  ['javascript', 'Greenwood'],
])('the Paintball kit in %s keeps moving on %s, and hits no team-mate', async (language, map) => {
  const cwd = scratch(kit('paintball', language, 'bot/'));
  await runInProcess(['play', 'paintball', 'bot', 'builtin:random', '--map', map, '--seed', 1, '--replay', 'r'], cwd);
  const { map: file, moves } = readReplay(readFileSync(join(cwd, 'r')));
  const field = startGame(paintball, { map: file, seed: 1n });
  let stillFor = [0, 0, 0, 0];
  while (moves.length > 0) {
    const orders = moves.splice(0, 2).map((text) => paintball.notation.read(text));
    const before = field.children.map(({ x, y }) => ({ x, y }));
    paintball.step(field, orders);
    const isStill = (id) => orders[0][id].verb === 'move' && samePoint(before[id], field.children[id]);
    stillFor = stillFor.map((turns, id) => (isStill(id) ? turns + 1 : 0));
    expect(Math.max(...stillFor)).toBeLessThan(5);
    expect(field.events.incidents.filter(({ kind, child }) => kind === 'friendly' && child < 4)).toEqual([]);
  }
});

test.each(LANGUAGES)("an own game's kit in %s reads its sights and plays its one legal move", async (language) => {
  expect((await playKit('./echo', language)).scores[0]).toBe(3);
});

test('where no move is always legal, a kit says what to edit, unless the game has its own', async () => {
  const [cwd, hearts] = [scratch(), join(root, 'examples/hearts')];
  expect(await runInProcess(['new', hearts, 'rust', 'idle'], cwd)).toContain('under "EDIT THIS" in src/main.rs');
  expect(readFileSync(join(cwd, 'idle/src/main.rs'), 'utf8')).toMatch(/EDIT THIS.*\n.*"null"/);
  expect(await runInProcess(['new', join(root, 'examples/coins'), 'c', 'coins'], cwd)).toContain('in main.c');

  expect(await runInProcess(['new', hearts, 'python', 'own'], cwd)).not.toContain('EDIT THIS');
  await runInProcess(['play', hearts, 'own', 'own', '--seed', 1, '--replay', 'r'], cwd);
  const { moves, result } = readReplay(readFileSync(join(cwd, 'r')));
  expect(moves.filter((move) => /^"\w\w"$/.test(move))).toHaveLength(48);
  expect(result.seats).toMatchObject([{ alerts: 0 }, { alerts: 0 }]);
});

test("an own game's kit has the type of its sights, and the game's own kit wins", async () => {
  const cwd = scratch({ 'echo/game.js': ECHO_GAME, 'echo/kits/python/mine.py': '' });
  await runInProcess(['new', './echo', 'typescript', 'typed'], cwd);
  expect(readFileSync(join(cwd, 'typed/main.ts'), 'utf8')).toContain('type Sight = {\n  turn: number;\n  move: {\n');
  const stdout = await runInProcess(['new', './echo', 'python', 'own'], cwd);
  expect(readdirSync(join(cwd, 'own'))).toEqual(['mine.py']);
  expect(stdout).toContain('ringside play ./echo own builtin:random');
});
