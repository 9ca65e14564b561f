import { beforeAll, expect, test } from 'vitest';
import { WebSocket } from 'ws';
import { until } from '../../support/cli.ts';
import { serve, socketBot } from '../../support/server.ts';

const [JOIN_ROOM, ROOM_STATE, ROOM_STATE_PATCH] = [10, 14, 15];
const TURNS = 8;
const STILL = 'idle idle idle idle';

let server;
beforeAll(async () => {
  server = await serve();
});

/** Joins without the SDK, and keeps every byte after the handshake, which holds only the schema and a random token. */
async function tap(id, admission) {
  const { processId, roomId, sessionId } = (await server.call(`/matches/${id}/join`, admission)).body;
  const socket = new WebSocket(`${server.url.replace('http', 'ws')}/${processId}/${roomId}?sessionId=${sessionId}`);
  const frames = [];
  socket.on('message', (data) => (data[0] === JOIN_ROOM ? socket.send(Uint8Array.of(JOIN_ROOM)) : frames.push(data)));
  await until(() => expect(frames[0][0]).toBe(ROOM_STATE));
  return { socket, frames };
}

/** Red walks about its corner. What lies in Blue's corner, what Blue does there and the seed are as given. */
async function listenIn({ cell, blue, seed }) {
  const rows = Array.from({ length: 31 }, (_, x) =>
    Array.from({ length: 31 }, (_, y) => (x === 26 && y === 26 ? cell : '.')).join(' '),
  );
  const request = { game: 'paintball', mapText: rows.join('\n'), seed, tickMs: 0, options: { turns: TURNS + 1 } };
  const { id, seats } = await server.create({ ...request, seats: [{ remote: true }, { remote: true }] });
  const taps = { spectator: await tap(id, {}) };
  const red = socketBot(seats[0].botUrl);
  await until(() => expect(taps.spectator.frames).toHaveLength(2));
  taps.red = await tap(id, { token: seats[0].token });
  taps.blue = await tap(id, { token: seats[1].token });
  const pong = (socket) => new Promise((resolve) => socket.once('pong', resolve).ping());
  await until(() => expect(red.states).toHaveLength(1));
  socketBot(seats[1].botUrl, () => blue);

  for (let turn = 0; turn < TURNS; turn++) {
    red.socket.send(`move 0 ${3 + (turn % 3)} idle idle idle`);
    await until(() => expect(red.states).toHaveLength(turn + 2));
    if (turn === 3) taps.lateSpectator = await tap(id, {});
    if (turn === 5) {
      await pong(taps.red.socket);
      taps.red.socket.terminate();
      taps.returningRed = await tap(id, { token: seats[0].token });
    }
  }
  await Promise.all(Object.entries(taps).map(([name, { socket }]) => name === 'red' || pong(socket)));
  const heard = Object.fromEntries(
    Object.entries(taps).map(([name, { frames }]) => [name, frames.map((frame) => frame.toString('hex'))]),
  );
  return { ...heard, redBot: red.states };
}

test('changing what a viewer cannot see changes no byte that it receives', async () => {
  const { blue: calmBlue, ...calm } = await listenIn({ cell: '.', blue: STILL, seed: 1 });
  const { blue: busyBlue, ...busy } = await listenIn({
    cell: 'P40',
    blue: 'move 0 5 launch 1 6 crouch defend 1',
    seed: 987654321,
  });
  expect(busy).toEqual(calm);
  expect(busyBlue).not.toEqual(calmBlue);
  expect(
    calm.red.filter((frame) => Number.parseInt(frame.slice(0, 2), 16) === ROOM_STATE_PATCH).length,
  ).toBeGreaterThan(5);
});

test('while a remote seat plays, no route lifts the fog or gives away the seed, the map or the logs', async () => {
  const { id, seats } = await server.create({
    game: 'paintball',
    map: 'Citadel',
    seed: '4815162342',
    seats: [{ remote: true }, { bot: 'builtin:idle' }],
  });
  const bot = socketBot(seats[0].botUrl);
  await until(() => expect(bot.states).toHaveLength(1));

  const { state } = await server.join(id);
  expect([state.public.ready, state.all?.ready, state.seat0?.ready, state.seat1?.ready]).toEqual([
    true,
    undefined,
    undefined,
    undefined,
  ]);
  for (const admission of [{ view: 'all' }, { view: 0 }, { token: 'guess' }, { token: seats[0].token, view: 1 }]) {
    expect((await server.call(`/matches/${id}/join`, admission)).status).toBe(403);
  }
  expect((await server.call(`/matches/${id}/replay`)).status).toBe(409);
  expect((await server.call(`/matches/${id}/notes`)).status).toBe(403);
  const published = JSON.stringify([
    state.toJSON(),
    await server.call(`/matches/${id}`),
    await server.call('/matches'),
  ]);
  for (const secret of ['4815162342', 'Citadel', seats[0].token]) expect(published).not.toContain(secret);
});

test('a match between hosted bots is open, and stays readable after its end', async () => {
  const { id } = await server.create({
    game: 'paintball',
    tickMs: 0,
    seats: [{ bot: 'builtin:idle' }, { bot: 'builtin:idle' }],
  });
  await server.result(id);
  const { state } = await server.join(id);
  expect(state.toJSON()).toMatchObject({
    status: 'finished',
    open: true,
    all: { sight: { turn: 150, scores: [190, 190] } },
  });
});
