import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import type { Game, Sight } from '../../shared/game/contract.ts';
import { keyOf } from '../../shared/game/setup.ts';
import { log } from '../base/log.ts';
import { builtScript } from '../base/paths.ts';
import type { Listener, Player } from '../bots/player.ts';
import { bundleOf } from '../games/own-games.ts';
import type { ThreadReply, ThreadRequest } from './bot-thread.ts';
import type { Requester } from './fair-queue.ts';

const MAX_THREADS = Math.max(4, availableParallelism());

class BotThread {
  static readonly all = new Set<BotThread>();
  readonly listeners = new Map<number, Listener>();
  private readonly outbox: ThreadRequest[] = [];
  private readonly worker = new Worker(builtScript('match/bot-thread.js'));

  /** A thread of its own for each bot while there are few, and the least crowded one after that. */
  static choose(): BotThread {
    const [quietest] = [...BotThread.all].sort((a, b) => a.listeners.size - b.listeners.size);
    return quietest && (quietest.listeners.size === 0 || BotThread.all.size >= MAX_THREADS)
      ? quietest
      : new BotThread();
  }

  private constructor() {
    BotThread.all.add(this);
    this.worker.on('message', (replies: ThreadReply[]) => {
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
    BotThread.all.delete(this);
    if (this.listeners.size === 0) log.error({ err: error }, "a built-in bots' thread failed");
    for (const listener of this.listeners.values()) listener.abort(error);
    void this.worker.terminate();
  }

  /** Requests go in one message for each pass of the event loop, as waking a thread costs more than a simple bot's move. */
  post(request: ThreadRequest): void {
    if (this.outbox.push(request) === 1) setImmediate(() => this.worker.postMessage(this.outbox.splice(0)));
    if (this.listeners.size === 0) this.worker.unref();
    else this.worker.ref();
  }
}

let lastId = 0;

/** A built-in bot that thinks on another thread, so that it holds up no room but its own. */
export class ThreadedPlayer implements Player {
  /** Whose share of the threads it thinks in. It is read at the start. */
  requester: Requester = { visitor: '', interactive: true };
  private readonly id = ++lastId;
  private thread: BotThread | undefined;
  private lastSight: Record<string, unknown> = {};

  constructor(
    private readonly game: Game,
    readonly bot: string,
    private readonly seat: number,
    private readonly seed: bigint,
    readonly name: string,
  ) {}

  start(listener: Listener): void {
    const { id, game, bot, seat, seed, requester } = this;
    this.thread = BotThread.choose();
    this.thread.listeners.set(id, listener);
    this.thread.post({ id, kind: 'create', game: keyOf(game), bundle: bundleOf(game), bot, seat, seed, requester });
  }

  send(sight: Sight): void {
    const changed = Object.entries(sight).filter(([name, value]) => value !== this.lastSight[name]);
    this.lastSight = { ...sight };
    this.thread?.post({ id: this.id, kind: 'move', changes: Object.fromEntries(changed) });
  }

  stop(): undefined {
    this.thread?.listeners.delete(this.id);
    this.thread?.post({ id: this.id, kind: 'stop' });
  }
}
