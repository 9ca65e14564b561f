import type { IncomingMessage } from 'node:http';
import type { Duplex } from 'node:stream';
import type { RequestHandler } from 'express';
import { createProxyServer } from 'http-proxy-3';
import { log } from '../base/log.ts';
import { Refusal } from '../base/refusal.ts';
import type { Peers } from './peers.ts';

/** Passes whatever is meant for another server's room on to that server, so that any load balancer will do. */
export class Forwarding {
  private readonly proxy = createProxyServer();

  constructor(private readonly peers: Peers) {}

  /** For routes with a match's `id`, which is also its room's. */
  readonly requests: RequestHandler<{ id: string }> = async (request, response, next) => {
    const target = await this.peers.hostOf(request.params.id);
    if (target === undefined) return next();
    request.url = request.originalUrl;
    this.proxy.web(request, response, { target }, (err) => {
      log.warn({ err, target }, 'a request could not be passed on');
      if (response.headersSent) response.destroy();
      else next(new Refusal(503, "the match's server does not answer"));
    });
  };

  /** Says whether the socket has been dealt with. */
  async socket(roomId: string, request: IncomingMessage, socket: Duplex, head: Buffer): Promise<boolean> {
    const target = await this.peers.hostOf(roomId);
    if (target === undefined) return false;
    this.proxy.ws(request, socket, head, { target }, (err) => {
      log.warn({ err, target }, 'a socket could not be passed on');
      socket.destroy();
    });
    return true;
  }
}
