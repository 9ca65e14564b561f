import { type ChildProcess, fork } from 'node:child_process';
import { setImmediate as nextPass } from 'node:timers/promises';
import { InputError } from '../../../shared/base/errors.ts';
import { builtScript } from '../../base/paths.ts';
import { bundleFor } from '../../games/own-games.ts';
import { type InputOf, type OutputOf, runTask, type TaskName, type TaskReply, type TaskRequest } from './tasks.ts';

/** Starts every task at once, so the caller decides how many run together. */
export interface Pool {
  /** A bot's fault is part of the output. It rejects when the host fails or the pool is closed. */
  run<N extends TaskName>(name: N, input: InputOf<N>, onStall?: (seat: number) => void): Promise<OutputOf<N>>;
  /** Gives up the running tasks, and settles when their bots have been stopped. */
  close(): Promise<void>;
}

/** A pool for a caller that runs `jobs` tasks at once, and has nothing else to do with its own thread. */
export function poolFor(jobs: number): Pool {
  return jobs === 1 ? new InProcessPool() : new WorkerPool();
}

/**
 * Runs each task in an idle child process, or else a new one. They are not threads, because threads share one address
 * space, and each one's spawning would stall the others. Nor is this tinypool, which leaves a task waiting for ever
 * if its worker dies while starting.
 */
export class WorkerPool implements Pool {
  /** Each live worker, with a promise of its end. */
  private readonly workers = new Map<ChildProcess, Promise<void>>();
  private readonly idle = new Set<ChildProcess>();
  private closed = false;

  async run<N extends TaskName>(name: N, input: InputOf<N>, onStall?: (seat: number) => void): Promise<OutputOf<N>> {
    if (this.closed) throw new Error('the worker pool is closed');
    const [worker = this.startWorker()] = this.idle;
    this.idle.delete(worker);
    return new Promise((resolve, reject) => {
      const died = (): void => reject(new Error('a worker process died'));
      const hear = (reply: TaskReply<N>): void => {
        if ('stalled' in reply) {
          onStall?.(reply.stalled);
          return;
        }
        worker.off('message', hear).off('exit', died).off('error', reject);
        if (this.workers.has(worker)) this.idle.add(worker);
        if ('output' in reply) resolve(reply.output);
        else reject(reply.isInputError ? new InputError(reply.error) : new Error(reply.error));
      };
      worker.on('message', hear).on('exit', died).on('error', reject);
      // A fork that has run out of file descriptors has no channel, and reports its error in a moment.
      if (worker.connected) worker.send({ name, input, bundle: bundleFor(input.game) } satisfies TaskRequest<N>);
    });
  }

  async close(): Promise<void> {
    this.closed = true;
    for (const worker of this.workers.keys()) if (worker.connected) worker.disconnect();
    await Promise.all(this.workers.values());
  }

  private startWorker(): ChildProcess {
    const worker = fork(builtScript('match/pool/worker.js'), {
      serialization: 'advanced',
      stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
    });
    const ended = new Promise<void>((resolve) => {
      const forget = (): void => {
        this.workers.delete(worker);
        this.idle.delete(worker);
        resolve();
      };
      // A process that never started cannot be killed, and will not report an exit.
      worker.on('exit', forget).on('error', () => (worker.pid === undefined ? forget() : worker.kill('SIGKILL')));
    });
    this.workers.set(worker, ended);
    return worker;
  }
}

/** Spares a single job the start of a process, and a message each way for every match. */
class InProcessPool implements Pool {
  private readonly aborter = new AbortController();
  private running: Promise<unknown> | undefined;

  run<N extends TaskName>(name: N, input: InputOf<N>, onStall?: (seat: number) => void): Promise<OutputOf<N>> {
    // Built-in bots never wait, so without a pass of the event loop Ctrl-C would not be noticed.
    const output = nextPass().then(() => runTask({ name, input }, { signal: this.aborter.signal, onStall }));
    this.running = output;
    return output;
  }

  async close(): Promise<void> {
    this.aborter.abort();
    await Promise.allSettled([this.running]);
  }
}
