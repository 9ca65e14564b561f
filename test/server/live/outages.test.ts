import { join } from 'node:path';
import { sql } from 'kysely';
import { beforeAll, describe, expect, test } from 'vitest';
import { openDatabase } from '../../../server/store/database.ts';
import { ringside, scratch, start, until } from '../../support/cli.ts';
import { address, freePort, pgbouncer, query, redis } from '../../support/daemons.ts';
import { onlineBot } from '../../support/online.ts';
import { serve, socketBot } from '../../support/server.ts';
import { caller, contestOf, enterBots, newStore, openSite, SHORT, signUp, stageIs } from '../../support/site.ts';
import { watch } from '../../support/viewer.ts';

const MATCH = {
  game: 'paintball',
  options: { turns: 3 },
  tickMs: 0,
  seats: [{ remote: true }, { bot: 'builtin:idle' }],
};
const IDLE = 'idle\n'.repeat(4);

const readiness = async ({ url }) => {
  const { status, body } = await caller(url).call('GET', '/ready');
  return `${status} ${body.error ?? 'ok'}`;
};
const readinessIs = (server, pattern) => until(async () => expect(await readiness(server)).toMatch(pattern));

async function startContest(site, store, id) {
  const definition = contestOf([{ id: 'main', format: 'round-robin', ...SHORT }]);
  await site.organiser.post('/contests', { id, definition });
  await enterBots(store, id, ['idle', 'random', 'random']);
  await site.organiser.post(`/contests/${id}/stages/main/start`);
}

async function expectPlayedOnce({ visitor }, id) {
  await stageIs(visitor, id, 'main', { status: 'finished' });
  const { rows } = await visitor.get(`/contests/${id}/stages/main/series`);
  expect(rows.map(({ games }) => games.length)).toEqual([1, 1, 1]);
}

function expectUnharmed(...commands) {
  for (const { child, stderr } of commands) {
    expect(child.exitCode, stderr).toBe(null);
    const messages = stderr
      .split('\n')
      .slice(0, -1)
      .map((line) => JSON.parse(line).msg);
    expect(messages).not.toContain('a failure was not handled');
  }
}

describe('Redis', () => {
  let store, bus, name, words, first, second, worker;

  beforeAll(async () => {
    [store, bus] = await Promise.all([newStore('postgres'), redis()]);
    name = await address(bus.url);
    words = ['--redis', name.url, '--jobs'];
    worker = start(['worker', ...store.words, ...words, 2]);
    [first, second] = await Promise.all([openSite(store, [...words, 0]), serve([...store.words, ...words, 0])]);
    await worker.printed(/taking builds/);
  });

  const set = (setting, value) => bus.command('config', 'set', setting, value);
  const demote = async () => bus.command('replicaof', '127.0.0.1', await freePort());
  const promote = () => bus.command('replicaof', 'no', 'one');

  test.each([
    ['out of memory', /OOM/, () => set('maxmemory', 1), () => set('maxmemory', 0)],
    ['short of replicas', /NOREPLICAS/, () => set('min-replicas-to-write', 1), () => set('min-replicas-to-write', 0)],
    [
      'a replica that refuses reads too',
      /READONLY|MASTERDOWN/,
      () => set('replica-serve-stale-data', 'no').then(demote),
      () => promote().then(() => set('replica-serve-stale-data', 'yes')),
    ],
    [
      'silent',
      /does not answer/,
      () => bus.command('client', 'pause', 600_000, 'write'),
      () => bus.command('client', 'unpause'),
    ],
    [
      'a replica after a failover',
      /READONLY/,
      demote,
      async () => {
        bus = await redis();
        name.lead(bus.url);
      },
    ],
  ])('that is %s stops no process and no game, and all goes on afterwards', async (fault, cause, begin, end) => {
    const id = fault.replaceAll(' ', '-').slice(0, 20);
    const [played, waiting] = [await first.create(MATCH), await first.create(MATCH)];
    await begin();
    await first.call('/matches');
    const room = await first.join(played.id);
    expect(await readiness(first)).toMatch(/^503 Redis/);
    await readinessIs(second, cause);
    expect((await first.call('/matches', MATCH)).status).toBe(503);
    expect((await second.call(`/matches/${waiting.id}`)).status).toBe(503);

    socketBot(played.seats[0].botUrl, () => IDLE);
    expect((await first.result(played.id)).turns).toBe(3);
    await room.leave();
    await startContest(first, store, id);
    const viewer = await watch(second.url, id);
    await first.organiser.ok('PATCH', `/contests/${id}/desk`, { onAir: true, auto: false, caption: fault });
    await until(() => expect(viewer.overlay?.caption).toBe(fault));
    await viewer.room.leave();

    await end();
    await Promise.all([first, second].map((server) => readinessIs(server, /^200/)));
    await expectPlayedOnce(first, id);
    await caller(second.url).sees('/matches', (matches) => {
      expect(matches.filter((match) => match.id === played.id)).toMatchObject([{ status: 'finished' }]);
      expect(matches).toContainEqual(expect.objectContaining({ id: waiting.id, status: 'waiting' }));
    });
    await caller(second.url).sees(`/matches/${waiting.id}`, ({ status }) => expect(status).toBe('waiting'));
    expectUnharmed(first.command, second.command, worker);
  });

  test('that refuses the password is named as the cause, and the password is not logged', async () => {
    const url = bus.url.replace('//', '//nobody:not-for-the-log@');
    const { status, stderr } = await ringside(['worker', ...store.words, '--redis', url]);
    expect([status, stderr]).toEqual([2, expect.stringContaining('WRONGPASS')]);
    expect(stderr).not.toContain('not-for-the-log');
  });

  test('that refuses writes lets a server start, and lets every process stop cleanly', async () => {
    await demote();
    const late = await serve([...store.words, ...words, 1]);
    await readinessIs(late, /READONLY/);
    const commands = [late.command, first.command, second.command, worker];
    expectUnharmed(...commands);
    const stopped = await Promise.all(commands.map((command) => command.stop('SIGTERM')));
    expect(stopped.map(({ status }) => status)).toEqual([0, 0, 0, 0]);
  });
});

describe('PostgreSQL', () => {
  test.each(['session', 'transaction'])(
    'through PgBouncer with %s pooling runs a site and its backups',
    async (mode) => {
      const [store, other] = [await newStore('postgres'), await newStore('postgres')];
      const [database, into] = await Promise.all([store, other].map(({ place }) => pgbouncer(place.database, mode)));
      const together = await Promise.all([1, 2, 3].map(() => openDatabase({ database })));
      const timeout = sql`show idle_in_transaction_session_timeout`;
      const { rows } = await together[0].transaction().execute((inside) => timeout.execute(inside));
      expect(rows).toEqual([{ idle_in_transaction_session_timeout: '1min' }]);
      expect(await query(database, `select * from pg_locks where locktype = 'advisory'`)).toEqual([]);
      await Promise.all(together.map((db) => db.destroy()));

      const site = await openSite({ words: ['--database', database] });
      await startContest(site, store, 'pooled');
      await expectPlayedOnce(site, 'pooled');
      const file = join(scratch(), 'backup');
      expect(await ringside(['backup', file, '--database', database])).toMatchObject({ status: 0, stderr: '' });
      expect(await ringside(['restore', file, '--database', into])).toMatchObject({ status: 0, stderr: '' });
      expect(await query(into, 'select id from games')).toHaveLength(3);
      expect((await site.command.stop()).status).toBe(0);
    },
  );

  describe('that drops its connections', () => {
    let store, site;
    beforeAll(async () => {
      store = await newStore('postgres');
      site = await openSite(store);
    });

    async function alter(change) {
      const url = new URL(store.place.database);
      const [name, admin] = [url.pathname.slice(1), new URL('/postgres', url).href];
      await query(admin, `alter database ${name} ${change}`);
      return () =>
        query(admin, `select pg_terminate_backend(pid, 60000) from pg_stat_activity where datname = '${name}'`);
    }

    test.each([
      ['takes no new one', 'does not answer', 'allow_connections false', 'allow_connections true'],
      ['is then read-only', 'refuses writes', 'set default_transaction_read_only = on', 'reset all'],
    ])('and %s makes the site say so, and loses no match', async (fault, why, begin, end) => {
      const id = fault.replaceAll(' ', '-');
      const match = await site.create(MATCH);
      const ann = await signUp(site.url, id);
      const bot = await onlineBot(site.url, { name: id }).ready();
      const challenge = { ...MATCH, seats: [{ bot: `online:${id}` }, { bot: 'builtin:idle' }] };
      await site.create(challenge);
      const seat = await bot.hears('match');
      await startContest(site, store, id);
      await (await alter(begin))();
      await readinessIs(site, `503 the database ${why}`);
      expect(await ann.call('POST', '/me/tokens', { label: 'late' })).toMatchObject({ status: 503 });
      socketBot(match.seats[0].botUrl, () => IDLE);
      await site.result(match.id);
      await socketBot(seat.botUrl, () => IDLE).closed;
      const newcomer = onlineBot(site.url, { name: 'newcomer' });
      expect([await newcomer.refusal(), await newcomer.closed]).toEqual([expect.stringMatching(/try again/), 1013]);

      await alter(end);
      await readinessIs(site, /^200/);
      await expectPlayedOnce(site, id);
      expect((await site.replay(match.id)).result.turns).toBe(3);
      expect((await bot.hears('result', seat.id)).result.turns).toBe(3);
      await bot.hears('match', (await until(() => site.create(challenge))).id);
      expectUnharmed(site.command);
    });
  });
});
