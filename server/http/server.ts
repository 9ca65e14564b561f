import { once } from 'node:events';
import { createServer, type IncomingMessage } from 'node:http';
import type { AddressInfo, Socket } from 'node:net';
import { matchMaker } from '@colyseus/core';
import { WebSocketTransport } from '@colyseus/ws-transport';
import { WebSocket } from 'ws';
import { InputError } from '../../shared/errors.ts';
import { codeOf } from '../files.ts';
import { LIMITS } from '../limits.ts';
import { type Archive, MemoryArchive } from '../rooms/archive.ts';
import { Arena } from '../rooms/arena.ts';
import { Roster } from '../rooms/roster.ts';
import { createApp } from './app.ts';
import { botSockets, isBotRequest } from './bot-socket.ts';
import { matchRoutes } from './matches.ts';

export interface ServerSettings {
  /** 0 takes any free port. */
  readonly port: number;
  readonly host: string;
  readonly botsFolder?: string;
  /** How many proxies stand in front, whose X-Forwarded headers are believed. */
  readonly proxies?: number;
  readonly archive?: Archive;
}

export interface RunningServer {
  readonly url: string;
  readonly arena: Arena;
  close(): Promise<void>;
}

/**
 * Express, Colyseus and the bots' sockets on one port. Colyseus's own HTTP routes are left out, so
 * the only way into a room is a reservation from ours. Its matchmaker allows one server in a process.
 */
export async function startServer({
  port,
  host,
  botsFolder,
  proxies = 0,
  archive = new MemoryArchive(),
}: ServerSettings): Promise<RunningServer> {
  // Colyseus expects a global WebSocket, which Node 20 lacks.
  if (!('WebSocket' in globalThis)) Object.assign(globalThis, { WebSocket });
  await matchMaker.setup();
  await matchMaker.accept();

  const arena = new Arena(archive);
  const http = createServer(createApp([matchRoutes(arena, new Roster(botsFolder))]).set('trust proxy', proxies));
  const sockets = new Set<Socket>();
  http.on('connection', (socket) => sockets.add(socket.once('close', () => sockets.delete(socket))));
  await once(http.listen(port, host), 'listening').catch((error: unknown) => {
    throw explainListenError(error, host, port);
  });

  const upgradeBot = botSockets(arena);
  http.on('upgrade', (request, socket, head) => {
    if (isBotRequest(request)) void upgradeBot(request, socket, head);
    else if (!isRoomRequest(request)) socket.destroy();
  });
  const transport = new WebSocketTransport({ noServer: true, maxPayload: LIMITS.messageBytes, pingMaxRetries: 4 });
  transport.attachToServer(http, { filter: isRoomRequest });

  const shownHost = ['0.0.0.0', '::'].includes(host) ? 'localhost' : host;
  return {
    url: `http://${shownHost.includes(':') ? `[${shownHost}]` : shownHost}:${(http.address() as AddressInfo).port}`,
    arena,
    async close(): Promise<void> {
      http.close();
      await arena.close();
      await matchMaker.gracefullyShutdown();
      transport.shutdown();
      for (const socket of sockets) socket.destroy();
    },
  };
}

/** Colyseus parses the address outside any guard, so it is given only those of the right form. */
function isRoomRequest(request: IncomingMessage): boolean {
  return /^\/[\w-]+\/[\w-]+\?[\w=&%:.-]*$/.test(request.url ?? '') && !isBotRequest(request);
}

function explainListenError(error: unknown, host: string, port: number): unknown {
  const problems: Record<string, string> = {
    EADDRINUSE: `port ${port} is already in use: choose another with --port`,
    EACCES: `this user may not listen on port ${port}: choose one above 1023 with --port`,
    EADDRNOTAVAIL: `${host} is not an address of this machine`,
    ENOTFOUND: `${host} is not an address of this machine`,
    EAI_AGAIN: `${host} is not an address of this machine`,
  };
  return codeOf(error) in problems ? new InputError(problems[codeOf(error)]) : error;
}
