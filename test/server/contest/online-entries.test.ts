import { unzipSync } from 'fflate';
import { beforeAll, expect, test } from 'vitest';
import { installGames } from '../../../server/games/install.ts';
import { findGame } from '../../../shared/games/index.ts';
import { readReplay } from '../../../shared/replay/file.ts';
import { findDiscrepancy } from '../../../shared/replay/playback.ts';
import { bidder, bidding } from '../../support/bidding.ts';
import { scratch, start, until } from '../../support/cli.ts';
import { redis } from '../../support/daemons.ts';
import { onlineBot } from '../../support/online.ts';
import { serve, socketBot } from '../../support/server.ts';
import { caller, contestant, contestOf, enterBots, newStore, openSite, stageIs } from '../../support/site.ts';
import { watch } from '../../support/viewer.ts';

const GAMES = scratch({ 'bids/game.js': bidding('bids', 2, 4) });
/** Long enough for a loaded machine. */
const PATIENT = { allowanceMs: 60_000, waitSeconds: 600 };
let store, site, shared, visitor;

beforeAll(async () => {
  store = await newStore('postgres');
  shared = ['--redis', (await redis()).url];
  const worker = start(['worker', ...store.words, ...shared, '--jobs', 2]);
  site = await openSite(store, [...shared, '--games', GAMES, '--jobs', 0]);
  visitor = site.visitor;
  await Promise.all([worker.printed(/taking builds/), installGames(GAMES)]);
});

const create = (id, stage, websocket) =>
  site.organiser.post('/contests', {
    id,
    definition: contestOf([{ id: 'all', ...stage }], { game: 'bids', websocket }),
  });
const begin = (id) => site.organiser.post(`/contests/${id}/stages/all/start`);
const seriesOf = async (id) => (await visitor.get(`/contests/${id}/stages/all/series`)).rows;
const tableOf = async (id) => (await visitor.get(`/contests/${id}/stages/all`)).rows.map(({ team }) => team.name);
const seatOf = ({ result }, name) => result.seats.find((seat) => seat.name === name);
const challenge = (name, more = {}) =>
  site.call('/matches', { game: 'bids', seats: [{ bot: `online:${name}` }, { remote: true }], ...more });

/** A team whose entry is the online bot "NAME bot". */
async function onlineTeam(contest, name) {
  const team = await contestant(site.url, contest, name);
  const { token } = await team.post('/me/tokens', { label: 'bots' });
  await team.post(`/teams/${team.team}/online-bot`, { name: `${name} bot` });
  const connect = (answer, url = site.url) =>
    onlineBot(url, { game: 'bids', name: `${name} bot` }, { token, answer }).ready();
  return Object.assign(team, { connect });
}

test('only a member enters a bot, under a name that is free or theirs, where the definition allows it', async () => {
  await create('closed', { format: 'round-robin' });
  const [ann, bob] = await Promise.all(['ann', 'bob'].map((name) => contestant(site.url, 'closed', name)));
  const enter = async (who, team, name) => (await who.call('POST', `/teams/${team.team}/online-bot`, { name })).body;
  expect((await enter(ann, ann, 'ada')).error).toMatch(/takes only uploads/);
  const { definition } = await site.organiser.get('/contests/closed');
  await site.organiser.ok('PUT', '/contests/closed/definition', { ...definition, websocket: {} });
  expect((await enter(bob, ann, 'ada')).error).toMatch(/only a team's members/);
  expect((await enter(ann, ann, '<b>')).error).toMatch(/is not allowed/);
  expect(await enter(ann, ann, 'ada')).toMatchObject({ version: 1, status: 'good', online: true });
  expect((await enter(bob, bob, 'ADA')).error).toMatch(/is taken/);

  expect((await visitor.get('/contests/closed')).onlineEntries).toEqual([{ id: ann.team, name: 'ann', online: false }]);
  expect(JSON.stringify(await visitor.get(`/teams/${ann.team}`))).not.toContain('"ada"');
  const { steps } = await site.organiser.sees('/contests/closed/checklist', (list) =>
    expect(list.steps).toHaveLength(1),
  );
  expect(steps[0].effects).toContainEqual(expect.stringMatching(/^Offline.*ann/));
  const zip = unzipSync(await site.organiser.get('/contests/closed/sources.zip'));
  expect(String(Buffer.from(zip['index.csv']))).toContain('an online bot, without source');
  expect((await bob.call('POST', `/teams/${ann.team}/play`)).body.error).toMatch(/is an online bot/);
});

test('an online bot plays uploads one game at a time, out of public sight, and is waited for without blocking others', async () => {
  await create('cup', { format: 'round-robin', series: { maps: 1 } }, PATIENT);
  const [cy, dee] = await Promise.all([onlineTeam('cup', 'cy'), contestant(site.url, 'cup', 'dee')]);
  await Promise.all([dee.submit('bot.py', bidder(4)), enterBots(store, 'cup', ['one'])]);
  await begin('cup');
  await stageIs(visitor, 'cup', 'all', { played: 1 });

  const bot = await cy.connect();
  const { id, botUrl, names, series } = await bot.hears('match');
  expect([names.includes('cy'), (await visitor.get(`/series/${series}`)).status]).toEqual([true, 'pending']);
  const seat = socketBot(botUrl);
  await until(() => expect(seat.states).toHaveLength(1));
  expect(JSON.parse(seat.states[0]).sight.totals).toEqual([0]);
  expect((await visitor.get('/contests/cup')).onlineEntries).toMatchObject([{ name: 'cy', online: true }]);
  expect(await visitor.get('/matches')).toEqual([]);
  expect((await site.call(`/matches/${id}/join`, {})).status).toBe(404);
  expect((await visitor.get('/bots')).find(({ name }) => name === 'cy bot')).toMatchObject({
    online: true,
    playing: 0,
  });
  expect((await challenge('cy bot')).body.error).toMatch(/has a series to play in a contest/);
  expect((await site.organiser.get('/contests/cup/queue')).jobs.map(({ running }) => running)).toEqual([true, false]);

  const back = await cy.connect((state) => (JSON.parse(state).turn < 9 ? '9' : undefined));
  await stageIs(visitor, 'cup', 'all', { status: 'finished' });
  expect(await tableOf('cup')).toEqual(['cy', 'dee', 'Team 1']);
  await until(() => expect(back.messages.map(({ type }) => type).join(' ')).toBe(`ready${' match result'.repeat(4)}`));
  expect(await visitor.get('/bots/cy bot')).toMatchObject({ recent: [], games: [{ wins: 0, rating: null }] });
  expect(await visitor.get('/matches')).toEqual([]);
  const { games } = (await seriesOf('cup')).find(({ teams }) => teams.every(({ name }) => name !== 'Team 1'));
  expect(String(await dee.get(`/teams/${dee.team}/logs/${games[0].id}`))).toContain('I bid 4');
});

test('in a match of many, a bot that is offline and one that never takes its seat come last', async () => {
  await create('many', { format: 'round-robin', seats: 4, series: { bestOf: 1 } }, { waitSeconds: 1 });
  const [, fay] = await Promise.all([onlineTeam('many', 'eve'), onlineTeam('many', 'fay')]);
  await Promise.all([fay.connect(), enterBots(store, 'many', ['one', 'two'])]);
  const { definition } = await site.organiser.get('/contests/many');
  expect(definition.websocket).toEqual({ allowanceMs: 250, waitSeconds: 1 });
  await begin('many');
  const { games, ranks, teams } = await until(async () => {
    const done = (await seriesOf('many')).find(({ status }) => status === 'done');
    expect(done).toBeDefined();
    return done;
  });
  await site.organiser.ok('PUT', '/contests/many/paused', { paused: true });
  expect(Object.fromEntries(teams.map(({ name }, side) => [name, ranks[side]]))).toEqual({
    'Team 2': 1,
    'Team 1': 2,
    eve: 3,
    fay: 3,
  });
  expect(seatOf(games[0], 'eve')).toMatchObject({ verdict: 'disconnected', why: 'it was offline for 1 s' });
  expect(seatOf(games[0], 'fay').why).toMatch(/did not take its seat/);
  const replay = readReplay(new Uint8Array(await visitor.get(`/matches/${games[0].id}/replay`)));
  expect(findDiscrepancy(findGame('bids'), replay)).toBeUndefined();
});

test('a ladder calls off an open match that keeps its bot for too long, and two absent bots draw', async () => {
  await create('ladder', { format: 'ladder', intervalSeconds: 600 }, { allowanceMs: 60_000, waitSeconds: 2 });
  const gus = await onlineTeam('ladder', 'gus');
  const bot = await gus.connect(() => '9');
  const { id } = (await challenge('gus bot')).body;
  await enterBots(store, 'ladder', ['one']);
  expect((await bot.hears('result', id)).error).toMatch(/needed in a contest/);
  await stageIs(visitor, 'ladder', 'all', { played: 1 });
  expect(await tableOf('ladder')).toEqual(['gus', 'Team 1']);

  const hal = await onlineTeam('ladder', 'hal');
  await bot.leave();
  const scrimmage = await hal.post(`/teams/${gus.team}/challenges`);
  const { winner, gamesWon } = await visitor.sees(`/series/${scrimmage.id}`, ({ status }) =>
    expect(status).toBe('done'),
  );
  expect([winner, gamesWon]).toEqual([null, [0, 0]]);
});

test('the final waits on air for its bot, which is not told the result before the audience', async () => {
  await create('final', { format: 'single-elimination', broadcast: 1, series: { bestOf: 3 } }, PATIENT);
  const ida = await onlineTeam('final', 'ida');
  await enterBots(store, 'final', ['two']);
  await begin('final');
  const viewer = await watch(site.url, 'final');
  const desk = (changes) => site.organiser.ok('PATCH', '/contests/final/desk', changes);
  await desk({ onAir: true, auto: true, breakSeconds: 0, pace: 16, delaySeconds: 60 });
  await viewer.slide(({ kind }) => kind === 'pairing');
  await site.organiser.sees('/contests/final/desk', ({ waits }) =>
    expect(waits[0]?.text).toMatch(/bot of ida is offline/),
  );

  const bot = await ida.connect();
  const { botUrl } = await bot.hears('match');
  const pause = (paused) => site.organiser.ok('PUT', '/contests/final/paused', { paused });
  await pause(true);
  socketBot(botUrl, () => '9');
  expect(await bot.hears('result')).toMatchObject({ result: null, held: true });
  expect(await seriesOf('final')).toMatchObject([{ held: true, games: [] }]);
  await desk({ delaySeconds: 0 });
  const { result } = await viewer.slide((slide) => slide.result);
  expect(result.seats[result.winner]).toMatchObject({ name: 'ida', score: 27 });

  await bot.leave();
  await visitor.sees('/contests/final', ({ onlineEntries }) => expect(onlineEntries[0].online).toBe(false));
  await desk({ delaySeconds: 600 });
  const { definition } = await site.organiser.get('/contests/final');
  await site.organiser.ok('PUT', '/contests/final/definition', { ...definition, websocket: { waitSeconds: 1 } });
  await pause(false);
  const forfeit = await viewer.slide((slide) => slide.result?.turns === 0);
  expect(forfeit.result.seats[forfeit.result.winner].name).toBe('Team 1');
  await desk({ onAir: false });
});

test('a game whose server dies is played again on another, and is not held against the bot', async () => {
  const other = await serve([...store.words, ...shared, '--games', GAMES, '--jobs', 0]);
  await create('crash', { format: 'single-elimination' }, PATIENT);
  const jo = await onlineTeam('crash', 'jo');
  await enterBots(store, 'crash', ['two']);
  await begin('crash');
  const first = await (await jo.connect(undefined, other.url)).hears('match');
  const seat = socketBot(first.botUrl);
  seat.closed.catch(() => {});
  await until(() => expect(seat.states).toHaveLength(1));

  const db = await store.db();
  const { lease } = await db.selectFrom('jobs').select('lease').where('id', '=', first.series).executeTakeFirst();
  const connection = await db
    .selectFrom('bot_connections')
    .select('lease')
    .where('bot', '=', 'jo bot')
    .executeTakeFirst();
  const [host, survivor] = connection.lease === lease ? [other, site] : [site, other];
  await host.command.stop('SIGKILL');
  // Spares the wait for it to lapse.
  await db.deleteFrom('bot_leases').where('id', '=', lease).execute();
  visitor = caller(survivor.url);
  await jo.connect(() => '9', survivor.url);
  await stageIs(visitor, 'crash', 'all', { status: 'finished' });
  const [{ games }] = await seriesOf('crash');
  expect(games.map((game) => seatOf(game, 'jo'))).toMatchObject([{ verdict: 'ok', score: 27, rank: 1 }]);
});
