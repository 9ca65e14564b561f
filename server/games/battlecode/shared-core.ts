import { spawnSync } from 'node:child_process';
import { availableParallelism } from 'node:os';
import { isLinux } from '../../base/platform.ts';
import { leaseCore } from '../../bots/system/cores.ts';
import { listKernelFolder, readKernelFile } from '../../bots/system/proc.ts';
import { findTool, TOOLS } from '../../bots/system/toolchain.ts';

const SAMPLES = 4;
const SAMPLE_MS = 5;

/**
 * The engine and the JVMs only ever run one at a time, and hand over in every robot's turn. On a busy machine
 * each hand-over to another core has to displace whatever runs there. When they all keep to one core the kernel
 * moves other work off it, and a game is about twice as fast. With cores to spare, it would be slower.
 */
export class SharedCore {
  private static current: SharedCore | undefined;

  private readonly lease = leaseCore();
  private readonly engineCores = /^Cpus_allowed_list:\s*(\S+)/m.exec(readKernelFile('/proc/self/status'))?.[1];
  private teams = 0;
  private hasEngine = false;

  private constructor(private readonly taskset: string) {}

  /** Undefined where sharing would not help. Otherwise the team must `leave` in the end. */
  static join(isBusy = lacksFreeCores): SharedCore | undefined {
    const taskset = isLinux && findTool(TOOLS.taskset);
    if (!SharedCore.current && taskset && !isServer() && isBusy()) SharedCore.current = new SharedCore(taskset);
    if (SharedCore.current) SharedCore.current.teams++;
    return SharedCore.current;
  }

  /** The command, made to run on this core. */
  confine(command: readonly string[]): string[] {
    return [this.taskset, '--cpu-list', String(this.lease.core), ...command];
  }

  /** Call it once all the match's bots have been started, or they would inherit the core. */
  admitEngine(): void {
    if (!this.hasEngine) this.moveEngine(String(this.lease.core));
    this.hasEngine = true;
  }

  leave(): void {
    if (--this.teams > 0) return;
    if (this.hasEngine && this.engineCores) this.moveEngine(this.engineCores);
    this.lease.release();
    SharedCore.current = undefined;
  }

  /** Moves the main thread alone. A refusal costs nothing but speed. */
  private moveEngine(cores: string): void {
    spawnSync(this.taskset, ['--pid', '--cpu-list', cores, String(process.pid)], { stdio: 'ignore' });
  }
}

/** A server's thread has other matches to run, and their bots to start. */
function isServer(): boolean {
  return process.getActiveResourcesInfo().includes('TCPServerWrap');
}

/** Whether other processes leave fewer than two cores free. */
function lacksFreeCores(): boolean {
  const cores = availableParallelism();
  for (let sample = 0; sample < SAMPLES; sample++) {
    // The kernel goes on counting a thread that has just fallen asleep, until its core next changes hands.
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, SAMPLE_MS);
    if (cores - othersRunnable() >= 2) return false;
  }
  return cores > 1;
}

function othersRunnable(): number {
  const isRunnable = (thread: string): boolean => readKernelFile(`/proc/self/task/${thread}/stat`).includes(') R ');
  const own = listKernelFolder('/proc/self/task').filter(isRunnable).length;
  return Number(/ (\d+)\//.exec(readKernelFile('/proc/loadavg'))?.[1] ?? 0) - own;
}
