import { once } from 'node:events';
import { json } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { WebSocket } from 'ws';
import { SENT_AWAY } from '../../shared/api/room.ts';
import { InputError, messageOf } from '../../shared/base/errors.ts';
import { quote } from '../../shared/base/text.ts';
import type { Game } from '../../shared/game/contract.ts';
import { findGame } from '../../shared/games/index.ts';
import { LIMITS } from '../base/limits.ts';
import { enter } from '../match/enter.ts';
import { keepAlive } from '../match/keep-alive.ts';
import { SightClient } from '../match/sight-client.ts';
import { SIGHTS_QUERY } from '../match/sight-wire.ts';
import { WireClient } from '../match/wire-client.ts';
import { echoLines } from './echo.ts';
import { describeFault, stallHint } from './report.ts';
import { say, warn, warnOnce } from './terminal.ts';

const RETRY_MS = 500;

export async function connect(url: string, bot: string): Promise<void> {
  const game = gameOf(url);
  const entrant = await enter(game, bot);
  if (entrant.kind === 'failed') throw new InputError(describeFault(entrant.name, entrant.fault));

  const speaksWire = entrant.kind === 'program' && entrant.runtime === undefined;
  const client = speaksWire
    ? new WireClient(game, entrant.program, {
        log: echoLines(entrant.name),
        stalled: () => warnOnce('stall', stallHint(entrant.name)),
      })
    : new SightClient(game, entrant, echoLines(entrant.name));
  try {
    if (client instanceof WireClient) await client.ready;
    say(await stayConnected(speaksWire ? url : url + SIGHTS_QUERY, client, entrant.name));
  } finally {
    await client.stop();
  }
}

function gameOf(url: string): Game {
  const id = /^wss?:\/\/[^/\s]+\/bots\/(\w+)\/\w+\/\w+$/.exec(url)?.[1];
  if (id !== undefined && URL.canParse(url)) return findGame(id);
  throw new InputError(`${quote(url)} is not a seat's botUrl, which looks like ws://HOST:PORT/bots/GAME/MATCH/TOKEN`);
}

/** Returns to the seat after a dropped link, for as long as the server keeps it. Says how it all ended. */
async function stayConnected(url: string, client: Pick<WireClient, 'attach' | 'fault'>, name: string): Promise<string> {
  for (let lastHeard: number | undefined; ; await sleep(RETRY_MS)) {
    const socket = new WebSocket(url, { handshakeTimeout: 10_000 });
    client.attach(socket);
    try {
      await opened(socket);
    } catch (error) {
      if (lastHeard !== undefined && error instanceof InputError) return `The link was lost, and ${error.message}.`;
      if (lastHeard !== undefined && performance.now() - lastHeard < LIMITS.returnMs) continue;
      throw error instanceof InputError
        ? error
        : new InputError(`${new URL(url).host} cannot be reached: ${messageOf(error)}`);
    }
    warn(`${name} is in its seat.`);
    keepAlive(socket);
    const [code, reason] = await new Promise<[number, Buffer]>((resolve) =>
      socket.once('close', (...how) => resolve(how)),
    );
    if (code === 1000) return 'The match is over.';
    if (client.fault) return describeFault(name, { ...client.fault, evidence: undefined });
    if (code === SENT_AWAY) return reason.toString();
    lastHeard = performance.now();
    warn('The link was lost. Trying again.');
  }
}

function opened(socket: WebSocket): Promise<unknown> {
  return new Promise((resolve, reject) => {
    once(socket, 'open').then(resolve, reject);
    socket.on('error', reject).on('unexpected-response', async (_request, response) => {
      const body = await json(response).catch(() => undefined);
      reject(
        body instanceof Object && 'error' in body
          ? new InputError(`the server says: ${body.error}`)
          : new Error(`it answered with status ${response.statusCode}`),
      );
      socket.terminate();
    });
  });
}
