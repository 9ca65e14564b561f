import type { IncomingMessage } from 'node:http';
import type { Duplex } from 'node:stream';
import type { Express, Request } from 'express';
import { WebSocketServer } from 'ws';
import type { BotHub } from '../live/online/hub.ts';
import { originOf, visitorOf } from './requests.ts';

/** A bot need send nothing, so what it does send may be small. */
const MAX_MESSAGE_BYTES = 16 * 1024;

export type Upgrade = (request: IncomingMessage, socket: Duplex, head: Buffer) => void;

/** The plain websocket at /api/bots/online. Cookies are not read, so another site's page cannot connect as its visitor. */
export function onlineSockets(hub: BotHub, app: Express): Upgrade {
  const sockets = new WebSocketServer({ noServer: true, maxPayload: MAX_MESSAGE_BYTES, clientTracking: false });
  return (incoming, socket, head) => {
    // As Express does for a route, so that the same proxies are believed.
    const request: Request = Object.setPrototypeOf(incoming, app.request);
    const arrival = {
      query: new URL(request.url, 'http://host').searchParams,
      authorization: request.get('authorization'),
      address: request.ip ?? 'unknown',
      visitor: visitorOf(request),
      origin: originOf(request).replace(/^http/, 'ws'),
    };
    sockets.handleUpgrade(request, socket, head, (webSocket) => hub.accept(webSocket, arrival));
  };
}
