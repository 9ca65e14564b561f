import { constants } from 'node:os';
import { messageOf } from '../../../shared/base/errors.ts';
import { codeOf } from '../../base/files.ts';
import type { Fault, Usage } from '../player.ts';
import type { Program } from '../program.ts';
import { runConfined } from '../sandbox/sandbox.ts';
import { type ProcessTree, runUnconfined } from '../system/process-tree.ts';
import { watchUntilIdle } from './last-look.ts';

/** States for a bot that has this much unread are dropped. */
const MAX_UNREAD_BYTES = 2 ** 20;
/** How long to wait for the other of exit and end of output, when a child of the bot holds its pipes. */
const END_WAIT_MS = 250;
const LOG_TAIL_BYTES = 2000;

const OUT_OF_MEMORY = /OutOfMemoryError|OutOfMemoryException|\bMemoryError\b|std::bad_alloc|heap out of memory/;
/** Reasons for a failed start that lie with the bot's file rather than with the host. */
const BOTS_OWN_ERRORS = ['ENOENT', 'EACCES', 'ENOEXEC'];

export interface ProcessEvents {
  output(chunk: Buffer): void;
  log(chunk: Buffer): void;
  /** It has exited or closed its output, and all that it wrote has been passed on. */
  ended(fault: Fault, status: number | null): void;
}

/** A connection to a running bot. */
export interface Channel {
  /** Rejects when the host could not start it. */
  readonly ready: Promise<void>;
  /** The `last` message may make the bot exit, so what it has used is measured first. */
  write(message: string | Uint8Array, last?: boolean): void;
  /** Replaces the limit on its total CPU time, if it is confined. */
  limitCpu?(seconds: number): void;
  /** At the end of a game: lets it show whether it prints or forks for ever, and gives any limit that it broke. */
  lastLook?(): Promise<Fault | undefined>;
  /** Closes its input, gives it `graceMs` to exit, and then kills it and all that it started. */
  stop(graceMs: number): Promise<Usage | undefined>;
}

/** Starts a program, and carries a game's wire to and from it. */
export type Launch = (program: Program, events: ProcessEvents) => Channel;

/** The usual way: over standard input and output. */
export const spawnBot: Launch = (program, events) => new BotProcess(program, events);

/** A spawned program whose pipes never block the host. */
export class BotProcess implements Channel {
  readonly ready: Promise<void>;
  private readonly tree: ProcessTree;
  private readonly exited: Promise<void>;
  private readonly drained: Promise<void>;
  private logTail: Buffer = Buffer.alloc(0);
  private printed = 0;
  private usage: Usage | undefined;
  private endWait: NodeJS.Timeout | undefined;
  private over = false;
  private stopping: Promise<Usage | undefined> | undefined;

  constructor(
    program: Program,
    private readonly events: ProcessEvents,
  ) {
    this.tree = program.confinement ? runConfined(program, program.confinement) : runUnconfined(program);
    const { child, entered } = this.tree;
    this.exited = new Promise((resolve) => child.once('exit', resolve).once('error', () => resolve()));
    this.drained = new Promise((resolve) => child.once('close', resolve).once('error', () => resolve()));
    this.ready = child.pid === undefined ? this.failedStart() : (entered ?? Promise.resolve());
    if (child.pid === undefined) return;

    child.stdin?.on('error', () => {});
    child.stdout
      ?.on('error', () => {})
      .on('data', (chunk: Buffer) => {
        this.printed += chunk.length;
        events.output(chunk);
      })
      .once('end', () => this.endSoon());
    child.stderr
      ?.on('error', () => {})
      .on('data', (chunk: Buffer) => {
        this.logTail = Buffer.concat([this.logTail, chunk.subarray(-LOG_TAIL_BYTES)]).subarray(-LOG_TAIL_BYTES);
        events.log(chunk);
      });
    child.once('exit', () => this.endSoon()).once('close', () => this.end());
  }

  write(message: string | Uint8Array, last = false): void {
    const { stdin } = this.tree.child;
    if (last) this.usage = this.tree.measure();
    if (stdin?.writable && stdin.writableLength < MAX_UNREAD_BYTES) stdin.write(message);
  }

  limitCpu(seconds: number): void {
    this.tree.limitCpu?.(seconds);
  }

  async lastLook(): Promise<Fault | undefined> {
    const { pid } = this.tree.child;
    if (pid !== undefined) await watchUntilIdle({ pid, printed: () => this.printed, isOver: () => this.over });
    // CPU time that it spent after its last move is not held against it.
    const breach = this.tree.breach();
    return breach?.verdict === 'memory' ? breach : undefined;
  }

  closeInput(): void {
    this.tree.child.stdin?.end();
  }

  stop(graceMs: number): Promise<Usage | undefined> {
    this.stopping ??= this.shutDown(graceMs);
    return this.stopping;
  }

  private async shutDown(graceMs: number): Promise<Usage | undefined> {
    const { tree } = this;
    const { child } = tree;
    this.over = true;
    clearTimeout(this.endWait);
    this.usage ??= tree.measure();
    if (graceMs > 0) {
      this.closeInput();
      await atMost(graceMs, this.exited);
    }
    tree.kill();
    await this.exited;
    await atMost(END_WAIT_MS, this.drained);
    for (const stream of child.stdio ?? []) stream?.destroy();
    await tree.release();
    return this.usage;
  }

  private failedStart(): Promise<void> {
    return new Promise((resolve, reject) => {
      this.tree.child.once('error', (error) => {
        if (!BOTS_OWN_ERRORS.includes(codeOf(error)))
          return reject(new Error(`a bot could not be started: ${messageOf(error)}`));
        const why = `it could not be started (${codeOf(error)}): check that it is a program for this machine, and its #! line`;
        this.events.ended({ verdict: 'crashed', why }, null);
        resolve();
      });
    });
  }

  private endSoon(): void {
    if (!this.over) this.endWait ??= setTimeout(() => setImmediate(() => this.end()), END_WAIT_MS);
  }

  private end(): void {
    if (this.over) return;
    this.over = true;
    clearTimeout(this.endWait);
    const evidence = this.logTail.toString().trimEnd().split('\n').slice(-12).join('\n');
    const outOfMemory = OUT_OF_MEMORY.test(evidence)
      ? ({ verdict: 'memory', why: 'it ran out of memory' } as const)
      : undefined;
    const fault = this.tree.breach() ?? outOfMemory ?? { verdict: 'crashed', why: this.howItEnded() };
    this.events.ended({ ...fault, evidence }, this.tree.child.exitCode);
  }

  private howItEnded(): string {
    const { exitCode, signalCode } = this.tree.child;
    if (signalCode !== null) return `it was killed by ${signalCode}`;
    if (exitCode === null) return 'it closed its standard output';
    const signal = Object.entries(constants.signals).find(([, number]) => number === exitCode - 128)?.[0];
    return `it exited with status ${exitCode}${signal === undefined ? '' : ` (${signal})`}`;
  }
}

function atMost(ms: number, work: Promise<void>): Promise<void> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, ms);
    work.then(() => {
      clearTimeout(timer);
      resolve();
    });
  });
}
