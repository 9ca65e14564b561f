import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratch } from '../../support/cli.ts';
import { root } from '../../support/games.ts';
import { runInProcess } from '../../support/in-process.ts';

const cwd = scratch();
const run = (...words) => runInProcess(words, cwd);

test.each([
  ['Gold rush', 'gold-rush'],
  ["2048 l'été $&", 'my-2048-l-ete'],
  ['tanks', 'my-tanks'],
  ['迷路', 'my-game'],
])('a game in the folder %s plays at once as %s', async (folder, id) => {
  await run('game', 'new', folder);
  const result = JSON.parse(await run('play', `./${folder}`, ...Array(4).fill('builtin:random'), '--json'));
  expect(result).toMatchObject({ game: id, turns: 40 });
});

test('game new leaves a folder that holds anything as it is', async () => {
  mkdirSync(join(cwd, 'used'));
  writeFileSync(join(cwd, 'used/game.ts'), 'mine');
  await expect(run('game', 'new', 'used')).rejects.toThrow('used is not empty');
  expect(readdirSync(join(cwd, 'used'))).toEqual(['game.ts']);
});

test('the types that it writes fit every example with no node_modules, and catch a mistake', async () => {
  await run('game', 'new', 'typed');
  const folder = join(cwd, 'typed');
  cpSync(join(root, 'examples'), join(folder, 'examples'), { recursive: true });
  const rules = readFileSync(join(folder, 'game.ts'), 'utf8');
  writeFileSync(join(folder, 'wrong.ts'), rules.replace('random.shuffled', 'random.shuffle'));
  const complaints = () => {
    try {
      return execFileSync(join(root, 'node_modules/.bin/tsc'), ['-p', '.'], { cwd: folder, encoding: 'utf8' });
    } catch (error) {
      return error.stdout;
    }
  };
  expect(complaints().trim().split('\n')).toEqual([expect.stringMatching(/^wrong.ts.*'shuffle' does not exist/)]);
});

test.each(['fences', 'hearts'])('the example %s passes the check', async (name) => {
  expect(await run('game', 'check', join(root, 'examples', name))).toMatch(
    /^Played [\d,]+ matches, and found no faults.\n$/,
  );
});

test('a fault gives status 1, and a command that meets it again', async () => {
  await run('game', 'new', 'broken');
  const path = join(cwd, 'broken/game.ts');
  const trap = 'if (state.players[2]?.score === 2) throw new Error(state.turnsLeft + " left"); state.turnsLeft--';
  writeFileSync(path, readFileSync(path, 'utf8').replace('state.turnsLeft--', trap));
  const { message } = await run('game', 'check', 'broken').catch((error) => error);
  const [, thrown, turn] = /^status 1: Fault: broken.game.ts:\d+: (.*)[\s\S]*At turn (\d+)/.exec(message);
  expect(thrown).toContain(`${40 - turn} left`);
  await expect(run(.../ringside (.*)/.exec(message)[1].split(' '))).rejects.toThrow(thrown);
});

test('a folder without a game, or an option that it lacks, is bad input', async () => {
  await expect(run('game', 'check', 'nowhere')).rejects.toThrow('no such folder');
  await expect(run('game', 'check', join(root, 'examples/hearts'), '--set', 'x=1')).rejects.toThrow('no option "x"');
});

test("the tutorial's changes apply to a new game, and have the effects that it tells of", async () => {
  const page = readFileSync(join(root, 'docs/tutorials/make-a-game.md'), 'utf8');
  const blocks = (language) =>
    page
      .split(`\`\`\`${language}\n`)
      .slice(1)
      .map((rest) => rest.split('```')[0]);
  const apply = (diff) => {
    const [before, after] = [/^\+.*\n/gm, /^-.*\n/gm].map((other) => diff.replace(other, '').replace(/^./gm, ''));
    const files = ['game.ts', 'view.ts'].map((file) => join(cwd, 'mygame', file));
    const path = files.find((file) => readFileSync(file, 'utf8').includes(before));
    writeFileSync(path, readFileSync(path, 'utf8').replace(before, after));
  };
  await run('game', 'new', 'mygame');
  const [mistake, ...others] = blocks('diff');
  apply(mistake);
  await expect(run('game', 'check', 'mygame')).rejects.toThrow(blocks('text')[0]);
  others.forEach(apply);
  expect(await run('game', 'check', 'mygame')).toMatch(/^Played \d+ matches, and found no faults.\n$/);

  writeFileSync(join(cwd, 'greedy.js'), blocks('js')[0]);
  const played = await run('play', './mygame', 'greedy.js', ...Array(3).fill('builtin:random'), '--seed', 1, '--json');
  expect(JSON.parse(played).winner).toBe(0);
});
