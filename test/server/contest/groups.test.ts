import { expect, test } from 'vitest';
import { readyJobs } from '../../../server/contest/queue/queue.ts';
import { viewTable } from '../../../server/contest/reports/tables.ts';
import { installGames } from '../../../server/games/install.ts';
import { presetsFor } from '../../../shared/contest/presets.ts';
import { bidding } from '../../support/bidding.ts';
import { scratch } from '../../support/cli.ts';
import { simulatedContest } from '../../support/simulated-contest.ts';
import { contestOf } from '../../support/site.ts';

await installGames(scratch({ 'groups/game.js': bidding('groups', 2, 4) }));

const TABLE = { id: 'all', format: 'round-robin', seats: 4 };
const contest = (stages, count) => simulatedContest('sqlite', contestOf(stages, { game: 'groups' }), count);

async function begun(stages, count) {
  const cup = await contest(stages, count);
  for (const job of await readyJobs(cup.db, 100)) await cup.play(job);
  await cup.act('all', 'start');
  await cup.advance();
  return cup;
}

const pointsOf = async (cup) =>
  (await viewTable(cup.db, 'cup', 'all', 0)).rows.map(({ team, merits }) => [team.name, merits[0]]);

test('a group plays on without a team that withdraws, which comes last in it', async () => {
  const cup = await begun([TABLE], 4);
  await cup.play((await readyJobs(cup.db, 1))[0]);
  await cup.amend(1, { status: 'withdrawn' });
  await cup.advance();
  expect(await cup.finish()).toBe('Team 2');
  expect((await cup.series({ status: 'done' })).map(({ sides }) => sides.length).sort()).toEqual([3, 3, 3, 4]);
  expect(await pointsOf(cup)).toEqual([
    ['Team 2', 22],
    ['Team 3', 14],
    ['Team 4', 6],
    ['Team 1', 6],
  ]);
});

test('the last team left in a group has a walkover', async () => {
  const cup = await begun([TABLE], 4);
  for (const team of [1, 2]) {
    await cup.amend(team, { status: 'withdrawn' });
    await cup.advance();
  }
  await cup.amend(3, { status: 'disqualified' });
  await cup.advance();
  expect(await cup.finish()).toBe('Team 4');
  expect((await pointsOf(cup))[0]).toEqual(['Team 4', 24]);
});

test('a void match is played again in the same seats, and a game that is stored twice counts once', async () => {
  const cup = await begun([TABLE], 6);
  const storeAgain = await cup.play((await readyJobs(cup.db, 1))[0]);
  await storeAgain();
  await cup.finish();
  const [before, [series]] = [await pointsOf(cup), await cup.series({ status: 'done' })];
  await cup.void(series.id);
  expect(await cup.finish()).toBe('Team 1');
  const [again] = await cup.series({ key: series.key, status: 'done' });
  expect([again.id === series.id, again.sides, await pointsOf(cup)]).toEqual([false, series.sides, before]);
});

test('a ladder puts no two finalists in one match', async () => {
  const ladder = { id: 'ladder', format: 'ladder', seats: 3, intervalSeconds: 0.1 };
  const cup = await contest([ladder, { ...TABLE, tag: 'top', broadcast: 1 }], 7);
  for (const team of [1, 2, 3]) await cup.amend(team, { tags: ['top'] });
  await cup.act('all', 'start');
  for (const job of await readyJobs(cup.db, 100)) await cup.play(job);
  await cup.advance();
  const waiting = await cup.series({ stage: 'ladder', status: 'pending' });
  const finalists = waiting.map(({ sides }) => sides.filter(({ team }) => cup.teams.indexOf(team) < 3).length);
  expect(Math.max(...finalists)).toBe(1);
  expect(waiting.map(({ sides }) => sides.length)).toEqual(waiting.map(() => 3));
});

test('the preset for many is played to a champion', async () => {
  const cup = await contest(presetsFor({ min: 2, max: 4 })[0].stages, 4);
  expect(await cup.finish()).toBe('Team 1');
  expect(await cup.series({ stage: 'final' })).toHaveLength(12);
});
