import { once } from 'node:events';
import { expect } from 'vitest';
import { WebSocket } from 'ws';
import { readReplay } from '../../shared/replay/file.ts';
import { start } from './cli.ts';

globalThis.WebSocket ??= WebSocket;
export const { Client } = await import('@colyseus/sdk');

/** A real server in a process of its own, on a free port. */
export async function serve(words = [], options = {}) {
  const command = start(['serve', '--port', 0, ...words], options);
  const [url] = await command.printed(/http:\/\/\S+(?=\s)/);

  const call = async (path, body) => {
    const init = { method: 'POST', headers: { 'Content-Type': 'application/json' }, body: JSON.stringify(body) };
    const response = await fetch(`${url}/api${path}`, body === undefined ? {} : init);
    return { status: response.status, body: await response.json() };
  };
  const server = {
    url,
    command,
    call,
    async create(request) {
      const { status, body } = await call('/matches', request);
      expect(status, body.error).toBe(201);
      return body;
    },
    /** Waits for the match to finish. */
    async result(id) {
      await expect.poll(async () => (await call(`/matches/${id}`)).body.status, { timeout: 100_000 }).toBe('finished');
      return (await call(`/matches/${id}`)).body.result;
    },
    async replay(id) {
      await server.result(id);
      return readReplay(new Uint8Array(await (await fetch(`${url}/api/matches/${id}/replay`)).arrayBuffer()));
    },
    /** Joins with the Colyseus SDK, and waits for the first state. */
    async join(id, admission = {}) {
      const { status, body } = await call(`/matches/${id}/join`, admission);
      expect(status, body.error).toBe(200);
      const room = await new Client(url).consumeSeatReservation(body);
      room.reconnection.enabled = false;
      await new Promise((resolve) => room.onStateChange.once(resolve));
      return room;
    },
  };
  return server;
}

/** A websocket bot. `answer` gets each message as text, and gives the reply or nothing. */
export function socketBot(botUrl, answer = (_state) => undefined) {
  const socket = new WebSocket(botUrl);
  const states = [];
  socket.on('message', (data) => {
    states.push(String(data));
    const reply = answer(String(data));
    if (reply !== undefined) socket.send(reply);
  });
  return { socket, states, closed: once(socket, 'close') };
}
