import { beforeAll, expect, test } from 'vitest';
import { findGame } from '../../../shared/games/index.ts';
import { readReplay, writeReplay } from '../../../shared/replay/file.ts';
import { findDiscrepancy } from '../../../shared/replay/playback.ts';
import { serve } from '../../support/server.ts';

const REMOTE = { remote: true };
const RANDOM = { bot: 'builtin:random' };

let server;
beforeAll(async () => {
  server = await serve(['--games', 'examples'], { cwd: process.cwd() });
});

const post = (match, deed, seat) => server.call(`/matches/${match.id}/${deed}`, { token: match.seats[seat].token });
const stateIs = (room, facts) => expect.poll(() => room.state.toJSON()).toMatchObject(facts);
const problemOf = (room, type, message) =>
  new Promise((resolve) => {
    room.onMessage('problem', resolve);
    room.send(type, message);
  });

async function verified(match) {
  const replay = await server.replay(match.id);
  expect(findDiscrepancy(findGame(replay.game), replay)).toBeUndefined();
  return replay;
}

test.each(['paintball', 'tanks', 'pacghost', 'codeside', 'battlecode'])(
  'in %s a seat that resigns loses at once, and the replay verifies',
  async (game) => {
    const match = await server.create({ game, tickMs: 60_000, seats: [REMOTE, REMOTE] });
    const rooms = await Promise.all(match.seats.map(({ token }) => server.join(match.id, { token })));
    await stateIs(rooms[0], { status: 'running' });
    expect((await post(match, 'resign', 0)).status).toBe(200);
    const { version, result } = await verified(match);
    expect(version).toBe(2);
    expect(result).toMatchObject({ winner: 1, turns: 0, seats: [{ rank: 2, resigned: true }, { rank: 1 }] });
    expect((await post(match, 'resign', 1)).status).toBe(409);
  },
);

test('a resignation in the thick of a game verifies, and cannot be edited out of its replay', async () => {
  const match = await server.create({ game: 'battlecode', tickMs: 0, seats: [RANDOM, REMOTE] });
  const room = await server.join(match.id, { token: match.seats[1].token });
  await new Promise((resolve) => room.onStateChange(({ turn }) => turn > 12 && resolve()));
  expect((await server.call(`/matches/${match.id}/resign`, { token: 'guess' })).status).toBe(403);
  await post(match, 'resign', 1);
  const replay = await verified(match);
  expect(replay.result).toMatchObject({ winner: 0, reason: expect.stringMatching(/resigned/) });
  const edited = (change) => findDiscrepancy(findGame('battlecode'), readReplay(writeReplay({ ...replay, ...change })));
  expect(edited({ resignations: [{ seat: 0, turn: 1 }] })).toMatch(/resignations/);
  expect(edited({ version: 1, resignations: undefined })).toMatch(/moves run out/);
});

test('with more than two seats the rest play on, and whoever resigned comes last', async () => {
  const match = await server.create({ game: 'hearts', tickMs: 0, seats: [RANDOM, REMOTE, RANDOM] });
  await post(match, 'resign', 1);
  const result = await server.result(match.id);
  expect(result.turns).toBeGreaterThan(10);
  expect(result.seats[1]).toMatchObject({ rank: 3, resigned: true });
  expect((await server.replay(match.id)).result).toEqual(result);
});

test('two people who ask for a rematch reach the same one, with the sides exchanged', async () => {
  const seats = [
    { remote: true, name: 'Ada' },
    { remote: true, name: 'Bo' },
  ];
  const match = await server.create({ game: 'paintball', options: { turns: 7 }, seats });
  const room = await server.join(match.id, { token: match.seats[1].token });
  expect((await post(match, 'rematch', 0)).status).toBe(409);
  await post(match, 'resign', 0);
  const offer = await post(match, 'rematch', 0);
  await stateIs(room, { rematch: 'offered' });
  const acceptance = await post(match, 'rematch', 1);
  expect([offer.status, acceptance.status, acceptance.body.id]).toEqual([201, 201, offer.body.id]);
  expect(acceptance.body.seats.map(({ token }) => token)).toEqual([offer.body.seats[0].token, null]);

  await post(offer.body, 'resign', 0);
  const [first, second] = [await verified(match), await verified(offer.body)];
  expect(second.result.seats.map(({ name }) => name)).toEqual(['Bo', 'Ada']);
  expect([second.map, second.options]).toEqual([first.map, first.options]);
  expect(second.seed).not.toBe(first.seed);
});

test('a match goes on from a turn of a finished one, and its replay verifies like any other', async () => {
  const seats = [RANDOM, RANDOM];
  const first = await server.create({ game: 'paintball', options: { turns: 30 }, tickMs: 0, seats });
  const source = await verified(first);
  const from = { match: first.id, turn: 21 };
  const second = await server.create({ from, tickMs: 0, seats: [{ bot: 'builtin:strong' }, RANDOM] });
  const replay = await verified(second);
  expect(replay).toMatchObject({ version: 1, seed: source.seed, result: { turns: 30 } });
  expect(replay.moves.slice(0, 42)).toEqual(source.moves.slice(0, 42));
  expect(replay.moves[42]).not.toBe(source.moves[42]);

  const mine = await server.create({ from, seats: [REMOTE, RANDOM] });
  await stateIs(await server.join(mine.id, { token: mine.seats[0].token }), { status: 'running', turn: 21 });
  const refusals = [
    [{ from: { match: mine.id, turn: 0 } }, 409, /secret until/],
    [{ from: { match: 'none', turn: 0 } }, 404, /no match/],
    [{ from: { ...from, turn: 30 } }, 400, /ended at turn 30/],
    [{ from, game: 'tanks' }, 400, /of paintball/],
    [{ from, seed: 1 }, 400, /from or seed/],
    [{ from, seats: [RANDOM] }, 400, /had 2/],
    [{}, 400, /name the game/],
  ];
  for (const [request, status, error] of refusals) {
    const answer = await server.call('/matches', { seats, ...request });
    expect([answer.status, answer.body.error]).toEqual([status, expect.stringMatching(error)]);
  }
});

test('a person says when they are ready, pauses, changes the pace, and is waited for when they leave', async () => {
  const match = await server.create({ game: 'pacghost', tickMs: 60_000, countdownMs: 1, seats: [REMOTE, RANDOM] });
  const admission = { token: match.seats[0].token, attended: true };
  const [room, spectator] = [await server.join(match.id, admission), await server.join(match.id)];
  await stateIs(room, { phase: 'ready', turn: 0, pausable: true });
  room.send('pace', 20);
  room.send('ready');
  await expect.poll(() => room.state.turn).toBeGreaterThan(1);
  room.send('pause', true);
  await stateIs(room, { phase: 'paused', tickMs: 20 });
  const { turn } = room.state;
  expect(await problemOf(spectator, 'pace', 0)).toMatch(/spectator/);
  expect(await problemOf(room, 'pace', -1)).toMatch(/^pace/);
  expect((await server.call(`/matches/${match.id}`)).body.turn).toBe(turn);
  room.send('pause', false);
  await stateIs(spectator, { phase: 'playing' });
  await room.leave();
  await stateIs(spectator, { phase: 'paused' });
  await stateIs(await server.join(match.id, admission), { phase: 'playing' });
});

test('one person cannot pause another', async () => {
  const match = await server.create({ game: 'paintball', seats: [REMOTE, REMOTE] });
  expect(await problemOf(await server.join(match.id, { token: match.seats[0].token }), 'pause', true)).toMatch(
    /own bots/,
  );
});
