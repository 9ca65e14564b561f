import { afterAll, beforeAll, expect, test } from 'vitest';
import { LIMITS } from '../../../../server/base/limits.ts';
import { startServer } from '../../../../server/http/server.ts';
import { openOnlineBots } from '../../../../server/live/online/index.ts';
import { until } from '../../../support/cli.ts';
import { IDLE, onlineBot } from '../../../support/online.ts';
import { socketBot } from '../../../support/server.ts';
import { caller, newStore } from '../../../support/site.ts';

/** The server runs in this process, so that its limits can be made small. */
let server, db;

beforeAll(async () => {
  Object.assign(LIMITS, { botsPerAddress: 2, onlineSilenceMs: 3000 });
  db = await (await newStore()).db();
  const nothing = async () => undefined;
  server = await startServer({
    port: 0,
    host: '127.0.0.1',
    proxies: 1,
    extend: async (registry, _peers, catalog) => ({
      online: await openOnlineBots({ db, registry, catalog, guests: true, alone: true }),
      routes: [],
      whyNotReady: nothing,
      stop: nothing,
      close: nothing,
    }),
  });
});
afterAll(() => server.close());

const from = (address, name, answer = undefined) =>
  onlineBot(server.url, { name }, { answer, headers: { 'X-Forwarded-For': address } });
const challenge = (name, more = {}) =>
  caller(server.url).post('/matches', {
    game: 'paintball',
    seats: [{ bot: `online:${name}` }, { remote: true }],
    ...more,
  });

test('an address has only so many bots, and gets a place back when one leaves', async () => {
  const [one] = await Promise.all(['one', 'two'].map((name) => from('192.0.2.1', name).ready()));
  const third = from('192.0.2.1', 'three');
  expect([await third.refusal(), await third.closed]).toEqual(['one address may have at most 2 bots online', 1013]);
  await from('192.0.2.2', 'elsewhere').ready();
  await one.leave();
  await until(async () => {
    const again = from('192.0.2.1', 'three');
    await until(() => expect(again.messages).not.toEqual([]));
    expect(again.messages[0].type).toBe('ready');
  });
});

test('a token in the address is refused, rather than taken for a guest', async () => {
  expect(await onlineBot(server.url, { name: 'hasty', token: 'abc' }).refusal()).toMatch(
    /Bearer TOKEN", not in the address/,
  );
});

test('a challenger who never moves resigns, whatever clock it chose, and the bot is free again', async () => {
  const bot = await from('192.0.2.3', 'patient', () => IDLE).ready();
  const { id, seats } = await challenge('patient', { moveMs: 600_000, tickMs: 60_000 });
  expect(server.registry.local(id).plan.tickMs).toBe(LIMITS.onlineTickMs);
  socketBot(seats[1].botUrl);
  expect((await bot.hears('result')).result).toMatchObject({ winner: 0, seats: [{}, { resigned: true }] });
  await challenge('patient');
});

test("a keyless guest's seat is not for a neighbour while it is connected, nor for another address of its range", async () => {
  const guest = await from('2001:db8::1', 'keyless').ready();
  const { id } = await challenge('keyless');
  await guest.hears('match', id);
  // As after an outage of the database, when the directory lists nobody.
  await db.updateTable('bot_leases').set({ until: '' }).execute();
  expect(await from('2001:db8::1', 'KEYLESS').refusal()).toMatch(/is taken/);

  await guest.leave();
  const neighbour = await from('2001:db8::2', 'keyless').ready();
  await until(() => challenge('keyless'));
  expect((await neighbour.hears('match')).id).not.toBe(id);
  await neighbour.leave();
  await from('2001:db8::1', 'keyless').hears('match', id);
});
