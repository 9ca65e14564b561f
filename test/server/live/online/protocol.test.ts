import { beforeAll, expect, test } from 'vitest';
import { LIMITS } from '../../../../server/base/limits.ts';
import { until } from '../../../support/cli.ts';
import { author, IDLE, onlineBot } from '../../../support/online.ts';
import { socketBot } from '../../../support/server.ts';
import { newStore, openSite, PASSWORD } from '../../../support/site.ts';

const KEY = 'a-key-of-some-length';
const idles = { answer: () => IDLE };

let site, ann, ben;

beforeAll(async () => {
  site = await openSite(await newStore(), ['--proxies', 1]);
  [ann, ben] = await Promise.all([author(site.url, 'Ann'), author(site.url, 'Ben')]);
});

const online = (query, options) => onlineBot(site.url, query, options);
const seatsOf = (bots) => bots.map((bot) => ({ bot: bot.includes(':') ? bot : `online:${bot}` }));
const request = (...bots) => ({ game: 'paintball', options: { turns: 3 }, tickMs: 0, seats: seatsOf(bots) });
const listed = async (name) => (await site.visitor.get('/bots')).find((bot) => bot.name === name);
const withKey = (key) => ({ Authorization: `Bearer ${key}` });

test('a guest is listed, handed a seat that nobody else is told of, and told the result', async () => {
  const ada = await online({ name: 'ada' }).ready();
  expect(ada.messages).toEqual([{ type: 'ready', name: 'ada' }]);
  expect(await listed('ada')).toEqual({ name: 'ada', game: 'paintball', online: true, playing: 0, rating: null });

  const { id, seats } = await site.create(request('builtin:idle', 'ADA'));
  expect(seats[1]).toEqual({ token: null, playUrl: null, botUrl: null });
  const { botUrl, ...match } = await ada.hears('match');
  expect(match).toEqual({ type: 'match', id, game: 'paintball', seat: 1, names: ['builtin:idle', 'ada'] });
  expect((await listed('ada')).playing).toBe(1);
  expect(await site.call('/matches', request('ada', 'builtin:idle'))).toEqual({
    status: 409,
    body: { error: 'the bot "ada" is full: it takes 1 match at once' },
  });

  socketBot(botUrl, idles.answer);
  expect(await ada.hears('result')).toEqual({ type: 'result', id, seat: 1, result: await site.result(id) });
  expect((await listed('ada')).playing).toBe(0);
  await ada.leave();
  await until(async () => expect(await listed('ada')).toBeUndefined());
  expect((await site.call('/matches', request('ada', 'builtin:idle'))).body.error).toBe('the bot "ada" is offline');
});

test('of many challenges at once, a bot gets as many as it takes, and a refused one holds no place', async () => {
  await Promise.all([online({ name: 'three', games: 3 }).ready(), online({ name: 'spare' }).ready()]);
  const tries = Array.from({ length: 8 }, () => site.call('/matches', request('three', 'builtin:idle')));
  expect((await Promise.all(tries)).filter(({ status }) => status === 201)).toHaveLength(3);
  expect((await site.call('/matches', request('spare', 'three'))).status).toBe(409);
  expect((await site.call('/matches', request('spare', 'builtin:none'))).status).toBe(400);
  expect((await listed('spare')).playing).toBe(0);
});

test.each([
  [{ name: 'x', game: 'chess' }, {}, 'there is no game "chess"'],
  [{}, {}, 'give the bot a name'],
  [{ name: '' }, {}, 'a name has 1 to 40 characters'],
  [{ name: 'builtin:strong' }, {}, 'the name "builtin:strong" is not allowed'],
  [{ name: '<b>\0' }, {}, 'is not allowed'],
  [{ name: 'Human' }, {}, 'the site uses it itself'],
  [{ name: 'x', games: 0 }, {}, 'games: give a whole number from 1 to 100'],
  [{ name: 'x', key: 'short' }, {}, 'a key has 16 to 100'],
  [{ name: 'x' }, { token: 'guess' }, 'that token is not known here'],
  [{ name: 'x' }, { headers: { Authorization: 'guess' } }, 'Authorization: Bearer TOKEN'],
])('%j with %j is refused with a sentence', async (query, options, cause) => {
  expect(await online(query, options).refusal()).toContain(cause);
});

test("a guest's name is taken while it is connected, and its seats go back to it alone", async () => {
  const first = await online({ name: 'gus' }).ready();
  expect(await online({ name: 'GUS' }).refusal()).toContain('is taken');
  const { id } = await site.create(request('gus', 'builtin:idle'));
  const match = await first.hears('match');
  await first.leave();

  for (const [query, headers] of [[{ key: KEY }], [{}, { 'X-Forwarded-For': '192.0.2.7' }]]) {
    const stranger = await online({ name: 'gus', ...query }, { headers }).ready();
    const other = await site.create(request('gus', 'builtin:idle'));
    expect((await stranger.hears('match')).id).toBe(other.id);
    await stranger.leave();
  }
  expect(await online({ name: 'gus' }).hears('match', id)).toEqual(match);
});

test("an owner's name is kept for good, and a second connection replaces the first and gets its matches", async () => {
  const first = await online({ name: 'Annie', games: 2 }, ann).ready();
  const { id } = await site.create(request('annie', 'annie'));
  const second = online({ name: 'annie' }, { ...idles, token: ann.token });
  expect(await first.refusal()).toBe('another connection has taken over this name');
  expect((await second.hears('result', id)).result.seats).toMatchObject([{ name: 'Annie' }, { name: 'Annie' }]);
  await second.leave();
  await until(async () => expect(await listed('Annie')).toMatchObject({ online: false }));
  for (const options of [{}, ben]) expect(await online({ name: 'annie' }, options).refusal()).toContain('is taken');
});

test('a revoked token takes its bots offline, and an account has only so many', async () => {
  const cat = await author(site.url, 'Cat');
  const names = Array.from({ length: LIMITS.botsPerAccount }, (_, at) => `cat ${at}`);
  const bots = await Promise.all(names.map((name) => online({ name }, cat).ready()));
  expect(await online({ name: 'one more' }, cat).refusal()).toBe('one account may have at most 20 bots online');
  await cat.ok('DELETE', `/me/tokens/${(await cat.get('/me/tokens'))[0].id}`);
  for (const bot of bots) expect(await bot.refusal()).toBe("its owner's token is no longer valid");
});

test("a banned owner's bots go offline, and a deleted one's are gone, as its export had them", async () => {
  const [dan, eve] = await Promise.all([author(site.url, 'Dan'), author(site.url, 'Eve')]);
  const bots = await Promise.all([
    online({ name: 'rude' }, dan).ready(),
    online({ name: 'brief' }, { ...idles, token: eve.token }).ready(),
  ]);
  const { id } = await site.create(request('brief', 'builtin:idle'));
  const { botUrl } = await bots[1].hears('match');
  const exported = await eve.sees('/me/export', ({ botEvents }) => expect(botEvents).toHaveLength(3));
  expect(exported.bots).toMatchObject([{ name: 'brief', games: [{ draws: 1 }], matches: [{ match: id }] }]);
  expect(JSON.stringify(exported)).not.toContain(botUrl.split('/').at(-1));

  await site.organiser.ok('PATCH', `/people/${(await dan.get('/me')).id}`, { banned: true });
  await eve.ok('DELETE', '/me', { confirmation: PASSWORD });
  for (const bot of bots) expect(await bot.refusal()).toBe("its owner's token is no longer valid");
  await until(async () => expect([await listed('rude'), await listed('brief')]).toEqual([undefined, undefined]));
  expect(await online({ name: 'rude' }).refusal()).toContain('is taken');
  await online({ name: 'brief' }).ready();
});

test('only a fair match between rivals is rated, and its page says why another was not', async () => {
  const tank = (name, token) => online({ name, game: 'tanks' }, { token, answer: () => '- - 0' }).ready();
  const [a1] = await Promise.all([tank('a1', ann.token), tank('a2', ann.token), tank('b1', ben.token), tank('passer')]);
  const play = async (opponent, more) => {
    const { id } = await site.create({ game: 'tanks', tickMs: 0, seats: seatsOf(['a1', opponent]), ...more });
    await a1.hears('result', id);
    return (await site.visitor.sees('/bots/A1', ({ recent }) => expect(recent[0].match.id).toBe(id))).recent[0];
  };
  expect((await play('a2')).unrated).toBe('two of its bots have the same owner');
  expect((await play('passer')).unrated).toBe('only bots with owners, and built-in ones, have ratings');
  expect((await play('b1', { seed: 1 })).unrated).toBe('its challenger chose the seed or drew the map');
  expect(await site.visitor.get('/leaderboards/tanks')).toEqual([]);

  const { change, unrated } = await play('b1');
  expect([unrated, (await listed('a1')).rating]).toEqual([null, 1200 + change]);
  const leaders = await site.visitor.get('/leaderboards/tanks');
  expect(leaders.map(({ name, owner }) => `${name} ${owner}`).sort()).toEqual(['a1 Ann', 'b1 Ben']);
});

test('a seeker plays a built-in bot while it is alone, and then another seeker', async () => {
  const seeker = (name) => online({ name, game: 'tanks', seek: '' }, { answer: () => '- - 0' });
  const first = seeker('keen');
  expect((await first.hears('result')).result.seats.map(({ name }) => name).sort()).toEqual([
    expect.stringMatching(/^builtin:/),
    'keen',
  ]);
  const second = seeker('eager');
  await until(() => expect(second.messages.flatMap(({ names }) => names ?? [])).toContain('keen'));
  await Promise.all([first.leave(), second.leave()]);
});

test("a bot's log, its messages and their faults are for whoever has its key", async () => {
  const bot = await online({ name: 'chatty', key: KEY }).ready();
  await online({ name: 'no/good', key: KEY }).refusal();
  const { id } = await site.create(request('chatty', 'builtin:idle'));
  const { botUrl } = await bot.hears('match');
  const token = botUrl.split('/').at(-1);
  const [own, spectator] = await Promise.all([site.join(id, { token }), site.join(id)]);
  const shown = { own: [], spectator: [] };
  own.onMessage('notes', (notes) => shown.own.push(...notes[0]));
  spectator.onMessage('notes', (notes) => shown.spectator.push(notes));
  expect(own.state.status, 'a page does not take the seat').toBe('waiting');

  const { socket } = socketBot(botUrl, (state) => {
    socket.send(`#log turn ${Number.parseInt(state, 10)}\n@line 0 0 1 1`);
    return `drop\n${'idle\n'.repeat(3)}`;
  });
  await bot.hears('result');
  await until(() => expect(shown.own[0].log).toBe('turn 0\n@line 0 0 1 1\n'));
  expect(shown.spectator).toEqual([]);
  const read = (what, key) => site.visitor.call('GET', `/matches/${id}/${what}`, undefined, withKey(key));
  expect((await read('notes', token)).body).toMatchObject([[{ turn: 0 }, { turn: 1 }, { turn: 2 }], []]);
  const refused = { sent: 'drop\nidle\nidle\nidle', problems: [expect.stringContaining('"drop" does not fit')] };
  expect((await read('exchanges', token)).body).toEqual([0, 1, 2].map((turn) => ({ turn, ...refused })));
  expect([(await read('notes', KEY)).status, (await read('exchanges', KEY)).status]).toEqual([403, 403]);

  await until(async () => {
    const { events } = await site.visitor.post('/bot-events', { key: KEY });
    expect(events[0]).toMatchObject({
      name: 'chatty',
      match: id,
      token,
      text: expect.stringContaining('after 3 turns'),
    });
    expect(events.map(({ text }) => text).join()).toContain('Refused: the name "no/good" is not allowed');
  });
  expect(JSON.stringify(await ben.post('/bot-events', { key: `${KEY}x` }))).not.toContain('chatty');
  await Promise.all([own.leave(), spectator.leave()]);
});
