import { expect, test } from 'vitest';
import { changeContest } from '../../../server/contest/contest.ts';
import { postpone, readyJobs } from '../../../server/contest/queue/queue.ts';
import { closeSeries } from '../../../server/contest/series/arrange.ts';
import { installGames } from '../../../server/games/install.ts';
import { bidding } from '../../support/bidding.ts';
import { scratch } from '../../support/cli.ts';
import { simulatedContest } from '../../support/simulated-contest.ts';
import { contestOf } from '../../support/site.ts';

test('a void keeps the seed of a round that is played alone, unless the series could not be played on it', async () => {
  await installGames(scratch({ 'alone/game.js': bidding('alone', 1, 1) }));
  const stages = [{ id: 'all', format: 'round-robin', cycles: 2 }];
  const cup = await simulatedContest('sqlite', contestOf(stages, { game: 'alone' }), 2);
  await cup.settle();
  await cup.act('all', 'start');
  await cup.advance();
  const counting = async (round) => (await cup.series({ round })).filter(({ status }) => status !== 'void');
  const seedsOf = async (round) => (await counting(round)).map(({ terms }) => JSON.parse(terms).seed);
  const [[seed], untouched] = [await seedsOf(1), await counting(2)];

  await cup.void((await counting(1))[0].id);
  await cup.advance();
  expect(await seedsOf(1)).toEqual([seed, seed]);

  const [played, failing] = await counting(1);
  await changeContest(cup.db, 'cup', (change) => closeSeries(change, [played.id], { winner: 0, gamesWon: [1] }));
  await postpone(cup.db, (await readyJobs(cup.db, 1, failing.id))[0], 'the rules threw');
  await cup.void(failing.id);
  await cup.advance();
  const [other] = await seedsOf(1);
  expect(other).not.toBe(seed);
  expect([await seedsOf(1), await counting(2)]).toEqual([[other, other], untouched]);
});
