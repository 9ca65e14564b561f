import { once } from 'node:events';
import { json } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { WebSocket } from 'ws';
import { errorIn } from '../../shared/api/request.ts';
import { SENT_AWAY } from '../../shared/api/room.ts';
import { InputError, messageOf } from '../../shared/base/errors.ts';
import type { Game } from '../../shared/game/contract.ts';
import { LIMITS } from '../base/limits.ts';
import type { Entrant } from '../bots/entrant.ts';
import { keepAlive } from '../match/keep-alive.ts';
import { LogSender } from '../match/log-sender.ts';
import { SightClient } from '../match/sight-client.ts';
import { SIGHTS_QUERY } from '../match/sight-wire.ts';
import { WireClient } from '../match/wire-client.ts';
import { echoLines } from './echo.ts';
import { describeFault, stallHint } from './report.ts';
import { warn, warnOnce } from './terminal.ts';

const RETRY_MS = 500;
export const HANDSHAKE_MS = 10_000;

interface Seated {
  readonly client: Pick<WireClient, 'attach' | 'fault'>;
  readonly log: LogSender;
  readonly name: string;
  /** Present for a seat that the server has just handed out, and aborted when the server says that its match is over. */
  readonly over?: AbortSignal;
}

/** Starts the bot, plays a remote seat with it, and says how that ended unless the match simply did. */
export async function playSeat(
  game: Game,
  entrant: Entrant,
  url: string,
  over?: AbortSignal,
): Promise<string | undefined> {
  const { name } = entrant;
  const [echo, log] = [echoLines(name), new LogSender()];
  const onLog = (chunk: Buffer): void => {
    echo(chunk);
    log.write(chunk);
  };
  const speaksWire = entrant.kind === 'program' && entrant.runtime === undefined;
  const client = speaksWire
    ? new WireClient(game, entrant.program, { log: onLog, stalled: () => warnOnce('stall', stallHint(name)) })
    : new SightClient(game, entrant, onLog);
  try {
    if (client instanceof WireClient) await client.ready;
    return await stayConnected(speaksWire ? url : url + SIGHTS_QUERY, { client, log, name, over });
  } finally {
    await client.stop();
  }
}

/** Returns to the seat after a dropped link, for as long as the server keeps it. */
async function stayConnected(url: string, { client, log, name, over }: Seated): Promise<string | undefined> {
  for (let lastHeard = over && performance.now(); !over?.aborted; await sleep(RETRY_MS)) {
    const socket = new WebSocket(url, { handshakeTimeout: HANDSHAKE_MS });
    client.attach(socket);
    log.attach(socket);
    try {
      await opened(socket);
    } catch (error) {
      if (lastHeard !== undefined && error instanceof InputError) return `The link was lost, and ${error.message}.`;
      if (lastHeard !== undefined && performance.now() - lastHeard < LIMITS.returnMs) continue;
      throw unreachable(url, error);
    }
    if (!over) warn(`${name} is in its seat.`);
    const { code, reason } = await closed(socket);
    if (code === 1000) break;
    if (client.fault) return describeFault(name, { ...client.fault, evidence: undefined });
    if (code === SENT_AWAY) return reason;
    lastHeard = performance.now();
    warn('The link was lost. Trying again.');
  }
  return undefined;
}

export function unreachable(url: string | URL, error: unknown): InputError {
  if (error instanceof InputError) return error;
  return new InputError(`${new URL(url).host} cannot be reached: ${messageOf(error)}`);
}

/** Rejects with an InputError if the server refuses, and with another error if it is worth trying again. */
export function opened(socket: WebSocket): Promise<unknown> {
  return new Promise((resolve, reject) => {
    once(socket, 'open').then(resolve, reject);
    socket.on('error', reject).on('unexpected-response', async (_request, response) => {
      const { statusCode = 0 } = response;
      const error = errorIn(await json(response).catch(() => undefined));
      const message = error === undefined ? `it answered with status ${statusCode}` : `the server says: ${error}`;
      reject(error !== undefined && statusCode < 500 ? new InputError(message) : new Error(message));
      socket.terminate();
    });
  });
}

/** Waits for an open socket to close, or to fall silent. */
export function closed(socket: WebSocket): Promise<{ code: number; reason: string }> {
  keepAlive(socket);
  return new Promise((resolve) => socket.once('close', (code, reason) => resolve({ code, reason: String(reason) })));
}
