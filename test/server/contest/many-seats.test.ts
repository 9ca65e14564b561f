import { beforeAll, expect, test } from 'vitest';
import { installGames } from '../../../server/games/install.ts';
import { presetsFor } from '../../../shared/contest/presets.ts';
import { bidder, bidding } from '../../support/bidding.ts';
import { scratch, start } from '../../support/cli.ts';
import { redis } from '../../support/daemons.ts';
import { contestant, contestOf, enterBots, newStore, openSite, stageIs } from '../../support/site.ts';
import { watch } from '../../support/viewer.ts';

const GAMES = scratch({ 'four/game.js': bidding('four', 4, 4), 'alone/game.js': bidding('alone', 1, 1) });
let store, site;

beforeAll(async () => {
  store = await newStore('postgres');
  const shared = ['--redis', (await redis()).url];
  site = await openSite(store, [...shared, '--games', GAMES, '--jobs', 0]);
  // The worker has no folder of games: it gets the rules from the database.
  await start(['worker', ...store.words, ...shared, '--jobs', 2]).printed(/taking builds/);
  await installGames(GAMES);
});

const create = (id, game, stages) =>
  site.organiser.call('POST', '/contests', { id, seed: 1, definition: contestOf(stages, { game }) });
const tableOf = async (id, stage) =>
  (await site.visitor.get(`/contests/${id}/stages/${stage}`)).rows.map(({ team, merits }) => [team.name, merits[0]]);

test('four uploaded bots play a table on a separate worker, and each team reads only its own log', async () => {
  await create('cup', 'four', [{ id: 'all', format: 'round-robin' }]);
  const teams = await Promise.all(['ann', 'bob', 'cy', 'dee'].map((name) => contestant(site.url, 'cup', name)));
  for (const built of await Promise.all(teams.map((team, at) => team.submit('bot.py', bidder(at + 1)))))
    expect(built.status, built.log).toBe('good');
  await site.organiser.post('/contests/cup/stages/all/start');
  await stageIs(site.visitor, 'cup', 'all', { status: 'finished', played: 4 });
  expect(await tableOf('cup', 'all')).toEqual([
    ['dee', 24],
    ['cy', 16],
    ['bob', 8],
    ['ann', 0],
  ]);

  const { rows } = await site.visitor.get(`/teams/${teams[0].team}/series`);
  const seatsOfAnn = rows.map(({ games }) => games[0].result.seats.findIndex(({ name }) => name === 'ann'));
  expect(seatsOfAnn.sort()).toEqual([0, 1, 2, 3]);
  expect(rows[0].ranks).toEqual(rows[0].teams.map(({ id }) => 4 - teams.findIndex(({ team }) => team === id)));
  expect((await site.visitor.get('/contests/cup/stages/all/cross')).series).toHaveLength(4);

  // Stand-ins fill a scrimmage, whose second game has the teams in other seats.
  const { id } = await teams[0].post(`/teams/${teams[1].team}/challenges`);
  const scrimmage = await site.visitor.sees(`/series/${id}`, ({ status }) => expect(status).toBe('done'));
  expect(scrimmage).toMatchObject({ winner: 1, gamesWon: [0, 2] });
  expect(scrimmage.games[0].result.seats.slice(2).map(({ name }) => name)).toEqual(Array(2).fill('builtin:random'));

  for (const [at, team] of teams.entries()) {
    for (const game of [...rows[0].games, ...(at < 2 ? scrimmage.games : [])]) {
      const path = `/teams/${team.team}/logs/${game.id}`;
      expect(String(await team.get(path)).match(/I bid \d/g)).toEqual(Array(3).fill(`I bid ${at + 1}`));
      expect((await teams[(at + 1) % 4].call('GET', path)).status).toBe(403);
    }
  }
  expect((await teams[2].call('GET', `/teams/${teams[2].team}/logs/${scrimmage.games[0].id}`)).status).toBe(404);
});

test('a ladder with too few teams is filled with stand-ins', async () => {
  await create('ladder', 'four', [{ id: 'all', format: 'ladder', intervalSeconds: 600 }]);
  await enterBots(store, 'ladder', ['one', 'nine']);
  await stageIs(site.visitor, 'ladder', 'all', { played: 1 });
  const [[first, high], [, low]] = await tableOf('ladder', 'all');
  expect([first, high > 1200, low < 1200]).toEqual(['Team 2', true, true]);
});

test('teams that play alone have the same seeds', async () => {
  await create('solo', 'alone', presetsFor({ min: 1, max: 1 })[0].stages);
  await enterBots(store, 'solo', ['one', 'three']);
  await stageIs(site.visitor, 'solo', 'practice', { played: 2 });
  const [[first, high], [, low]] = await tableOf('solo', 'practice');
  expect([first, high - low]).toEqual(['Team 2', expect.closeTo(6)]);
});

test.each([
  [{ format: 'single-elimination' }, /needs two sides in a match, and Bidding is for at least 4/],
  [{ format: 'ladder', challenges: true }, /cannot have "challenges"/],
  [{ format: 'round-robin', playOffAt: 2 }, /"playOffAt" needs two sides/],
  [{ format: 'round-robin', seats: 3 }, /has 4 seats, not 3/],
])('a definition with %j is refused', async (stage, why) => {
  expect(await create('bad', 'four', [{ id: 'all', ...stage }])).toMatchObject({
    status: 400,
    body: { error: expect.stringMatching(why) },
  });
});

test("a broadcast of one seat's view tells nothing of the others' scores until the end", async () => {
  await create('final', 'four', [{ id: 'all', format: 'round-robin', broadcast: 1 }]);
  await enterBots(store, 'final', ['one', 'two', 'three', 'nine']);
  await site.organiser.post('/contests/final/stages/all/start');
  const { held } = await site.organiser.sees('/contests/final/desk', (desk) => expect(desk.held).toHaveLength(4));
  const viewer = await watch(site.url, 'final');
  const desk = { onAir: true, auto: false, queue: [held[0].id], breakSeconds: 0, pace: 16, view: 3 };
  await site.organiser.ok('PATCH', '/contests/final/desk', desk);
  const { series, result, seriesWinner } = await viewer.slide((slide) => slide.result);
  await site.organiser.ok('PATCH', '/contests/final/desk', { onAir: false });

  expect([series.names[seriesWinner], series.points.toSorted()]).toEqual(['Team 4', [0, 2, 4, 6]]);
  const [{ sights, slide }] = viewer.segments;
  const scores = result.seats.map(({ score }) => score);
  expect(slide.series.points).toEqual([0, 0, 0, 0]);
  expect(sights.map((sight) => sight.scores)).toEqual([[], [], [], scores]);
  expect(sights.at(-1).sight.totals).toEqual([scores[3]]);
});
