import { afterAll, beforeAll, expect, test, vi } from 'vitest';
import { LIMITS } from '../../../server/base/limits.ts';
import { log } from '../../../server/base/log.ts';
import { linksTo } from '../../../server/http/links.ts';
import { startServer } from '../../../server/http/server.ts';
import { MatchRoom } from '../../../server/live/match-room.ts';
import { Peers } from '../../../server/live/peers.ts';
import { BrainPlayer } from '../../../server/match/brain-player.ts';
import { RemoteSeat } from '../../../server/match/remote-seat.ts';
import { createBrain } from '../../../shared/game/setup.ts';
import { paintball } from '../../../shared/games/paintball/index.ts';
import { until } from '../../support/cli.ts';
import { shippedMaps } from '../../support/games.ts';
import { socketBot } from '../../support/server.ts';

let server;
beforeAll(async () => {
  server = await startServer({ port: 0, host: '127.0.0.1' });
});
afterAll(() => server.close());

const idler = (seat) => new BrainPlayer('idle', createBrain(paintball, 'idle', seat, 0n));
const host = (plan) =>
  server.registry.host({
    game: paintball,
    terms: { map: shippedMaps(paintball)[0], seed: 0n },
    tickMs: 0,
    players: [idler(0), idler(1)],
    ...plan,
  });
const withRemote = (terms) => [new RemoteSeat(paintball, 0, terms), idler(1)];

test('a match whose players never arrive is called off, and its room is cleared', async () => {
  const { lingerMs } = LIMITS;
  LIMITS.lingerMs = 0;
  const match = await host({ players: withRemote({}), waitMs: 10 });
  await expect(match.finished).rejects.toThrow('did not arrive');
  await until(() => expect(server.registry.join(match.id, {})).rejects.toMatchObject({ status: 410 }));
  LIMITS.lingerMs = lingerMs;
});

test.each([
  ['drops and stays away', { returnMs: 10 }, /did not return/],
  ['never moves', { idleMs: 10 }, /made no move/],
])('a remote seat that %s is disconnected, and its side idles on', async (_name, terms, why) => {
  const match = await host({ players: withRemote(terms) });
  const bot = socketBot(
    linksTo(match, server.url).seats[0].botUrl,
    () => void (terms.returnMs && bot.socket.terminate()),
  );
  expect((await match.finished).result).toMatchObject({
    turns: 150,
    seats: [{ verdict: 'disconnected', why: expect.stringMatching(why) }, { verdict: 'ok' }],
  });
});

test('a seat that has moved is not blamed while the other holds the match up', async () => {
  const match = await host({
    players: [new RemoteSeat(paintball, 0, { idleMs: 1500 }), new RemoteSeat(paintball, 1, { idleMs: 1600 })],
  });
  const { seats } = linksTo(match, server.url);
  socketBot(seats[0].botUrl, () => 'idle idle idle idle');
  socketBot(seats[1].botUrl);
  expect((await match.finished).result.seats.map(({ verdict }) => verdict)).toEqual(['ok', 'disconnected']);
});

test("rules that throw end their own match as the host's fault, and no other", async () => {
  const broken = {
    ...paintball,
    step: (field, moves) => (field.turn === 3 ? field.no.such.thing : paintball.step(field, moves)),
  };
  const [doomed, other] = [await host({ game: broken }), await host({})];
  await expect(doomed.finished).rejects.toThrow(TypeError);
  expect(doomed.summary).toMatchObject({
    status: 'finished',
    result: null,
    error: expect.stringContaining('host failed'),
  });
  expect((await other.finished).result.turns).toBe(150);
});

test('a room that cannot be opened takes its match with it', async () => {
  const stop = vi.fn();
  const started = vi.spyOn(MatchRoom.prototype, 'onCreate').mockImplementationOnce(() => {
    throw new Error('no room today');
  });
  const silent = { name: 'silent', start() {}, send() {}, stop };
  await expect(host({ players: [silent, idler(1)] })).rejects.toMatchObject({ status: 503 });
  const [[{ match }]] = started.mock.calls;
  started.mockRestore();
  expect([match.status, stop.mock.calls]).toEqual(['finished', [[false]]]);
  await expect(server.registry.summary(match.id)).rejects.toMatchObject({ status: 404 });
});

test("a socket that the server fails to route is told so, and the cause is logged, as is a bot's oversized message", async () => {
  const [errors, warnings] = [vi.spyOn(log, 'error'), vi.spyOn(log, 'warn')];
  const match = await host({ players: withRemote({}) });
  const { botUrl } = linksTo(match, server.url).seats[0];
  const err = new Error('no route today');
  vi.spyOn(Peers.prototype, 'hostOf').mockRejectedValueOnce(err);
  await expect(socketBot(botUrl).closed).rejects.toThrow('500');
  expect(errors).toHaveBeenCalledWith({ err }, expect.any(String));

  await socketBot(botUrl, () => 'x'.repeat(2 ** 20 + 1)).closed;
  expect(warnings.mock.calls[0][0].err.message).toMatch(/payload/);
  vi.restoreAllMocks();
});

test('open matches are limited', async () => {
  const { openMatches } = LIMITS;
  for (const match of server.registry.openMatches) match.cancel('Over.');
  await until(() => expect(server.registry.openMatches).toEqual([]));
  LIMITS.openMatches = 1;
  await host({ players: withRemote({}) });
  await expect(host({})).rejects.toMatchObject({ status: 429, message: expect.stringContaining('open matches') });
  LIMITS.openMatches = openMatches;
});
