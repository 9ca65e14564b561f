import { writeFileSync } from 'node:fs';
import { connect } from 'node:net';
import { join } from 'node:path';
import { compileErrors, validate } from '@readme/openapi-parser';
import { beforeAll, expect, test } from 'vitest';
import { ROUTES } from '../../../shared/api/routes/index.ts';
import { paintball } from '../../../shared/games/paintball/index.ts';
import { findDiscrepancy } from '../../../shared/replay/playback.ts';
import { pythonBot } from '../../support/bots.ts';
import { ringside, ringsideJson, scratch } from '../../support/cli.ts';
import { shippedMaps } from '../../support/games.ts';
import { serve } from '../../support/server.ts';

const IDLE = { bot: 'builtin:idle' };
const QUICK = { game: 'paintball', tickMs: 0, seats: [IDLE, IDLE] };

let server;
beforeAll(async () => {
  server = await serve(['--bots', scratch({ 'paintball/sleepy.py': pythonBot(), 'elsewhere.py': pythonBot() })]);
});

test('the server is healthy, on loopback, and lists the bots on offer', async () => {
  expect(server.url).toMatch(/^http:\/\/127\.0\.0\.1:/);
  expect((await server.call('/health')).status).toBe(200);
  const [game] = (await server.call('/games')).body;
  expect(game.bots).toEqual(expect.arrayContaining(['builtin:strong', 'local:sleepy.py', 'local:starter-javascript']));
});

test('a room plays the same game as the command line, and its replay verifies', async () => {
  const seed = '18446744073709551615';
  const { id } = await server.create({ ...QUICK, seed, seats: [{ bot: 'builtin:strong' }, { bot: 'builtin:random' }] });
  const replay = await server.replay(id);
  expect(findDiscrepancy(paintball, replay)).toBeUndefined();
  expect(await ringsideJson(['play', 'paintball', 'builtin:strong', 'builtin:random', '--seed', seed])).toMatchObject(
    replay.result,
  );
});

test('a map sent as text, as Windows would save it, plays like the shipped one', async () => {
  const [map] = shippedMaps(paintball);
  const terms = { ...QUICK, seed: 4, seats: [{ bot: 'builtin:random' }, { bot: 'local:sleepy' }] };
  const mapText = `\ufeff\r\n${map.text.toLowerCase().replaceAll(' ', '\t').replaceAll('\n', '\r\n')}`;
  const [named, sent] = [await server.create({ ...terms, map: map.name }), await server.create({ ...terms, mapText })];
  expect((await server.replay(sent.id)).hashes).toEqual((await server.replay(named.id)).hashes);
});

test.each([
  [{ game: 'chess' }, /no game "chess": try paintball/],
  [{ map: 'Nowhere' }, /no map "Nowhere"/],
  [{ map: '../../../package.json' }, /no map/],
  [{ mapText: '. . .' }, /line 1: 3 cells, but a row needs 31/],
  [{ map: 'Field1', mapText: '' }, /not both/],
  [{ seed: 'abc' }, /not a whole number/],
  [{ seed: 2 ** 60 }, /decimal string/],
  [{ options: { turns: 0 } }, /turns must be a whole number from 1 to 1000/],
  [{ options: { speed: 1 } }, /no option "speed"/],
  [{ tickMs: -1 }, /^tickMs: /],
  [{ tickms: 1 }, /tickms/],
  [{ seats: [IDLE] }, /has 2 seats, not 1/],
  [{ seats: [IDLE, { bot: 'builtin:constructor' }] }, /no built-in bot/],
  [{ seats: [IDLE, { bot: 'cmd:true' }] }, /no bot "cmd:true"/],
  [{ seats: [IDLE, { bot: 'local:../elsewhere.py' }] }, /no bot/],
])('a match with %j is refused', async (change, reason) => {
  expect(await server.call('/matches', { ...QUICK, ...change })).toEqual({
    status: 400,
    body: { error: expect.stringMatching(reason) },
  });
});

test.each([
  ['application/json', '{"game":', 400, /not valid JSON/],
  ['application/json', JSON.stringify({ mapText: 'x'.repeat(600_000) }), 413, /limit of 512 kB/],
  ['text/plain', JSON.stringify(QUICK), 415, /Content-Type/],
])('an unreadable body in %s is refused (%#)', async (type, body, status, reason) => {
  const response = await fetch(`${server.url}/api/matches`, {
    method: 'POST',
    headers: { 'Content-Type': type },
    body,
  });
  expect([response.status, await response.json()]).toEqual([status, { error: expect.stringMatching(reason) }]);
});

test("unknown addresses are 404, other sites get no access, and Colyseus's own routes are closed", async () => {
  for (const path of ['/matches/none', '/matches/none/replay', '/nothing'])
    expect((await server.call(path)).status).toBe(404);
  expect((await server.call('/matches/%zz')).status).toBe(400);
  expect((await fetch(`${server.url}/matchmake/create/match`, { method: 'POST' })).status).toBe(404);
  const response = await fetch(`${server.url}/api/matches`, { headers: { Origin: 'http://other.invalid' } });
  expect(response.headers.get('access-control-allow-origin')).toBeNull();
});

test('a port in use and a damaged database are named', async () => {
  const busy = await ringside(['serve', '--port', new URL(server.url).port]);
  expect([busy.status, busy.stderr]).toEqual([2, expect.stringContaining('already in use')]);
  const data = scratch();
  writeFileSync(join(data, 'ringside.sqlite'), 'x'.repeat(4096));
  const damaged = await ringside(['serve', '--port', 0, '--data', data]);
  expect([damaged.status, damaged.stderr]).toEqual([2, expect.stringContaining('ringside.sqlite cannot be opened')]);
});

test('matches and replays outlive a killed server', async () => {
  const data = scratch();
  const first = await serve(['--data', data]);
  const { id } = await first.create(QUICK);
  const replay = await first.replay(id);
  await first.command.stop('SIGKILL');

  const second = await serve(['--data', data]);
  expect(await second.replay(id)).toEqual(replay);
  expect((await second.call('/matches')).body).toMatchObject([{ id, status: 'finished', result: replay.result }]);
  expect((await second.call(`/matches/${id}/join`, {})).status).toBe(410);
  expect((await second.command.stop()).status).toBe(0);
});

test.each(['*[', '/', '//[/x?sessionId=1', '/no/room?sessionId=1'])(
  'an upgrade to %s is turned away, and the server lives',
  async (target) => {
    const socket = connect(new URL(server.url).port, '127.0.0.1').on('error', () => {});
    const headers =
      'Host: x\r\nConnection: Upgrade\r\nUpgrade: websocket\r\nSec-WebSocket-Version: 13\r\nSec-WebSocket-Key: AAAAAAAAAAAAAAAAAAAAAA==';
    await new Promise((resolve) =>
      socket.on('close', resolve).resume().end(`GET ${target} HTTP/1.1\r\n${headers}\r\n\r\n`),
    );
    expect((await server.call('/health')).status).toBe(200);
  },
);

test('behind a proxy, links follow the address that the visitor used', async () => {
  const { url } = await serve(['--proxies', 1]);
  const headers = {
    'Content-Type': 'application/json',
    'X-Forwarded-Proto': 'https',
    'X-Forwarded-Host': 'arena.invalid',
  };
  const body = JSON.stringify({ ...QUICK, seats: [{ remote: true }, IDLE] });
  const { seats } = await (await fetch(`${url}/api/matches`, { method: 'POST', headers, body })).json();
  expect(seats[0].botUrl).toMatch(/^wss:\/\/arena\.invalid\/bots\//);
});

test('scripts are sent compressed, and only the embedded broadcast may be framed by other sites', async () => {
  const [page, embed] = [await fetch(`${server.url}/live/cup`), await fetch(`${server.url}/embed/cup`)];
  expect(page.headers.get('content-security-policy')).toContain("frame-ancestors 'self'");
  expect([embed.headers.get('x-frame-options'), embed.headers.get('content-security-policy')]).toEqual([
    null,
    expect.stringContaining('frame-ancestors *'),
  ]);
  const script = await fetch(server.url + /\/assets\/[^"]+\.js/.exec(await page.text())[0]);
  expect([script.headers.get('content-encoding'), script.headers.get('content-type')]).toEqual([
    'gzip',
    expect.stringMatching(/javascript/),
  ]);
});

test('the OpenAPI document is valid, and has every route', async () => {
  const { body: document } = await server.call('/openapi.json');
  const result = await validate(structuredClone(document), { resolve: { external: false } });
  expect(result.valid, compileErrors(result)).toBe(true);

  const described = Object.entries(document.paths).flatMap(([path, operations]) =>
    Object.keys(operations).map(
      (method) => `${method.toUpperCase()} ${path.replace(/^\/api|\}/g, '').replaceAll('{', ':')}`,
    ),
  );
  expect(described.sort()).toEqual(Object.keys(ROUTES).sort());
  expect(document.paths['/api/teams/{team}/series'].get.parameters).toMatchObject([
    { name: 'team', in: 'path', required: true },
    { name: 'page', in: 'query', required: false, schema: { type: 'integer', minimum: 0 } },
  ]);
  expect(document.components.schemas.Definition.required).toEqual(['title', 'game', 'stages']);
  expect(document.components.schemas.Definition.properties.stages.items.properties.format.enum).toContain('ladder');
});

test.each(['/docs/nothing', '/docs/games/nothing', '/docs/nothing.png', '/docs/..%2Findex'])(
  '%s is not in the manual, and is not answered with the client',
  async (path) => {
    const response = await fetch(server.url + path);
    expect([response.status, await response.text()]).toEqual([404, expect.stringContaining('The manual has no page')]);
  },
);
