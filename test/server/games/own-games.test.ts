import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { bundleGame } from '../../../server/games/bundle.ts';
import { installGames } from '../../../server/games/install.ts';
import { metered } from '../../../server/games/meter.ts';
import { findDiscrepancy, InputError, loadGame, playMatch, RulesError } from '../../../server/index.ts';
import { ringside, ringsideJson, scratch } from '../../support/cli.ts';
import { NIM, nimWith } from '../../support/nim.ts';

const RANDOM = ['builtin:random', 'builtin:random'];

test('a folder may hold imports, maps, options and house bots', async () => {
  const game = await loadGame(
    scratch({
      'game.js': `import nim from './lib/nim.ts';
        export default { ...nim, options: { extra: { kind: 'integer', default: 0, min: 0, max: 9, about: 'Extra' } },
          readMap(text) { if (!Number(text)) throw new Error('a map is a number'); return Number(text); },
          start: ({ seats, map, options }) => ({ seats, next: 0, stones: map + options.extra }),
          bots: { twos: () => 2 } };`,
      'lib/nim.ts': NIM,
      'maps/Small.txt': '\ufeff5\r\n',
      'maps/.DS_Store': '\0',
    }),
  );
  const bots = ['builtin:twos', { move: () => 7 }, 'builtin:twos'];
  const { result, replay } = await playMatch(game, bots, { options: { extra: 2 } });
  expect(result).toMatchObject({ game: 'nim', map: 'Small', turns: 4, winner: 0 });
  expect(result.seats.map(({ rank, alerts }) => `${rank} ${alerts}`)).toEqual(['1 0', '2 1', '2 0']);
  expect(findDiscrepancy(game, replay)).toBeUndefined();
  const map = { name: 'Odd', text: 'many' };
  await expect(playMatch(game, bots, { map })).rejects.toThrow(new InputError('Odd: a map is a number'));
});

test('the version depends on what the files say, not on where or how they are saved', async () => {
  const versionOf = async (text, more) => (await bundleGame(scratch({ 'game.ts': text, ...more }))).version;
  const plain = await versionOf(NIM);
  const windows = `\ufeff${NIM.replaceAll('\n', '\r\n')}`;
  expect([await versionOf(windows), await versionOf(Buffer.from(windows, 'utf16le'))]).toEqual([plain, plain]);
  expect(await versionOf(NIM.replace('20', '21'))).not.toBe(plain);
  expect(await versionOf(NIM, { 'view.js': 'export default {};' })).not.toBe(plain);
});

test.each([
  [nimWith('state.last = ;'), 'game.ts:9:18: Unexpected ";"'],
  [`import fs from 'node:fs';\nfs.x;\n${NIM}`, 'game.ts:1:16: Could not resolve "node:fs"'],
  [`\n\n${NIM.replace('toMove', 'tomove')}`, 'game.ts:3: toMove: it is missing'],
  [NIM.replace('max: 4', 'max: 9'), 'game.ts:4: seats.max: too big'],
  [NIM.replace('export default', 'const nim ='), 'game.ts:1: the rules must be its default export'],
  [`${NIM}nothing();`, 'game.ts:16: ReferenceError: nothing is not defined'],
  [NIM.replace("'nim'", "'tanks'"), 'the id "tanks" belongs to a game that comes with Ringside'],
])('a mistake is bad input, and has its line: %#', async (text, message) => {
  const error = await loadGame(scratch({ 'game.ts': text })).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(InputError);
  expect(error.message).toContain(message);
});

test.each([
  ['if (state.next) state.no.such = 1;', /game\.ts:9: step failed with TypeError.* \(turn 1, seed 5\)$/],
  ['while (true) try { for (;;); } catch {}', /game\.ts:9: step failed .* ran for more than 2 s/],
  ['for (const all = []; ; ) all.push(new Array(9999).fill(1));', /game\.ts:9: step failed .* more than/],
  ['setTimeout(() => state.no.such);', /game\.ts:9: .* may not use timers/],
])('rules that run %s end their match', async (line, message) => {
  const game = await loadGame(scratch({ 'game.ts': nimWith(line) }));
  const error = await playMatch(game, RANDOM, { seed: 5 }).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(RulesError);
  expect(error.message).toMatch(message);
});

test('counting passes changes nothing that a script does', () => {
  const script = `(() => {
    const out = [], add = (a) => (b) => ({ sum: a + b });
    outer: for (const a of [1, 2]) for (const b in [1, 2]) if (b > 0) continue outer; else out.push(add(a)(1).sum);
    let n = 0;
    do n++; while (n < 3);
    if (n) while (n--); else out.push('never');
    class Box { get value() { return n; } *all() { yield this.value; } }
    return [...out, ...new Box().all()];
  })()`;
  const meter = { passesLeft: 1000 };
  expect(new Function('$meter', `return ${metered(script)}`)(meter)).toEqual([2, 3, -1]);
  expect(meter.passesLeft).toBe(1000 - 19);
});

test('two folders cannot have one id', async () => {
  await expect(installGames(scratch({ 'a/game.ts': NIM, 'b/game.js': NIM }))).rejects.toThrow(
    /b: the id "nim" is taken/,
  );
});

test('a program plays by the JSON wire, and its replay verifies only by the rules that it was played by', async () => {
  const cwd = scratch({
    'nim/game.ts': nimWith('state.last = state.next; console.log("played");'),
    'bot.mjs': `import { createInterface } from 'node:readline';
      for await (const line of createInterface({ input: process.stdin })) {
        const { seat, turn, sight } = JSON.parse(line);
        console.log(turn === seat ? '"all"' : Math.min(2, sight.stones));
      }`,
  });
  const words = ['play', './nim', 'builtin:idle', 'bot.mjs', 'builtin:random', '--seed', 1, '--replay', 'a.replay'];
  const { seats } = await ringsideJson(words, { cwd });
  expect(seats[1]).toMatchObject({ verdict: 'ok', alerts: 1 });
  expect(await ringsideJson(['verify', 'a.replay', '--game', 'nim'], { cwd })).toMatchObject({ ok: true });
  expect(await ringside(['verify', 'a.replay'], { cwd })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('--game DIR'),
  });
  writeFileSync(join(cwd, 'nim/game.ts'), NIM.replace('20, 30', '40, 50'));
  expect(await ringside(['verify', 'a.replay', '--game', 'nim'], { cwd })).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('another version of Nim'),
  });
});
