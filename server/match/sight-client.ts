import type { WebSocket } from 'ws';
import { SENT_AWAY } from '../../shared/api/room.ts';
import type { Game } from '../../shared/game/contract.ts';
import type { Entrant } from '../bots/entrant.ts';
import type { Fault, Listener, Player } from '../bots/player.ts';
import { freshSeed } from '../games/maps.ts';
import { seatEntrant } from './enter.ts';
import { readSightMessage, type SightMessage } from './sight-wire.ts';

/** Plays a built-in bot, or one that needs its game's own runtime, from the sights that the server sends. */
export class SightClient implements Listener {
  fault: Fault | undefined;
  private player: Player | undefined;
  /** The socket on which the latest sight came. */
  private socket: WebSocket | undefined;
  private question: Buffer | undefined;
  private answer = '';
  private owed = 0;
  private failure: { error: unknown } | undefined;

  constructor(
    private readonly game: Game,
    private readonly entrant: Entrant,
    private readonly onLog: (chunk: Buffer) => void,
  ) {}

  attach(socket: WebSocket): void {
    socket.on('message', (message: Buffer) => {
      this.socket = socket;
      if (this.fault) return socket.close(SENT_AWAY);
      // After a dropped connection the server asks again, and the player must not take that turn twice.
      if (this.question?.equals(message)) return this.answerIfReady();
      this.question = message;
      try {
        this.ask(readSightMessage(message.toString()));
      } catch (error) {
        this.abort(error);
      }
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
      const { game, entrant, onLog } = this;
      // The server keeps its seed to itself, so a built-in bot has one of its own.
      this.player = seatEntrant(entrant, { game, seat, seed: freshSeed(), onLog });
      this.player.start(this)?.catch((error: unknown) => this.abort(error));
    }
    this.owed++;
    this.player.send(sight);
  }

  /** Only the latest sight is answered: the server has forgotten any that was open when a connection dropped. */
  private answerIfReady(): void {
    if (this.owed === 0) this.socket?.send(this.answer);
  }
}
