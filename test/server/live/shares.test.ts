import { matchMaker } from '@colyseus/core';
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { LIMITS } from '../../../server/base/limits.ts';
import { startServer } from '../../../server/http/server.ts';
import { planMatch } from '../../../server/live/plan.ts';
import { pythonBot } from '../../support/bots.ts';
import { scratch, until } from '../../support/cli.ts';
import { Client, socketBot } from '../../support/server.ts';

const [IDLE, STRONG, REMOTE] = [{ bot: 'builtin:idle' }, { bot: 'builtin:strong' }, { remote: true }];
const WAITING = { game: 'paintball', seats: [REMOTE, IDLE] };
const SLOW = { game: 'paintball', tickMs: 60_000, seats: [IDLE, IDLE] };
const USUAL = { ...LIMITS };
const GAVE_WAY = expect.stringContaining('gave way');

let server;
beforeAll(async () => {
  const botsFolder = scratch({ 'paintball/sleepy.py': pythonBot() });
  server = await startServer({ port: 0, host: '127.0.0.1', proxies: 1, botsFolder });
});
afterEach(async () => {
  await server.registry.close();
  Object.assign(LIMITS, USUAL);
});
afterAll(() => server.close());

/** Requests as the proxy in front would pass them on from an address. */
function visitor(address) {
  const post = async (path, body, headers = {}) => {
    const response = await fetch(`${server.url}/api${path}`, {
      method: 'POST',
      headers: { 'Content-Type': 'application/json', 'X-Forwarded-For': address, ...headers },
      body: JSON.stringify(body),
    });
    return { status: response.status, ...(await response.json()) };
  };
  return {
    post,
    create: (request = WAITING) => post('/matches', request),
    createMany: (length, request = WAITING) =>
      Promise.all(Array.from({ length }, (_, at) => post('/matches', request, { Cookie: `visitor=${at}` }))),
    async join(id, admission = {}) {
      const room = await new Client(server.url).consumeSeatReservation(await post(`/matches/${id}/join`, admission));
      room.reconnection.enabled = false;
      await new Promise((resolve) => room.onStateChange.once(resolve));
      return room;
    },
  };
}
const [hog, school, guest] = ['192.0.2.1', '192.0.2.2', '192.0.2.3'].map(visitor);
const admitted = (answers) => answers.filter(({ status }) => status === 201);
const stillOpen = (answers) => answers.filter(({ id }) => server.registry.openMatches.some((match) => match.id === id));
const errorOf = async ({ id }) => (await server.registry.summary(id)).error;
const neverAbandoned = { unattendedMs: Number.POSITIVE_INFINITY };

test("spectators' places are shared, reservations included, and a seat's owner always gets in", async () => {
  Object.assign(LIMITS, neverAbandoned, { spectators: 3 });
  const { id, seats } = await hog.create();
  const join = (who, admission = {}) => who.post(`/matches/${id}/join`, admission);
  const crowd = [await hog.join(id), await hog.join(id)];
  const unused = await join(hog);
  expect(await join(hog)).toEqual({ status: 429, error: expect.stringMatching(/3 places for spectators/) });

  const pages = [];
  for (let page = 0; page < 5; page++) pages.push((await join(hog, { token: seats[0].token })).status);
  expect(pages).toEqual([200, 200, 200, 200, 429]);

  const guests = [await guest.join(id)];
  await expect(new Client(server.url).consumeSeatReservation(unused)).rejects.toThrow(/share of spectators/);
  const told = new Promise((resolve) => crowd[1].onMessage('problem', resolve));
  guests.push(await school.join(id));
  expect(await told).toMatch(/share of spectators/);

  await crowd[0].leave();
  await until(async () => expect((await join(guest)).status).toBe(200));
  await Promise.all(guests.map((room) => room.leave()));
});

test('a flood fills an idle server and no more, and a class of 200 then plays a real-time game', async () => {
  Object.assign(LIMITS, neverAbandoned);
  const flood = await hog.createMany(520);
  expect(admitted(flood)).toHaveLength(500);
  expect(flood.find(({ status }) => status !== 201)).toEqual({
    status: 429,
    error: expect.stringMatching(/500 open matches, and your address has its share/),
  });

  const rooms = [];
  while (rooms.length < 200) {
    const lessons = await school.createMany(20, {
      game: 'codeside',
      mapText: 'generator EmptyBox 8 6',
      tickMs: 2000,
      seats: [REMOTE, IDLE],
    });
    rooms.push(...(await Promise.all(lessons.map(({ id, seats }) => school.join(id, { token: seats[0].token })))));
  }
  expect(admitted(await hog.createMany(20))).toEqual([]);
  await until(() => expect(rooms.filter(({ state }) => state.turn > 0 && !state.error)).toHaveLength(200));
  expect(stillOpen(flood)).toHaveLength(300);
  await Promise.all(rooms.map((room) => room.leave()));
});

test("a class's 200 matches against CodeSide's strong bot fit beside a flood of such bots", async () => {
  Object.assign(LIMITS, neverAbandoned);
  const flood = await hog.createMany(45, { game: 'codeside', tickMs: 60_000, seats: [STRONG, STRONG] });
  expect(admitted(flood)).toHaveLength(39);
  expect(flood.find(({ status }) => status === 429).error).toMatch(/256 MB/);
  expect(admitted(await school.createMany(200, { game: 'codeside', seats: [REMOTE, STRONG] }))).toHaveLength(200);
});

test('a large level counts for more', async () => {
  const large = { game: 'codeside', mapText: 'generator EmptyBox 200 200', seats: [REMOTE, STRONG] };
  Object.assign(LIMITS, neverAbandoned);
  expect(admitted(await hog.createMany(12, large))).toHaveLength(10);
});

test('matches with spawned bots are shared out evenly', async () => {
  Object.assign(LIMITS, neverAbandoned);
  const spawning = { ...WAITING, seats: [REMOTE, { bot: 'local:sleepy' }] };
  const flood = await hog.createMany(34, spawning);
  expect(admitted(flood)).toHaveLength(32);
  expect((await hog.create()).status).toBe(201);
  expect(admitted(await guest.createMany(20, spawning))).toHaveLength(16);
  expect(stillOpen(flood)).toHaveLength(16);
});

test.each([
  ['one IPv6 prefix', ['2001:db8:0:1::1', '2001:db8:0:2::2'], 429],
  ['one address written two ways', ['192.0.2.9', '::ffff:192.0.2.9'], 429],
  ['one address that claims another', ['192.0.2.9', '192.0.2.10, 192.0.2.9'], 429],
  ['two IPv6 prefixes', ['2001:db8:1::1', '2001:db8:2::1'], 201],
])('a second request from %s (%j) gets %i', async (_name, [first, second], status) => {
  Object.assign(LIMITS, neverAbandoned, { openMatches: 3 });
  await visitor(first).createMany(3);
  expect((await visitor(second).create()).status).toBe(status);
});

test('at one address, a match that nobody joined gives way, but not one that is played or watched', async () => {
  Object.assign(LIMITS, { openMatches: 3, unattendedMs: 0 });
  const [played, watched, unwanted] = [await school.create(), await school.create(SLOW), await school.create()];
  const bot = socketBot(played.seats[0].botUrl);
  await until(() => expect(bot.states).toHaveLength(1));
  await school.join(watched.id);
  const wanted = await school.create();
  expect(await Promise.all([played, watched, unwanted].map(errorOf))).toEqual([undefined, undefined, GAVE_WAY]);
  await school.join(wanted.id);
  expect((await school.create()).status).toBe(429);
});

test("a script's batch does not evict itself, but gives way to a person", async () => {
  Object.assign(LIMITS, { openMatches: 2, unattendedMs: 0 });
  const batch = await school.createMany(3, SLOW);
  expect([admitted(batch).length, stillOpen(batch).length]).toEqual([2, 2]);
  expect((await school.create()).status).toBe(201);
  expect(stillOpen(batch)).toHaveLength(1);
});

test("a flood cannot evict another visitor's invitation, and watching its own matches does not keep them", async () => {
  Object.assign(LIMITS, { openMatches: 5, unattendedMs: 0 });
  const invitation = await guest.create();
  const flood = stillOpen(await hog.createMany(20));
  await Promise.all(flood.map(({ id }) => hog.join(id)));
  expect((await hog.create()).status).toBe(429);
  await guest.join(invitation.id);
  expect((await school.create()).status).toBe(201);
  expect([stillOpen([invitation]).length, stillOpen(flood).length]).toEqual([1, 3]);
});

test("an account's new match replaces its last even on a full server, however many it asks for at once", async () => {
  Object.assign(LIMITS, neverAbandoned, { openMatches: 1 });
  const plans = await Promise.all([1, 2, 3].map(() => planMatch({ ...WAITING, seats: [REMOTE, REMOTE] })));
  const matches = await Promise.all(plans.map((plan) => server.registry.host(plan, 'address', 'ann')));
  await until(() => expect(server.registry.openMatches).toEqual([matches[2]]));
});

test('a match whose record outgrows the memory is ended, and no other', async () => {
  LIMITS.matchMemoryMb = 1.1;
  const small = await guest.create();
  const seats = [{ bot: 'builtin:random' }, { bot: 'builtin:random' }];
  const properties = JSON.stringify({ unit_max_health: 100_000, updates_per_tick: 1 });
  const options = { ticks: 100_000, teamSize: 2, properties };
  const long = await hog.create({ game: 'codeside', tickMs: 0, seed: 1, options, seats });
  await until(async () => expect(await errorOf(long)).toEqual(GAVE_WAY));
  expect(stillOpen([small])).toHaveLength(1);
});

test("rooms that outlive their matches are limited, at their own visitor's cost", async () => {
  LIMITS.lingerMemoryMb = 12;
  const quick = { ...SLOW, tickMs: 0, options: { turns: 1 } };
  const finish = async (answers) => {
    await until(() => expect(stillOpen(answers)).toEqual([]));
    for (const { id } of answers) await server.registry.replay(id);
    return answers;
  };
  const [kept] = await finish([await visitor('192.0.2.20').create(quick)]);
  const flood = await finish(await hog.createMany(30, quick));
  await until(() => expect(flood.filter(({ id }) => matchMaker.getLocalRoomById(id)).length).toBeLessThan(24));
  expect((await guest.post(`/matches/${kept.id}/join`, {})).status).toBe(200);
});

test("a visitor's built-in bots do not wait behind another's", async () => {
  const strong = { game: 'paintball', tickMs: 0, seed: 1, options: { turns: 1000 }, seats: [STRONG, STRONG] };
  const turnOf = async ({ id }) => (await server.registry.summary(id)).turn;
  const flood = await hog.createMany(200, strong);
  const [theirs, ours] = [await hog.create(strong), await guest.create(strong)];
  await until(async () => expect(await turnOf(ours)).toBeGreaterThan(20));
  expect([admitted(flood).length, (await turnOf(theirs)) < (await turnOf(ours)) / 2]).toEqual([200, true]);
});
