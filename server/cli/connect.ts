import { once } from 'node:events';
import { json } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { WebSocket } from 'ws';
import { InputError, messageOf } from '../../shared/base/errors.ts';
import { quote } from '../../shared/base/text.ts';
import type { Game } from '../../shared/game/contract.ts';
import { findGame } from '../../shared/games/index.ts';
import { LIMITS } from '../base/limits.ts';
import type { Entrant } from '../bots/entrant.ts';
import type { Fault, Listener, Player } from '../bots/player.ts';
import { freshSeed } from '../games/maps.ts';
import { enter, seatEntrant } from '../match/enter.ts';
import { keepAlive, SENT_AWAY } from '../match/keep-alive.ts';
import { RemoteBot } from '../match/remote-bot.ts';
import { SIGHTS_QUERY, type SightMessage } from '../match/sight-wire.ts';
import { echoLines } from './echo.ts';
import { describeFault, stallHint } from './report.ts';
import { say, warn, warnOnce } from './terminal.ts';

const RETRY_MS = 500;

export async function connect(url: string, bot: string): Promise<void> {
  const game = gameOf(url);
  const entrant = await enter(game, bot);
  if (entrant.kind === 'failed') throw new InputError(describeFault(entrant.name, entrant.fault));

  const speaksWire = entrant.kind === 'program' && entrant.runtime === undefined;
  const remoteBot = speaksWire
    ? new RemoteBot(game, entrant.program, {
        log: echoLines(entrant.name),
        stalled: () => warnOnce('stall', stallHint(entrant.name)),
      })
    : new SightBridge(game, entrant);
  try {
    if (remoteBot instanceof RemoteBot) await remoteBot.ready;
    say(await stayConnected(speaksWire ? url : url + SIGHTS_QUERY, remoteBot, entrant.name));
  } finally {
    await remoteBot.stop();
  }
}

/** Plays a built-in bot, or one that needs its game's own runtime, from the sights that the server sends. */
class SightBridge implements Listener {
  fault: Fault | undefined;
  private player: Player | undefined;
  /** The link on which the latest sight came. */
  private socket: WebSocket | undefined;
  private question: Buffer | undefined;
  private answer = '';
  private owed = 0;
  private failure: { error: unknown } | undefined;

  constructor(
    private readonly game: Game,
    private readonly entrant: Entrant,
  ) {}

  attach(socket: WebSocket): void {
    socket.on('message', (message: Buffer) => {
      this.socket = socket;
      if (this.fault) return socket.close(SENT_AWAY);
      // After a dropped link the server asks again, and the player must not take that turn twice.
      if (this.question?.equals(message)) return this.answerIfReady();
      this.question = message;
      this.ask(JSON.parse(message.toString()) as SightMessage);
    });
  }

  reply(move: unknown): void {
    this.answer = JSON.stringify(this.game.notation.write(move));
    this.owed--;
    this.answerIfReady();
  }

  forget(): void {
    this.owed--;
  }

  fail(fault: Fault): void {
    this.fault ??= fault;
    this.socket?.close(SENT_AWAY);
  }

  leave(fault: Fault): void {
    this.fail(fault);
  }

  abort(error: unknown): void {
    this.failure ??= { error };
    this.socket?.close(SENT_AWAY);
  }

  /** Rejects if the player was stopped by a failure that was not its own. */
  async stop(): Promise<void> {
    await this.player?.stop(true);
    if (this.failure) throw this.failure.error;
  }

  private ask({ seat, sight }: SightMessage): void {
    if (!this.player) {
      const { game, entrant } = this;
      // The server keeps its seed to itself, so a built-in bot has one of its own.
      this.player = seatEntrant(entrant, { game, seat, seed: freshSeed(), onLog: echoLines(entrant.name) });
      this.player.start(this)?.catch((error: unknown) => this.abort(error));
    }
    this.owed++;
    this.player.send(sight);
  }

  /** Only the latest sight is answered: the server has forgotten any that was open when a link dropped. */
  private answerIfReady(): void {
    if (this.owed === 0) this.socket?.send(this.answer);
  }
}

function gameOf(url: string): Game {
  const id = /^wss?:\/\/[^/\s]+\/bots\/(\w+)\/\w+\/\w+$/.exec(url)?.[1];
  if (id !== undefined && URL.canParse(url)) return findGame(id);
  throw new InputError(`${quote(url)} is not a seat's botUrl, which looks like ws://HOST:PORT/bots/GAME/MATCH/TOKEN`);
}

/** Returns to the seat after a dropped link, for as long as the server keeps it. Says how it all ended. */
async function stayConnected(
  url: string,
  remoteBot: Pick<RemoteBot, 'attach' | 'fault'>,
  name: string,
): Promise<string> {
  for (let lastHeard: number | undefined; ; await sleep(RETRY_MS)) {
    const socket = new WebSocket(url, { handshakeTimeout: 10_000 });
    remoteBot.attach(socket);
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
    if (remoteBot.fault) return describeFault(name, { ...remoteBot.fault, evidence: undefined });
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
