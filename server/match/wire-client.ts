import type { WebSocket } from 'ws';
import { SENT_AWAY } from '../../shared/api/room.ts';
import { messageOf } from '../../shared/base/errors.ts';
import type { Decoder, Game } from '../../shared/game/contract.ts';
import type { Fault } from '../bots/player.ts';
import { type Channel, spawnBot } from '../bots/process/bot-process.ts';
import { MAX_REPLY_BYTES } from '../bots/process/replies.ts';
import type { Program } from '../bots/program.ts';
import { hostOf } from '../games/index.ts';
import { STALL_MS } from './loop.ts';

/** Joins a spawned bot to a remote seat's websocket: each whole reply goes as one message. */
export class WireClient {
  fault: Fault | undefined;
  readonly ready: Promise<void>;
  private readonly process: Channel;
  private readonly decoder: Decoder<unknown>;
  private socket: WebSocket | undefined;
  private unsent: Buffer[] = [];
  private unsentBytes = 0;
  private stall: NodeJS.Timeout | undefined;
  private owed = 0;
  /** Replies to states from an earlier connection. The server has forgotten those, and would misplace them. */
  private stale = 0;

  constructor(
    private readonly game: Game,
    program: Program,
    private readonly events: { log(chunk: Buffer): void; stalled(): void },
  ) {
    this.decoder = game.wire.decoder(0);
    const { launch = spawnBot } = hostOf(game);
    this.process = launch(program, {
      output: (chunk) => this.hear(chunk),
      log: events.log,
      ended: (fault) => this.leave(fault),
    });
    this.ready = this.process.ready;
  }

  attach(socket: WebSocket): void {
    this.socket = socket;
    this.stale = this.game.clock.late === 'latch' ? 0 : this.owed;
    socket.once('open', () => this.fault && socket.close(SENT_AWAY));
    socket.on('message', (state: Buffer) => {
      this.owed++;
      this.stall ??= setTimeout(this.events.stalled, STALL_MS);
      this.process.write(state);
    });
  }

  async stop(): Promise<void> {
    clearTimeout(this.stall);
    await this.process.stop(this.game.wire.exitMs);
  }

  private hear(chunk: Buffer): void {
    try {
      for (const piece of this.game.wire.binary ? [chunk] : linesOf(chunk)) this.gather(piece);
    } catch (error) {
      this.leave({ verdict: 'protocol', why: messageOf(error) });
    }
  }

  private gather(piece: Buffer): void {
    if (this.fault) return;
    this.unsent.push(piece);
    this.unsentBytes += piece.length;
    if (this.unsentBytes > MAX_REPLY_BYTES) throw new Error('its reply is too long');
    if (this.decoder.decode(piece).length === 0) return;

    clearTimeout(this.stall);
    this.stall = undefined;
    const bytes = Buffer.concat(this.unsent);
    const { socket } = this;
    const { binary } = this.game.wire;
    if (this.stale > 0) this.stale--;
    // The log is a pipe of its own: one more pass of the event loop sends its lines ahead of the reply.
    else setImmediate(() => socket?.readyState === socket?.OPEN && socket?.send(binary ? bytes : bytes.toString()));
    this.owed = Math.max(0, this.owed - 1);
    this.unsent = [];
    this.unsentBytes = 0;
  }

  /** A bot that exits on the game's farewell is just ahead of the server's own closing, so that gets a moment. */
  private leave(fault: Fault): void {
    this.fault ??= fault;
    setTimeout(() => this.socket?.readyState === this.socket?.OPEN && this.socket?.close(SENT_AWAY), 1000);
  }
}

function linesOf(chunk: Buffer): Buffer[] {
  return chunk
    .toString('latin1')
    .split(/(?<=\n)/)
    .map((line) => Buffer.from(line, 'latin1'));
}
