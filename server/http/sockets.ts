import type { IncomingMessage, Server } from 'node:http';
import type { Duplex } from 'node:stream';
import { matchMaker } from '@colyseus/core';
import { WebSocketTransport } from '@colyseus/ws-transport';
import { ONLINE_PATH } from '../../shared/api/online.ts';
import { LIMITS } from '../base/limits.ts';
import { log } from '../base/log.ts';
import { Refusal } from '../base/refusal.ts';
import type { Forwarding } from '../live/forwarding.ts';
import type { MatchRegistry } from '../live/registry.ts';
import { botSockets, refuseUpgrade } from './bot-socket.ts';
import type { Upgrade } from './online-socket.ts';

const BOT = /^\/bots\/[^/?]*\/?([^/?]*)/;
/** Colyseus parses the address outside any guard, so it is given only those of the right form. */
const ROOM = /^\/([\w-]+)\/([\w-]+)\?[\w=&%:.-]*$/;

/** Sends each websocket to the list of online bots, to a bot's seat, to one of this server's rooms, or on to the server that has its room. */
export function attachSockets(
  http: Server,
  registry: MatchRegistry,
  forwarding: Forwarding,
  online?: Upgrade,
): WebSocketTransport {
  const upgradeBot = botSockets(registry);
  const isForOurRoom = ({ url = '' }: IncomingMessage): boolean => ROOM.exec(url)?.[1] === matchMaker.processId;
  const route = async (request: IncomingMessage, socket: Duplex, head: Buffer): Promise<void> => {
    if (online && request.url?.split('?')[0] === ONLINE_PATH) return online(request, socket, head);
    const match = BOT.exec(request.url ?? '')?.[1];
    if (await forwarding.socket(match ?? ROOM.exec(request.url ?? '')?.[2] ?? '', request, socket, head)) return;
    if (match === undefined) throw new Refusal(404, 'there is no room or seat at that address');
    await upgradeBot(request, socket, head);
  };
  http.on('upgrade', (request, socket, head) => {
    if (isForOurRoom(request)) return;
    socket.on('error', (error) => log.debug({ err: error }, 'a socket failed'));
    route(request, socket, head).catch((error: unknown) => refuseUpgrade(socket, error));
  });
  // Rooms keep their own sockets alive, as the transport would ping a whole crowd in one go and hold up every match.
  const transport = new WebSocketTransport({ noServer: true, maxPayload: LIMITS.messageBytes, pingInterval: 0 });
  transport.attachToServer(http, { filter: isForOurRoom });
  return transport;
}
