import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { studentT } from '../../../server/practice/duel/statistics.ts';
import { bidding } from '../../support/bidding.ts';
import { ringside, ringsideJson, scratch } from '../../support/cli.ts';

const GAME = scratch({ 'game.js': bidding('bidding', 1, 4) });
const BOTS = ['two', 'nine', 'one', 'three'].map((name) => `builtin:${name}`);
const FLAGS = ['--seed', 1, '--jobs', 1];

test('a duel of four gives each bot each seat, and keeps the games that the first loses', async () => {
  const losses = scratch();
  const summary = await ringsideJson(['duel', GAME, ...BOTS, ...FLAGS, '--games', 8, '--losses', losses]);
  expect(summary.bots.map(({ name, wins, rank, score }) => [name, wins, rank.mean, rank.margin, score.mean])).toEqual([
    ['builtin:two', 0, 3, 0, 6],
    ['builtin:nine', 8, 1, 0, 27],
    ['builtin:one', 0, 4, 0, 3],
    ['builtin:three', 0, 2, 0, 9],
  ]);
  expect(summary.seatRanks).toEqual([2.5, 2.5, 2.5, 2.5]);
  expect(readdirSync(losses)).toHaveLength(8);
});

test('intervals widen when there are few sets', () => {
  expect([1, 5, 30].map(studentT)).toEqual([12.706, expect.closeTo(2.571, 1), expect.closeTo(2.042, 2)]);
});

test('a duel of one reports its average score', async () => {
  const { stdout } = await ringside(['duel', GAME, BOTS[0], ...FLAGS, '--games', 5]);
  expect(stdout).toMatch(/5 games[\s\S]*Average score: \d+\.\d\d ± \d+\.\d\d/);
});

test('a tournament of many resumes, and its folder takes no other number of seats', async () => {
  const data = scratch();
  const words = ['tournament', GAME, ...BOTS, ...FLAGS, '--data', data];
  const whole = await ringsideJson([...words, '--seats', 3]);
  expect(whole.standings.map(({ name }) => name)).toEqual([1, 3, 0, 2].map((at) => BOTS[at]));
  expect(whole.matches.map(({ ranks }) => ranks.toSorted())).toEqual(Array(4).fill([1, 2, 3]));

  const journal = join(data, 'tournament.jsonl');
  writeFileSync(journal, readFileSync(journal, 'utf8').split('\n').slice(0, 3).join('\n'));
  const resumed = await ringside([...words, '--seats', 3, '--json']);
  expect([JSON.parse(resumed.stdout), resumed.stderr.match(/Round/g).length]).toEqual([whole, 2]);
  expect((await ringside(words)).stderr).toMatch(/another tournament \(see "seats"/);
});

test('bots that play alone have the same seeds', async () => {
  const { standings } = await ringsideJson(['tournament', GAME, ...BOTS, ...FLAGS, '--seats', 1, '--maps', 2]);
  expect(standings.map(({ points }) => points - standings[0].points)).toEqual([0, -18, -21, -24]);
});
