import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import type { Game, Sight } from '../../shared/game/contract.ts';
import type { Seat } from '../../shared/game/seats.ts';
import { log } from '../base/log.ts';
import { builtScript } from '../base/paths.ts';
import type { Listener, Player } from '../bots/player.ts';
import type { ThinkerReply, ThinkerRequest } from './bot-thread.ts';
import type { Sponsor } from './fair-queue.ts';

const MAX_THREADS = Math.max(4, availableParallelism());

class Thinker {
  static readonly all = new Set<Thinker>();
  readonly listeners = new Map<number, Listener>();
  private readonly outbox: ThinkerRequest[] = [];
  private readonly worker = new Worker(builtScript('match/bot-thread.js'));

  /** A thread of its own for each bot while there are few, and the least crowded one after that. */
  static choose(): Thinker {
    const [quietest] = [...Thinker.all].sort((a, b) => a.listeners.size - b.listeners.size);
    return quietest && (quietest.listeners.size === 0 || Thinker.all.size >= MAX_THREADS) ? quietest : new Thinker();
  }

  private constructor() {
    Thinker.all.add(this);
    this.worker.on('message', (replies: ThinkerReply[]) => {
      for (const reply of replies) {
        const listener = this.listeners.get(reply.id);
        if ('error' in reply) listener?.abort(new Error(`a built-in bot failed: ${reply.error}`));
        else listener?.reply(reply.move);
      }
    });
    this.worker.on('error', (error) => this.fail(error));
    this.worker.on('messageerror', (error) => this.fail(error));
  }

  /** A thread with no bots left has no match to report its failure. */
  private fail(error: Error): void {
    Thinker.all.delete(this);
    if (this.listeners.size === 0) log.error({ err: error }, "a built-in bots' thread failed");
    for (const listener of this.listeners.values()) listener.abort(error);
    void this.worker.terminate();
  }

  /** Requests go in one message for each pass of the event loop, as waking a thread costs more than a simple bot's move. */
  post(request: ThinkerRequest): void {
    if (this.outbox.push(request) === 1) setImmediate(() => this.worker.postMessage(this.outbox.splice(0)));
    if (this.listeners.size === 0) this.worker.unref();
    else this.worker.ref();
  }
}

let lastId = 0;

/** A built-in bot that thinks on another thread, so that it holds up no room but its own. */
export class ThreadedPlayer implements Player {
  /** Whose share of the threads it thinks in. It is read at the start. */
  sponsor: Sponsor = { visitor: '', interactive: true };
  private readonly id = ++lastId;
  private thinker: Thinker | undefined;
  private lastSight: Record<string, unknown> = {};

  constructor(
    private readonly game: Game,
    readonly bot: string,
    private readonly seat: Seat,
    private readonly seed: bigint,
    readonly name: string,
  ) {}

  start(listener: Listener): void {
    const { id, bot, seat, seed, sponsor } = this;
    this.thinker = Thinker.choose();
    this.thinker.listeners.set(id, listener);
    this.thinker.post({ id, kind: 'create', game: this.game.id, bot, seat, seed, sponsor });
  }

  send(sight: Sight): void {
    const changed = Object.entries(sight).filter(([name, value]) => value !== this.lastSight[name]);
    this.lastSight = { ...sight };
    this.thinker?.post({ id: this.id, kind: 'move', changes: Object.fromEntries(changed) });
  }

  stop(): undefined {
    this.thinker?.listeners.delete(this.id);
    this.thinker?.post({ id: this.id, kind: 'stop' });
  }
}
