import { type IncomingMessage, STATUS_CODES } from 'node:http';
import type { Duplex } from 'node:stream';
import { type WebSocket, WebSocketServer } from 'ws';
import { LOG_PREFIX } from '../../shared/api/online.ts';
import { SENT_AWAY } from '../../shared/api/room.ts';
import type { Wire } from '../../shared/game/contract.ts';
import { LIMITS } from '../base/limits.ts';
import { log } from '../base/log.ts';
import { Refusal } from '../base/refusal.ts';
import { MAX_REPLY_BYTES } from '../bots/process/replies.ts';
import type { MatchRegistry } from '../live/registry.ts';
import { drop, keepAlive, PING_MS } from '../match/keep-alive.ts';
import type { BotLink, RemoteSeat } from '../match/remote-seat.ts';
import { SIGHTS_QUERY, sightWire } from '../match/sight-wire.ts';
import { describeError } from './errors.ts';

const LINE_END = Buffer.from('\n');

/** Plain websockets at /bots/GAME/MATCH/TOKEN: a state is one message, and so is a reply. */
export function botSockets(
  registry: MatchRegistry,
): (request: IncomingMessage, socket: Duplex, head: Buffer) => Promise<void> {
  const sockets = new WebSocketServer({ noServer: true, maxPayload: MAX_REPLY_BYTES });
  return async (request, socket, head) => {
    const [id = '', token = ''] = (request.url ?? '').split('?')[0].split('/').slice(3);
    const { match, seat } = await registry.findSeat(id, token);
    const remote = match.remoteSeat(seat);
    if (!remote?.isOpen) throw new Refusal(410, 'that seat is no longer in play');
    const { game } = match.plan;
    const wire = request.url?.endsWith(SIGHTS_QUERY) ? sightWire(game) : game.wire;
    sockets.handleUpgrade(request, socket, head, (webSocket) => attach(webSocket, remote, wire));
  };
}

/** Answers as a route would, and so logs an error that is the server's own. */
export function refuseUpgrade(socket: Duplex, thrown: unknown): void {
  const { status, error } = describeError(thrown);
  const heading = `HTTP/1.1 ${status} ${STATUS_CODES[status]}\r\nContent-Type: application/json\r\nConnection: close`;
  socket.end(`${heading}\r\n\r\n${JSON.stringify({ error })}`, () => socket.destroy());
}

function attach(socket: WebSocket, remote: RemoteSeat, wire: Wire): void {
  const { binary } = wire;
  const link: BotLink = {
    wire,
    send: (message) =>
      socket.bufferedAmount > LIMITS.unreadBytes
        ? drop(socket, 'it has stopped reading')
        : socket.send(message, { binary }),
    close: (reason) => socket.close(reason === undefined ? 1000 : SENT_AWAY, reason),
  };
  keepAlive(socket, PING_MS, () => remote.isThinking);
  socket.on('message', (data: Buffer, isBinary) => {
    if (!isBinary && data.toString('latin1', 0, LOG_PREFIX.length) === LOG_PREFIX)
      remote.hearLog(link, Buffer.concat([data.subarray(LOG_PREFIX.length), LINE_END]));
    else remote.hearBot(link, binary ? data : Buffer.concat([data, LINE_END]));
  });
  socket.on('error', (error) => {
    log.warn({ err: error, bot: remote.name }, "a bot's socket failed");
    remote.disconnectBot(link);
  });
  socket.on('close', (code) => remote.disconnectBot(link, code === SENT_AWAY));
  remote.connectBot(link);
}
