import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { beforeAll, describe, expect, test } from 'vitest';
import { pythonBot } from '../../../support/bots.ts';
import { ringside, scratch, start, until } from '../../../support/cli.ts';
import { freePort, nginx, redis } from '../../../support/daemons.ts';
import { root } from '../../../support/games.ts';
import { author, badNetwork, IDLE, onlineBot } from '../../../support/online.ts';
import { serve, socketBot } from '../../../support/server.ts';
import { caller, newStore } from '../../../support/site.ts';

/** One thread, which reads no ping on either socket while it thinks. */
const BLOCKING_CLIENT = `
import json, sys, time
from web_socket import WebSocket
lobby = iter(WebSocket(sys.argv[1] + "/api/bots/online?game=paintball&name=ponderer"))
next(lobby)
seat = WebSocket(json.loads(next(lobby))["botUrl"])
for turn, state in enumerate(seat):
    time.sleep(30 if turn == 0 else 0)
    seat.send("idle\\n" * 4)
print(next(lobby).decode())
`;

const cwd = scratch({ 'bot.py': pythonBot({ each: 'print("turn", turn, file=sys.stderr, flush=True); reply()' }) });
const connect = (url, name, words = [], env = {}) =>
  start(['connect', url, 'bot.py', '--game', 'paintball', '--name', name, ...words], { cwd, env });
const against = (name, turns, opponent = { bot: 'builtin:idle' }) => ({
  game: 'paintball',
  options: { turns },
  tickMs: 0,
  seats: [{ bot: `online:${name}` }, opponent],
});
const online = async (url) => (await caller(url).get('/bots')).filter((bot) => bot.online).map(({ name }) => name);
const isListed = (url, name) => until(async () => expect(await online(url)).toContain(name));

let first, second;

beforeAll(async () => {
  const [store, bus] = await Promise.all([newStore('postgres'), redis()]);
  const words = [...store.words, '--redis', bus.url, '--jobs', 0, '--proxies', 1];
  [first, second] = await Promise.all([serve(words), serve(words)]);
});

// Most of their time goes in waiting for a silence to be noticed.
describe.concurrent('on a real network', () => {
  test('a Python client that blocks for 30 s keeps both its sockets', async () => {
    const env = { ...process.env, PYTHONPATH: join(root, 'kits/websocket/python'), PYTHONDONTWRITEBYTECODE: '1' };
    const client = promisify(execFile)('python3', ['-c', BLOCKING_CLIENT, first.url.replace('http', 'ws')], { env });
    await isListed(first.url, 'ponderer');
    await first.create({ ...against('ponderer', 2), moveMs: 90_000 });
    expect(JSON.parse((await client).stdout).result.seats[0]).toMatchObject({ verdict: 'ok', skipped: 0 });
  });

  test('the server notices a half-open link, and frees the name', async () => {
    const network = await badNetwork(first.url);
    await onlineBot(network.url, { name: 'ghost' }).ready();
    network.silence();
    await until(async () => expect(await online(second.url)).not.toContain('ghost'));
    await onlineBot(second.url, { name: 'ghost' }).ready();
  });

  test('connect plays on through a cut link and a silent one', async () => {
    const network = await badNetwork(second.url);
    const bot = connect(network.url, 'hardy');
    await bot.printed(/hardy is online/);
    const { id, seats } = await first.create(against('hardy', 12, { remote: true }));
    const troubles = { 3: network.cut, 8: network.silence };
    socketBot(seats[1].botUrl, (state) => {
      troubles[Number.parseInt(state, 10)]?.();
      return IDLE;
    });
    await bot.printed(new RegExp(`Match ${id}: Drew after 12 turns.\n`));
    expect(bot.stdout.match(/online again/g)).toHaveLength(2);
    expect(bot.stdout.match(/hardy v /g), 'it was started once').toHaveLength(1);
  });

  test('connect works through a TLS proxy, whose address the seats have', async () => {
    const [, example] = /```nginx\n([\s\S]*?)```/.exec(readFileSync(join(root, 'docs/deploying.md'), 'utf8'));
    const url = await nginx(({ port, folder }) =>
      example
        .replace('listen 443', `listen 127.0.0.1:${port}`)
        .replaceAll('/etc/ssl/ringside', folder)
        .replace('127.0.0.1:2567', second.url.slice(7)),
    );
    const bot = connect(url, 'secure', [], { NODE_TLS_REJECT_UNAUTHORIZED: '0' });
    const plain = await onlineBot(url, { name: 'plain' }, { rejectUnauthorized: false }).ready();
    await bot.printed(/secure is online/);
    const { id } = await first.create(against('secure', 2, { bot: 'online:plain' }));
    const { botUrl } = await plain.hears('match');
    expect(botUrl).toContain(`${url.replace('https', 'wss')}/bots/paintball/${id}/`);
    socketBot(botUrl.replace(/^wss:\/\/[^/]+/, first.url.replace('http', 'ws')), () => IDLE);
    await bot.printed(/Drew after 2 turns/);

    const [, key] = /#key=(\w+)/.exec(bot.stdout.split('\n')[1]);
    const notes = await caller(second.url).ok('GET', `/matches/${id}/notes`, undefined, {
      Authorization: `Bearer ${key}`,
    });
    expect(notes[0].map(({ log }) => log)).toEqual(['turn 0\n', 'turn 1\n']);
  });

  test("an owner's connection to one server replaces that to another, and neither overfills it", async () => {
    const owner = await author(first.url, 'Olga');
    const old = connect(first.url, 'roamer', ['--token', owner.token]);
    await old.printed(/roamer is online/);
    const fresh = await onlineBot(second.url, { name: 'roamer' }, owner).ready();
    expect(await old.finished).toMatchObject({ status: 2, stderr: expect.stringContaining('taken over this name') });

    const tries = [first, second, first, second].map((server) => server.call('/matches', against('roamer', 2)));
    expect((await Promise.all(tries)).map(({ status }) => status).sort()).toEqual([201, 409, 409, 409]);
    socketBot((await fresh.hears('match')).botUrl, () => IDLE);
    await fresh.hears('result');
    expect((await owner.get('/bots/roamer')).games).toMatchObject([{ draws: 1, playing: 0 }]);
  });

  test('connect outlasts a server that is killed, and hears what became of its match', async () => {
    const words = [...(await newStore()).words, '--port', await freePort(), '--jobs', 0];
    const doomed = await serve(words);
    const bot = connect(doomed.url, 'loyal');
    await bot.printed(/loyal is online/);
    const { id } = await doomed.create(against('loyal', 2, { remote: true }));
    await bot.printed(/loyal v /);
    await doomed.command.stop('SIGKILL');

    const server = await serve(words);
    await bot.printed(new RegExp(`Match ${id}: It was called off. Its server stopped.`));
    await server.create(against('loyal', 2));
    await bot.printed(/Drew after 2 turns/);

    const leaving = await onlineBot(server.url, { name: 'leaver' }).ready();
    await Promise.all([server.command.stop(), once(leaving.socket, 'close')]);
    expect(await leaving.closed).toBe(1013);
    const closed = await serve([...words, '--guest-bots', 'off']);
    expect(await bot.finished).toMatchObject({ status: 2, stderr: expect.stringContaining('takes no guests') });
    await onlineBot(closed.url, { name: 'owned' }, await author(closed.url, 'Otto')).ready();
  });

  test('connect says what it lacks', async () => {
    expect((await ringside(['connect', first.url, 'builtin:idle'])).stderr).toContain('--game paintball --name ada');
  });
});
