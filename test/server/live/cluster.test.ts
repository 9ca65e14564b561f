import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { zipSync } from 'fflate';
import { beforeAll, expect, test } from 'vitest';
import { pythonBot } from '../../support/bots.ts';
import { DESKTOP, openPage } from '../../support/browser.ts';
import { ringside, scratch, start, until } from '../../support/cli.ts';
import { nginx, redis } from '../../support/daemons.ts';
import { root } from '../../support/games.ts';
import { NIM } from '../../support/nim.ts';
import { serve, socketBot } from '../../support/server.ts';
import { caller, contestOf, enterBots, newStore, openSite, PASSWORD, stageIs } from '../../support/site.ts';
import { plain, sightsOf, watch } from '../../support/viewer.ts';

const SLOW_BOT = zipSync({ 'bot.py': Buffer.from(pythonBot({ each: 'time.sleep(0.05); reply()' })) });

let store, bus, env, first, second;

/** No two processes share a folder. */
const machine = () => ({ env: { ...env, RINGSIDE_CACHE: scratch() } });
const server = () => serve(['--jobs', 0, '--proxies', 1], machine());
const worker = (...words) => start(['worker', '--log-level', 'debug', ...words], machine());

beforeAll(async () => {
  [store, bus] = await Promise.all([newStore('postgres'), redis()]);
  env = { RINGSIDE_DATABASE: store.place.database, RINGSIDE_REDIS: bus.url };
  [first, second] = await Promise.all([
    openSite({ words: ['--games', scratch({ 'nim/game.ts': NIM })] }, ['--jobs', 0, '--proxies', 1], machine()),
    server(),
  ]);
});

async function contest(id, stage, bots) {
  await first.organiser.post('/contests', { id, definition: contestOf([{ id: 'main', ...stage }]) });
  await enterBots(store, id, bots);
  await first.organiser.post(`/contests/${id}/stages/main/start`);
}

const seriesOf = async (id) => (await first.visitor.get(`/contests/${id}/stages/main/series`)).rows;

test("a spectator and a bot on one server take part in another's match", async () => {
  const { id, seats } = await first.create({
    game: 'paintball',
    options: { turns: 5 },
    tickMs: 0,
    seats: [{ remote: true }, { bot: 'builtin:random' }],
  });
  await caller(second.url).sees('/matches', (matches) => expect(matches).toMatchObject([{ id, status: 'waiting' }]));
  const room = await second.join(id);
  socketBot(seats[0].botUrl.replace(first.url.slice(4), second.url.slice(4)), () => 'idle\n'.repeat(4));
  await expect.poll(() => room.state.status).toBe('finished');
  expect((await second.replay(id)).result).toEqual(JSON.parse(room.state.result));
  await room.leave();
});

test('a worker killed in mid-match loses nothing, SIGTERM lets the running game end, and each game counts once', async () => {
  const doomed = worker();
  await contest('workers', { format: 'round-robin', series: { maps: 2 }, options: { turns: 25 } }, [SLOW_BOT, 'idle']);
  const gamesPlayed = (count) => until(async () => expect((await seriesOf('workers'))[0]?.games.length).toBe(count));
  await gamesPlayed(1);
  const [{ games: before }] = await seriesOf('workers');
  await doomed.stop('SIGKILL');

  const drained = worker('--metrics-port', 0);
  await gamesPlayed(2);
  const [, metricsUrl] = await drained.printed(/"url":"(\S+?)"/);
  expect(await (await fetch(metricsUrl)).text()).toMatch(/^ringside_jobs_waiting 1$/m);
  const { status, stderr } = await drained.stop('SIGTERM');
  expect([status, (await seriesOf('workers'))[0].games.length]).toEqual([0, 3]);
  for (const line of stderr.trim().split('\n')) expect(JSON.parse(line)).toHaveProperty('msg');

  worker();
  await stageIs(first.visitor, 'workers', 'main', { status: 'finished' });
  const [{ games }] = await seriesOf('workers');
  expect([games.length, games[0]]).toEqual([4, before[0]]);
});

test('when Redis restarts empty, the queue is rebuilt from the database and rooms are found again', async () => {
  const { id } = await first.create({ game: 'tanks', seats: [{ remote: true }, { remote: true }] });
  await contest('rebuilt', { format: 'round-robin', options: { turns: 10 } }, [SLOW_BOT, 'idle', 'random', 'random']);
  await first.visitor.sees('/contests/rebuilt', ({ stages }) => expect(stages[0].played).toBeGreaterThan(0));
  await bus.restart();
  await stageIs(first.visitor, 'rebuilt', 'main', { status: 'finished' });
  expect((await seriesOf('rebuilt')).map(({ games }) => games.length)).toEqual(Array(6).fill(1));
  await caller(second.url).sees(`/matches/${id}`, ({ status }) => expect(status).toBe('waiting'));
  await caller(second.url).sees('/ready', ({ ok }) => expect(ok).toBe(true));
});

test("a worker and a server that have no game's folder get the game from the database", async () => {
  const definition = contestOf([{ id: 'main', format: 'continuous-round-robin' }], { game: 'nim' });
  await first.organiser.post('/contests', { id: 'nim', definition });
  await enterBots(store, 'nim', ['idle', 'random']);
  const playing = worker();
  await stageIs(caller(second.url), 'nim', 'main', { played: 1 });
  const { gameVersion } = await second.replay((await seriesOf('nim'))[0].games[0].id);
  expect((await fetch(`${second.url}/api/games/nim@${gameVersion}/rules.js`)).status).toBe(200);
  await playing.stop();
});

test("behind nginx and TLS, a live final outlasts its server and its viewers' relay, and says that it resumed", async () => {
  const example = /```nginx\n(.*?)```/s.exec(readFileSync(join(root, 'docs/deploying.md'), 'utf8'))[1];
  worker();
  await contest('final', { format: 'single-elimination', broadcast: 1, options: { turns: 120 } }, ['random', SLOW_BOT]);
  await first.organiser.ok('PATCH', '/contests/final/desk', { onAir: true, breakSeconds: 0, pace: 2 });
  const producing = await until(() => {
    const one = [first, second].find(({ command }) => command.stderr.includes('producing a broadcast'));
    expect(one).toBeDefined();
    return one;
  });
  const survivor = producing === first ? second : first;
  const url = await nginx(({ port, folder }) =>
    example
      .replace('listen 443', `listen 127.0.0.1:${port}`)
      .replaceAll('/etc/ssl/ringside', folder)
      .replace('server 127.0.0.1:2567;', `server ${producing.url.slice(7)}; server ${survivor.url.slice(7)} backup;`),
  );

  const page = await openPage(`${url}/account`, { ...DESKTOP, ignoreHTTPSErrors: true });
  await page.getByLabel('Your name').fill('organiser');
  await page.getByLabel('Password').fill(PASSWORD);
  await page.getByRole('button', { name: 'Sign in' }).click();
  await page.getByRole('button', { name: 'Invite another organiser' }).click();
  expect(await page.getByLabel('Whoever opens this').inputValue()).toContain(`${url}/organiser#key=`);
  expect(await page.context().cookies()).toMatchObject([{ secure: true, httpOnly: true }]);
  await page.goto(`${url}/live/final`);
  await page.getByText('Live', { exact: true }).waitFor();

  const viewer = await watch(survivor.url, 'final');
  await until(() => expect(viewer.turn()).toBeGreaterThan(3));
  await producing.command.stop('SIGKILL');
  await page.getByText(/This game has resumed from its recorded moves at turn \d+/).waitFor();
  await caller(survivor.url, first.organiser.cookie).ok('PATCH', '/contests/final/desk', { pace: 16 });
  await page.getByText('Champion').waitFor();

  const visitor = caller(survivor.url);
  const [{ games }] = (await visitor.get('/contests/final/stages/main/series')).rows;
  const [truth, [before, after]] = [await sightsOf(visitor, games[0].id), viewer.segments];
  expect(after.sights[0]).toEqual(before.sights.at(-1));
  expect(plain([...before.sights, ...after.sights.slice(1)])).toEqual(plain(truth.slice(before.sights[0].turn)));
});

test('SIGTERM makes a server unready, and lets its running match end', async () => {
  const { url, command, create, call } = await server();
  const request = {
    game: 'paintball',
    options: { turns: 3 },
    tickMs: 0,
    seats: [{ remote: true }, { bot: 'builtin:idle' }],
  };
  const { id, seats } = await create(request);
  const bot = socketBot(seats[0].botUrl);
  await until(() => expect(bot.states).toHaveLength(1));
  const stopped = command.stop('SIGTERM');
  await until(async () => expect((await fetch(`${url}/api/ready`)).status).toBe(503));
  expect((await call('/matches', request)).status).toBe(503);
  const reply = () => bot.socket.send('idle\n'.repeat(4));
  bot.socket.on('message', reply);
  reply();
  expect((await stopped).status).toBe(0);
  const { summary } = await (await store.db())
    .selectFrom('matches')
    .select('summary')
    .where('id', '=', id)
    .executeTakeFirst();
  expect(JSON.parse(summary).result.turns).toBe(3);
});

test.each([
  [['worker'], /needs the site's --redis and --database/],
  [['serve', '--redis', 'redis://127.0.0.1:1'], /must also share a PostgreSQL database/],
  [['serve', '--database', 'mysql://x'], /--database takes a URL like postgres/],
])('%j says what is missing', async (words, cause) => {
  expect(await ringside(words)).toMatchObject({ status: 2, stderr: expect.stringMatching(cause) });
});
