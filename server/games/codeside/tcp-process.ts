import { randomBytes } from 'node:crypto';
import { isWindows } from '../../base/platform.ts';
import type { Fault, Usage } from '../../bots/player.ts';
import { BotProcess, type Channel, type ProcessEvents } from '../../bots/process/bot-process.ts';
import type { Program } from '../../bots/program.ts';
import { LOOPBACK } from './connection.ts';
import { Port } from './port.ts';

/** How long a bot that has hung up gets to exit, which tells more of what went wrong. */
export const EXIT_WAIT_MS = 500;

/**
 * Standard output joins the log, in order where there is a shell to do it. Its pipe stays open as descriptor 3, as
 * closing it would mean an exit.
 */
const LOG_EVERYTHING = isWindows ? [] : ['/bin/sh', '-c', 'exec "$@" 3>&1 >&2', 'ringside'];

/** A spawned bot outside the sandbox, which connects to a free port of its own. */
export class TcpProcess implements Channel {
  readonly ready: Promise<void>;
  private readonly port = new Port();
  private process: BotProcess | undefined;
  private exit: Parameters<ProcessEvents['ended']> | undefined;
  private exitWait: NodeJS.Timeout | undefined;
  private over = false;
  private stopping: Promise<Usage | undefined> | undefined;

  constructor(
    program: Program,
    private readonly events: ProcessEvents,
  ) {
    this.ready = this.start(program);
  }

  write(message: string | Uint8Array, last = false): void {
    if (last) this.process?.write('', true);
    this.port.write(message);
  }

  stop(graceMs: number): Promise<Usage | undefined> {
    this.stopping ??= this.shutDown(graceMs);
    return this.stopping;
  }

  private async start(program: Program): Promise<void> {
    const { output, log } = this.events;
    const token = randomBytes(8).toString('hex');
    const number = await this.port.open(LOOPBACK, 0);
    if (this.over) return;
    this.port.expect(token, { output, log, ended: (fault) => this.hungUp(fault) });
    const command = [...LOG_EVERYTHING, ...program.command, LOOPBACK, String(number), token];
    this.process = new BotProcess({ ...program, command }, { output: log, log, ended: (...exit) => this.exited(exit) });
    await this.process.ready;
  }

  private hungUp(fault: Fault): void {
    if (fault.verdict === 'protocol') this.end(fault, null);
    else if (this.exit) this.end(...this.exit);
    else if (!this.over) this.exitWait = setTimeout(() => this.end(fault, null), EXIT_WAIT_MS);
  }

  /** Its last moves may still be on their way. */
  private exited(exit: Parameters<ProcessEvents['ended']>): void {
    this.exit = exit;
    if (!this.port.connected) this.end(...exit);
  }

  private end(fault: Fault, status: number | null): void {
    if (this.over) return;
    this.over = true;
    clearTimeout(this.exitWait);
    this.events.ended(fault, status);
  }

  private async shutDown(graceMs: number): Promise<Usage | undefined> {
    this.over = true;
    clearTimeout(this.exitWait);
    if (!this.process) await this.ready.catch(() => {});
    const [usage] = await Promise.all([this.process?.stop(graceMs), this.port.close(graceMs)]);
    return usage;
  }
}
