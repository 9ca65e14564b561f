import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { afterAll, expect } from 'vitest';
import { WebSocket } from 'ws';
import { until } from './cli.ts';
import { socketBot } from './server.ts';
import { signUp } from './site.ts';

export const IDLE = 'idle\n'.repeat(4);

const closers = [];
afterAll(() => {
  for (const close of closers) close();
});

/** A bot at /api/bots/online. With `answer`, it plays every seat that it is given. */
export function onlineBot(url, query, { token, answer, headers, ...options } = {}) {
  const address = `${url.replace(/^http/, 'ws')}/api/bots/online?${new URLSearchParams({ game: 'paintball', ...query })}`;
  const authorization = token && { Authorization: `Bearer ${token}` };
  const socket = new WebSocket(address, { headers: { ...authorization, ...headers }, ...options });
  const messages = [];
  socket.on('message', (data) => {
    const message = JSON.parse(data);
    messages.push(message);
    if (answer && message.type === 'match') socketBot(message.botUrl, answer).closed.catch(() => {});
  });
  closers.push(() => socket.terminate());
  const bot = {
    socket,
    messages,
    closed: once(socket, 'close').then(([code]) => code),
    /** Waits for a message of this type, about this match if one is given. */
    hears: (type, id) =>
      until(() => {
        const found = messages.find((message) => message.type === type && (id === undefined || message.id === id));
        expect(found, JSON.stringify(messages)).toBeDefined();
        return found;
      }),
    ready: () => bot.hears('ready').then(() => bot),
    refusal: async () => (await Promise.all([bot.hears('error'), bot.closed]))[0].error,
    leave() {
      socket.close();
      return bot.closed;
    },
  };
  return bot;
}

/** A person with an API token. */
export async function author(url, name) {
  const person = await signUp(url, name);
  return Object.assign(person, { token: (await person.post('/me/tokens', { label: 'bots' })).token });
}

/** A proxy that holds every byte back for a while. `cut` ends its links, and `silence` leaves them half-open. */
export async function badNetwork(url, delayMs = 10) {
  const links = new Set();
  const server = createServer((near) => {
    const far = connect(new URL(url).port, '127.0.0.1');
    const link = { ends: [near, far], silent: false };
    const later = (act) => setTimeout(() => link.silent || act(), delayMs);
    links.add(link);
    for (const [from, to] of [link.ends, [far, near]]) {
      from.setNoDelay().on('error', () => {});
      from.on('data', (bytes) => later(() => to.write(bytes))).on('close', () => later(() => to.end()));
    }
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const cut = () => {
    for (const { ends } of links) for (const end of ends) end.destroy();
    links.clear();
  };
  closers.push(() => server.close() && cut());
  return {
    url: `http://127.0.0.1:${server.address().port}`,
    cut,
    silence() {
      for (const link of links) link.silent = true;
    },
  };
}
