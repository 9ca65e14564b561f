import { createServer } from 'node:http';
import type { Socket } from 'node:net';
import type { RequestHandler } from 'express';
import type { Redis } from 'ioredis';
import { WebSocket } from 'ws';
import { MATCH_ROUTES } from '../../shared/api/routes/matches.ts';
import { listen } from '../base/listen.ts';
import { BotCatalog } from '../live/bot-catalog.ts';
import { Forwarding } from '../live/forwarding.ts';
import type { OnlineBots } from '../live/online/index.ts';
import { Peers } from '../live/peers.ts';
import { MatchRegistry } from '../live/registry.ts';
import { type Archive, MemoryArchive } from '../store/archive.ts';
import { createApp } from './app.ts';
import type { Previewer } from './client-page.ts';
import { onlineSockets } from './online-socket.ts';
import { routerOf } from './router.ts';
import { matchHandlers } from './routes/matches.ts';
import { attachSockets } from './sockets.ts';

/** More for a server to do than casual matches. */
export interface Extension {
  readonly routes: readonly RequestHandler[];
  readonly online?: OnlineBots;
  readonly previewOf?: Previewer;
  whyNotReady(): Promise<string | undefined>;
  /** Called when the server begins to drain. */
  stop(): Promise<void>;
  close(): Promise<void>;
}

export interface ServerSettings {
  /** 0 takes any free port. */
  readonly port: number;
  readonly host: string;
  readonly botsFolder?: string;
  /** How many proxies stand in front, whose X-Forwarded headers are believed. */
  readonly proxies?: number;
  readonly archive?: Archive;
  readonly redis?: Redis;
  /** Where the other servers reach this one. */
  readonly peerUrl?: string;
  /** Where browsers reach this very server, as HOST[:PORT][/PATH]. */
  readonly publicAddress?: string;
  extend?(registry: MatchRegistry, peers: Peers, catalog: BotCatalog): Promise<Extension>;
}

export interface RunningServer {
  readonly url: string;
  readonly registry: MatchRegistry;
  /** Takes no new match, and gives those that are running up to `patienceMs` to end. */
  close(patienceMs?: number): Promise<void>;
}

/**
 * Express, Colyseus and the bots' sockets on one port. Colyseus's own HTTP routes are left out, so
 * the only way into a room is a reservation from ours. Its matchmaker allows one server in a process.
 */
export async function startServer(settings: ServerSettings): Promise<RunningServer> {
  const { port, host, botsFolder, proxies = 0, archive = new MemoryArchive() } = settings;
  // Colyseus expects a global WebSocket, which Node 20 lacks.
  if (!('WebSocket' in globalThis)) Object.assign(globalThis, { WebSocket });
  const peers = await Peers.join(settings.redis, settings.publicAddress);
  const forwarding = new Forwarding(peers);
  const registry = new MatchRegistry(archive, peers);
  const catalog = new BotCatalog(botsFolder);
  const extension = await settings.extend?.(registry, peers, catalog);
  const online = extension?.online;

  const app = createApp({
    routes: [routerOf(MATCH_ROUTES, matchHandlers(registry, catalog, online?.matches)), ...(extension?.routes ?? [])],
    forward: forwarding.requests,
    previewOf: extension?.previewOf,
    async whyNotReady(): Promise<string | undefined> {
      if (registry.draining) return 'the server is stopping';
      const reasons = await Promise.all([peers.whyNotReady(), extension?.whyNotReady()]);
      return reasons.find((why) => why !== undefined);
    },
  });
  // A proxy or a client that reuses a connection just as the server drops it loses its request, so the server waits longer.
  const http = createServer({ keepAliveTimeout: 75_000 }, app.set('trust proxy', proxies));
  const sockets = new Set<Socket>();
  http.on('connection', (socket) => sockets.add(socket.once('close', () => sockets.delete(socket))));
  const url = await listen(http, port, host);
  const transport = attachSockets(http, registry, forwarding, online && onlineSockets(online.hub, app));
  peers.announce(settings.peerUrl ?? url);

  return {
    url,
    registry,
    async close(patienceMs = 0): Promise<void> {
      await Promise.all([extension?.stop(), online?.stop(), registry.drain(patienceMs)]);
      http.close();
      await Promise.all([extension?.close(), registry.close()]);
      await online?.close();
      await peers.leave();
      transport.shutdown();
      for (const socket of sockets) socket.destroy();
    },
  };
}
