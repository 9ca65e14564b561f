import { once } from 'node:events';
import { json } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { WebSocket } from 'ws';
import { InputError, messageOf } from '../../shared/errors.ts';
import type { Brain, Game } from '../../shared/game.ts';
import { findGame } from '../../shared/games/index.ts';
import { createBrain } from '../../shared/setup.ts';
import { quote } from '../../shared/text.ts';
import { LIMITS } from '../limits.ts';
import { freshSeed } from '../maps.ts';
import { Bridge } from '../seats/bridge.ts';
import { enter } from '../seats/entrant.ts';
import { keepAlive, SENT_AWAY } from '../seats/keep-alive.ts';
import { SIGHTS_QUERY, type SightMessage } from '../seats/sight-wire.ts';
import { echoLines } from './echo.ts';
import { describeFault, stallHint } from './report.ts';
import { say, warn, warnOnce } from './terminal.ts';

const RETRY_MS = 500;

export async function connect(url: string, bot: string): Promise<void> {
  const game = gameOf(url);
  const entrant = await enter(game, bot);
  if (entrant.kind === 'builtin')
    return say(await stayConnected(url + SIGHTS_QUERY, builtinBridge(game, entrant.bot), entrant.name));
  if (entrant.kind === 'failed') throw new InputError(describeFault(entrant.name, entrant.fault));

  if (entrant.runtime !== undefined) {
    throw new InputError(
      `${entrant.name} runs inside ${game.title}'s own runtime, so the server must host it: see serve --bots`,
    );
  }

  const bridge = new Bridge(game, entrant.program, {
    log: echoLines(entrant.name),
    stalled: () => warnOnce('stall', stallHint(entrant.name)),
  });
  try {
    await bridge.ready;
    say(await stayConnected(url, bridge, entrant.name));
  } finally {
    await bridge.stop();
  }
}

/** The server keeps its seed to itself, so the bot has one of its own. */
function builtinBridge(game: Game, bot: string): Pick<Bridge, 'attach' | 'fault'> {
  let brain: Brain | undefined;
  const attach = (socket: WebSocket): void => {
    socket.on('message', (message: Buffer) => {
      const { seat, sight } = JSON.parse(message.toString()) as SightMessage;
      brain ??= createBrain(game, bot, seat, freshSeed());
      socket.send(JSON.stringify(game.notation.write(brain.move(sight))));
    });
  };
  return { attach, fault: undefined };
}

function gameOf(url: string): Game {
  const id = /^wss?:\/\/[^/\s]+\/bots\/(\w+)\/\w+\/\w+$/.exec(url)?.[1];
  if (id !== undefined && URL.canParse(url)) return findGame(id);
  throw new InputError(`${quote(url)} is not a seat's botUrl, which looks like ws://HOST:PORT/bots/GAME/MATCH/TOKEN`);
}

/** Returns to the seat after a dropped link, for as long as the server keeps it. Says how it all ended. */
async function stayConnected(url: string, bridge: Pick<Bridge, 'attach' | 'fault'>, name: string): Promise<string> {
  for (let lastHeard: number | undefined; ; await sleep(RETRY_MS)) {
    const socket = new WebSocket(url, { handshakeTimeout: 10_000 });
    bridge.attach(socket);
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
    if (bridge.fault) return describeFault(name, { ...bridge.fault, evidence: undefined });
    if (code === SENT_AWAY) return reason.toString();
    lastHeard = performance.now();
    warn('The link was lost. Trying again.');
  }
}

function opened(socket: WebSocket): Promise<unknown> {
  return new Promise((resolve, reject) => {
    once(socket, 'open').then(resolve, reject);
    socket.on('error', reject).on('unexpected-response', async (_request, response) => {
      const body = (await json(response).catch(() => undefined)) as { error?: string } | undefined;
      reject(
        body?.error
          ? new InputError(`the server says: ${body.error}`)
          : new Error(`it answered with status ${response.statusCode}`),
      );
      socket.terminate();
    });
  });
}
