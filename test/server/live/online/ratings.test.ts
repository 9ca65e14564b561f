import { describe, expect, test } from 'vitest';
import { LIMITS } from '../../../../server/base/limits.ts';
import { readApplicant } from '../../../../server/live/online/applicant.ts';
import { listConnection } from '../../../../server/live/online/directory.ts';
import { chooseOpponents, FIRST_WAIT_MS, PATIENCE_MS } from '../../../../server/live/online/pairing.ts';
import { leaderboard } from '../../../../server/live/online/profiles.ts';
import { recordMatch, whyUnfair } from '../../../../server/live/online/ratings.ts';
import { games } from '../../../../shared/games/index.ts';
import { ENGINES, newStore } from '../../../support/site.ts';

describe('pairing', () => {
  const bot = (name, rating, more) => ({ name, owner: name, rating, free: true, ...more });
  const seeker = bot('me', 1500);
  const choose = (others, waitedMs = 0, seats = 2) =>
    chooseOpponents({ seeker, waitedMs, seats }, [seeker, ...others], () => 0)?.map((who) => who.name ?? who);

  test('takes the nearest in rating, and never two bots of one owner', () => {
    const others = [bot('far', 900), bot('near', 1400), bot('twin', 1500, { owner: 'me' })];
    expect(choose(others)).toEqual(['near']);
    expect(choose([...others, bot('kin', 1399, { owner: 'near' })], 0, 3)).toEqual(['near', 'far']);
  });

  test('waits for a rival that is busy, and only briefly when there is none', () => {
    const busy = [bot('busy', 1500, { free: false })];
    expect([choose([]), choose([], FIRST_WAIT_MS)]).toEqual([undefined, ['builtin:strong']]);
    expect([choose(busy, FIRST_WAIT_MS), choose(busy, PATIENCE_MS)]).toEqual([undefined, ['builtin:strong']]);
    expect(choose([bot('one', 0)], FIRST_WAIT_MS, 3)).toEqual(['one', 'builtin:strong']);
  });
});

test.each([
  [
    'paintball',
    { map: 'Field1', tickMs: 100, moveMs: 20_000, options: { turns: games.paintball.options.turns.default } },
    true,
  ],
  ['paintball', { options: { turns: 1 } }, false],
  ['paintball', { moveMs: 1 }, false],
  ['paintball', { open: true }, false],
  ['tanks', { tickMs: 1 }, false],
])('a challenge in %s with %j is fair: %s', (game, request, fair) => {
  expect(whyUnfair(request, games[game]) === undefined).toBe(fair);
});

test.each(ENGINES)('in %s, ranks move ratings, once each, until two owners have met too often', async (engine) => {
  const db = await (await newStore(engine)).db();
  const bots = ['a', 'b', 'c'].map((name) => ({ bot: name, owner: name }));
  for (const { owner: id } of bots) {
    const now = new Date().toISOString();
    await db
      .insertInto('user')
      .values({ id, name: id, email: id, emailVerified: 0, createdAt: now, updatedAt: now })
      .execute();
    const query = new URLSearchParams({ game: 'tanks', name: id });
    await listConnection(db, readApplicant({ query, visitor: '' }, id), { id, lease: 'gone' });
  }
  const record = (id, contenders) => {
    const result = { game: 'tanks', winner: 0, seats: contenders.map((_, seat) => ({ rank: seat + 1 })) };
    return db.transaction().execute((inside) => recordMatch(inside, { id, result }, contenders));
  };
  const table = () => leaderboard(db, 'tanks');

  await record('three', bots.toReversed());
  const first = await table();
  expect(first.map(({ name }) => name)).toEqual(['c', 'b', 'a']);
  await record('three', bots.toReversed());
  expect(await table()).toEqual(first);

  for (let match = 1; match < LIMITS.ratedMeetings; match++) await record(`pair ${match}`, bots.slice(0, 2));
  const [leader] = await table();
  expect(leader).toMatchObject({ name: 'a', provisional: false, wins: LIMITS.ratedMeetings - 1 });
  await record('one too many', bots.slice(0, 2));
  expect((await table())[0].rating).toBe(leader.rating);
  await record('built in', [bots[0], { rating: 1600 }]);
  expect((await table())[0].rating).toBeGreaterThan(leader.rating);
});
