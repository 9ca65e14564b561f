import { beforeAll, expect, test } from 'vitest';
import { ROUTES } from '../../../shared/api/routes/index.ts';
import { pythonBot } from '../../support/bots.ts';
import { caller, contestant, contestOf, newStore, openSite, PASSWORD, SHORT, stageIs } from '../../support/site.ts';
import { watch } from '../../support/viewer.ts';

const ADMITTED = {
  anyone: 'visitor rival owner organiser',
  reader: 'visitor rival owner organiser',
  key: '',
  person: 'rival owner organiser',
  participant: 'rival owner organiser',
  contestant: 'rival owner',
  member: 'owner',
  organiser: 'organiser',
};

/** These let in nobody who lacks a link's key. They are sent a body, as a wrong one would hide that. */
const GUESSES = {
  'POST /password/owner': { key: 'guess' },
  'POST /organisers': { key: 'guess' },
  'POST /password': { key: 'guess', password: PASSWORD },
};

/** These take away what other routes need. */
const LAST = [
  'DELETE /me/tokens/:token',
  'DELETE /contests/:contest/membership',
  'DELETE /contests/:contest',
  'DELETE /session',
];
const WALK = [...Object.keys(ROUTES).filter((name) => !LAST.includes(name)), ...LAST];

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
    contest: 'cup',
    stage: 'open',
    announcement: 'any',
    game: 'any',
    map: 'any',
    person: 'any',
    bot: 'any',
    team: owner.team,
    submission,
    series: series.id,
    match: series.games[0].id,
    token: (await owner.get('/me/tokens'))[0].id,
  };
  people = { visitor: caller(site.url), rival, owner, organiser: site.organiser };
  secrets = new RegExp(`hidden|987654321987|${(await owner.get(`/teams/${owner.team}`)).invitation}`);
});

test('who may call each route changes only on purpose', async () => {
  const lines = Object.entries(ROUTES).map(([name, { access }]) => `${access.padEnd(12)}${name}\n`);
  await expect(lines.sort().join('')).toMatchFileSnapshot('access.txt');
});

test('who is asking is checked first, then what is asked for, and the body last', async () => {
  const statusOf = async (who, method, path) => (await people[who].call(method, path, { wrong: true })).status;
  expect([
    await statusOf('visitor', 'PUT', '/contests/none/paused'),
    await statusOf('owner', 'PUT', '/contests/none/paused'),
    await statusOf('organiser', 'PUT', '/contests/none/paused'),
    await statusOf('organiser', 'PUT', '/contests/cup/paused'),
    await statusOf('rival', 'POST', `/teams/${ids.team}/submissions?reset=perhaps`),
    await statusOf('owner', 'POST', `/teams/${ids.team}/submissions?reset=perhaps`),
    await statusOf('owner', 'POST', `/teams/${ids.team}/submissions`),
  ]).toEqual([401, 403, 404, 400, 403, 400, 415]);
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

test.each(WALK)('%s lets in those whom its description names', async (route) => {
  const [method, path] = route.replace(/:(\w+)/g, (_, name) => ids[name]).split(' ');
  const admitted = [];
  for (const [who, person] of Object.entries(people)) {
    const answer = await person.call(method, path, method === 'GET' ? undefined : (GUESSES[route] ?? {}));
    expect(answer.status).toBeLessThan(500);
    expect(answer.body?.error ?? '').not.toMatch(/no route/);
    if (answer.status !== 401 && answer.status !== 403) admitted.push(who);
    const mayReadSource = who === 'owner' || (who === 'organiser' && route === 'GET /contests/:contest/sources.zip');
    if (!mayReadSource)
      expect(Buffer.isBuffer(answer.body) ? String(answer.body) : JSON.stringify(answer.body)).not.toMatch(secrets);
  }
  expect(admitted.join(' ')).toBe(route in GUESSES ? '' : ADMITTED[ROUTES[route].access]);
});
