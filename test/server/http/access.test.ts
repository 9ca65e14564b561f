import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { pythonBot } from '../../support/bots.ts';
import { root } from '../../support/games.ts';
import { caller, contestant, contestOf, newStore, openSite, PASSWORD, SHORT, stageIs } from '../../support/site.ts';
import { watch } from '../../support/viewer.ts';

const ANYONE = 'visitor rival owner organiser';
const SIGNED_IN = 'rival owner organiser';
const ORGANISER = 'organiser';

/** Each route, and who gets past its guards. A body is sent only where a wrong one would hide the answer. */
const ROUTES = [
  ['GET /health', ANYONE],
  ['GET /ready', ANYONE],
  ['GET /games', ANYONE],
  ['GET /matches', ANYONE],
  ['POST /matches', ANYONE],
  ['GET /matches/:game', ANYONE],
  ['POST /matches/:game/join', ANYONE],
  ['GET /matches/:game/replay', ANYONE],
  ['GET /matches/:game/notes', ''],
  ['GET /me', ANYONE],
  ['POST /accounts', ANYONE],
  ['POST /session', ANYONE],
  ['PUT /me/password', SIGNED_IN],
  ['GET /me/tokens', SIGNED_IN],
  ['POST /me/tokens', SIGNED_IN],
  ['POST /links/organiser', ORGANISER],
  ['POST /links/password', ORGANISER],
  ['POST /organisers', '', { key: 'guess' }],
  ['POST /password', '', { key: 'guess', password: PASSWORD }],
  ['GET /contests', ANYONE],
  ['POST /contests', ORGANISER],
  ['GET /contests/cup', ANYONE],
  ['GET /contests/cup/teams', ANYONE],
  ['POST /contests/cup/teams', SIGNED_IN],
  ['POST /invitations', SIGNED_IN],
  ...['', '/cross', '/series', '/standings.csv'].map((part) => [`GET /contests/cup/stages/open${part}`, ANYONE]),
  ['GET /series/:series', ANYONE],
  ['GET /teams/:team', ANYONE],
  ['GET /teams/:team/series', ANYONE],
  ['GET /teams/:team/logs/:game', 'owner'],
  ['POST /teams/:team/submissions', 'owner'],
  ['GET /submissions/:submission', 'owner'],
  ['GET /submissions/:submission/source', 'owner'],
  ['POST /teams/:team/challenges', 'rival owner'],
  ['POST /teams/:team/play', SIGNED_IN],
  ['PUT /contests/cup/definition', ORGANISER],
  ['PUT /contests/cup/paused', ORGANISER],
  ...['start', 'advance', 'close'].map((action) => [`POST /contests/cup/stages/open/${action}`, ORGANISER]),
  ...['record', 'release', 'void'].map((ruling) => [`POST /contests/cup/series/:series/${ruling}`, ORGANISER]),
  ['PATCH /contests/cup/teams/:team', ORGANISER],
  ['POST /contests/cup/announcements', ORGANISER],
  ['DELETE /contests/cup/announcements/any', ORGANISER],
  ['GET /contests/cup/maps', ORGANISER],
  ['POST /contests/cup/maps', ORGANISER],
  ['DELETE /contests/cup/maps/any', ORGANISER],
  ['GET /contests/cup/queue', ORGANISER],
  ['POST /contests/cup/broadcast/join', ANYONE],
  ['GET /contests/cup/broadcast/tape', ANYONE],
  ['GET /contests/cup/desk', ORGANISER],
  ['PATCH /contests/cup/desk', ORGANISER],
  ['DELETE /me/tokens/:token', SIGNED_IN],
  ['DELETE /contests/cup/membership', 'rival owner'],
  ['DELETE /contests/cup', ORGANISER],
  ['DELETE /session', ANYONE],
];

let site, people, ids, secrets;

beforeAll(async () => {
  site = await openSite(await newStore());
  await site.organiser.post('/contests', {
    id: 'cup',
    seed: '987654321987',
    definition: contestOf([{ id: 'open', format: 'continuous-round-robin', ...SHORT }]),
  });
  const [owner, rival] = [await contestant(site.url, 'cup', 'owner'), await contestant(site.url, 'cup', 'rival')];
  const submission = (
    await owner.submit('hidden-name.py', pythonBot({ before: 'print("hidden plan", file=sys.stderr)' }))
  ).id;
  await rival.submit('bot.py', pythonBot());
  await stageIs(owner, 'cup', 'open', { played: 1 });
  const [series] = (await owner.get('/contests/cup/stages/open/series')).rows;
  await owner.post('/me/tokens', { label: 'hidden label' });
  ids = {
    team: owner.team,
    submission,
    series: series.id,
    game: series.games[0].id,
    token: (await owner.get('/me/tokens'))[0].id,
  };
  people = { visitor: caller(site.url), rival, owner, organiser: site.organiser };
  secrets = new RegExp(`hidden|987654321987|${(await owner.get(`/teams/${owner.team}`)).invitation}`);
});

test('the walk leaves no route out', () => {
  const folder = join(root, 'server/http');
  const sources = ['app.ts', ...readdirSync(join(folder, 'routes')).map((file) => `routes/${file}`)];
  const declared = sources.flatMap((file) => [
    ...readFileSync(join(folder, file), 'utf8').matchAll(
      /(?:routes\.(get|post|put|patch|delete)\(\s*['`]|app\.(get)\('\/api)([^'`]+)/g,
    ),
  ]);
  expect(declared.length).toBeGreaterThan(50);
  for (const [, method, other, path] of declared) {
    const pattern = new RegExp(
      `^${(method ?? other).toUpperCase()} ${path.replace(/\{\/:\w+\}/, '').replace(/:\w+|\$\{\w+\}/g, '[^/]+')}$`,
    );
    expect(
      ROUTES.some(([route]) => pattern.test(route)),
      String(pattern),
    ).toBe(true);
  }
});

test("a room takes moves only from a seat, and a relay takes nothing, not even from the bot's owner", async () => {
  const { id, seats } = await people.rival.post(`/teams/${ids.team}/play`);
  const answers = async (room) => {
    const problems = [];
    room.onMessage('problem', (problem) => problems.push(problem));
    for (const [type, message] of [
      ['move', { turn: 0, text: 'idle\n'.repeat(4) }],
      ['resume'],
      ['set', 'x'],
      ['other'],
    ])
      room.send(type, message);
    await expect.poll(() => problems.at(-1)).toBe('there is no such message');
    await room.leave();
    return problems.slice(0, -1);
  };
  const [mayNotMove, mayNotDebug] = ['a spectator cannot move', 'only the owner of a practice match can debug it'];
  expect(await answers(await site.join(id))).toEqual([mayNotMove, mayNotDebug, mayNotDebug]);
  const seated = await site.join(id, { token: seats[0].token });
  await expect.poll(() => seated.state.status).toBe('running');
  expect(await answers(seated)).toEqual([mayNotDebug, mayNotDebug]);
  for (const admission of [{ view: 'all' }, { view: 1 }, { token: 'guess' }])
    expect((await people.owner.call('POST', `/matches/${id}/join`, admission)).status).toBe(403);

  const { room, packets } = await watch(site.url, 'cup');
  for (const type of ['packet', 'crowd', 'move']) room.send(type, { onAir: true });
  await new Promise((resolve) => room.ping(resolve));
  expect([packets, (await site.organiser.get('/contests/cup/desk')).desk.onAir]).toEqual([[], false]);
  await room.leave();
});

test("another person's token cannot be revoked", async () => {
  expect((await people.rival.call('DELETE', `/me/tokens/${ids.token}`)).status).toBe(404);
});

test.each(ROUTES)('%s lets in: %s', async (route, allowed, body) => {
  const [method, path] = route.replace(/:(\w+)/g, (_, name) => ids[name]).split(' ');
  const admitted = [];
  for (const [who, person] of Object.entries(people)) {
    const answer = await person.call(method, path, method === 'GET' ? undefined : (body ?? {}));
    expect(answer.status).toBeLessThan(500);
    expect(answer.body?.error ?? '').not.toMatch(/no route/);
    if (answer.status !== 401 && answer.status !== 403) admitted.push(who);
    if (who !== 'owner')
      expect(Buffer.isBuffer(answer.body) ? String(answer.body) : JSON.stringify(answer.body)).not.toMatch(secrets);
  }
  expect(admitted.join(' ')).toBe(allowed);
});
