import type { Client } from '@colyseus/core';
import type { WebSocket } from 'ws';
import { log } from '../base/log.ts';

export const PING_MS = 3000;
const PINGS_MISSED = 4;

/** Ends a link whose other end has gone silent without closing it. Pings that it misses while `excused` do not count. */
export function keepAlive(socket: WebSocket, pingMs = PING_MS, excused?: () => boolean): void {
  let missed = 0;
  const heard = (): void => {
    missed = 0;
  };
  const timer = setInterval(() => {
    if (excused?.()) heard();
    if (missed++ < PINGS_MISSED) socket.ping();
    else drop(socket, 'it has gone silent');
  }, pingMs);
  socket
    .on('pong', heard)
    .on('message', heard)
    .on('close', () => clearInterval(timer));
}

/** Cuts a link whose other end would not read a closing message, so the log alone can say why. */
export function drop(socket: WebSocket, why: string): void {
  if (socket.readyState === socket.OPEN) log.info({ why }, 'a socket was dropped');
  socket.terminate();
}

export function socketOf(client: Client): WebSocket {
  return client.ref as unknown as WebSocket;
}
