import { type ChildProcess, spawn } from 'node:child_process';
import { Duplex } from 'node:stream';
import type { Fault, Usage } from '../player.ts';
import type { Confinement, Limits, Program } from '../program.ts';
import { leaseCore } from '../system/cores.ts';
import { measureTree, megabytesKept } from '../system/proc.ts';
import type { ProcessTree } from '../system/process-tree.ts';
import { killGroup, MARK, RUNNER_ID, startReaper, watchGroup } from '../system/reaper.ts';
import { confine, ENTERED_FD, FILTER_FD, scratchFolders } from './bubblewrap.ts';
import { Cgroup } from './cgroup.ts';
import { sandboxFilter } from './seccomp.ts';

/** Without a cgroup, a bot can exceed its memory for this long. */
const WATCH_MS = 50;

/** Runs a program under bubblewrap, within its limits. */
export function runConfined(program: Program, confinement: Confinement): ProcessTree {
  const filter = sandboxFilter(Cgroup.version() === undefined);
  startReaper();
  const lease = leaseCore();
  let cgroup: Cgroup | undefined;
  let child: ChildProcess;
  try {
    const command = confine(program, confinement, lease.core, filter !== undefined);
    cgroup = Cgroup.create(confinement.limits);
    const [first, ...words] = cgroup?.within(command) ?? command;
    child = spawn(first, words, {
      cwd: '/',
      // bubblewrap's own parent-death signal cannot cross the change of user, so the reaper must find it too.
      env: { [MARK]: RUNNER_ID },
      detached: true,
      stdio: ['pipe', 'pipe', 'pipe', 'pipe', filter ? 'pipe' : 'ignore'],
    });
  } catch (error) {
    lease.release();
    void cgroup?.remove();
    throw error;
  }

  const { pid } = child;
  watchGroup(child);
  const filterPipe = child.stdio?.[FILTER_FD];
  if (filterPipe instanceof Duplex)
    filterPipe
      .on('error', () => {})
      .resume()
      .end(filter);
  const kill = (): void => killGroup(child);
  const meter = new Meter(pid, cgroup, confinement.limits, scratchFolders(confinement));
  const watch = setInterval(() => meter.breach() && kill(), WATCH_MS);
  return {
    child,
    entered: pid === undefined ? undefined : entering(child),
    measure: () => meter.read(),
    breach: () => meter.breach(),
    limitCpu: (seconds) => meter.limitCpu(seconds),
    kill,
    async release(): Promise<void> {
      clearInterval(watch);
      lease.release();
      await cgroup?.remove();
    },
  };
}

function entering(child: ChildProcess): Promise<void> {
  let complaint = '';
  const listen = (chunk: Buffer): void => {
    complaint = (complaint + chunk.toString()).slice(0, 500);
  };
  child.stderr?.on('data', listen);
  return new Promise((resolve, reject) => {
    child.stdio[ENTERED_FD]?.on('error', reject).once('data', () => {
      child.stderr?.off('data', listen);
      resolve();
    });
    child.once('close', () => reject(new Error(`the sandbox could not be set up: ${complaint.trim()}`)));
  });
}

/** What a sandbox has used: from its cgroup, or else from its processes, which must be read while they live. */
class Meter {
  private usage: Usage = { cpuMs: 0, peakMemoryMb: 0 };
  private overMemory = false;
  private overProcesses = false;

  constructor(
    private readonly pid: number | undefined,
    private readonly cgroup: Cgroup | undefined,
    private limits: Limits,
    private readonly scratch: readonly string[],
  ) {}

  limitCpu(cpuSeconds: number): void {
    this.limits = { ...this.limits, cpuSeconds };
  }

  read(): Usage {
    const tree = this.cgroup || this.pid === undefined ? undefined : measureTree(this.pid);
    const now = this.cgroup?.measure() ?? tree ?? this.usage;
    const heldMb = tree && this.pid !== undefined ? tree.memoryMb + megabytesKept(this.pid, this.scratch) : 0;
    this.overMemory ||= this.cgroup?.ranOutOfMemory ?? heldMb > this.limits.memoryMb;
    // As in a cgroup, bubblewrap counts. So this holds just before the kernel refuses the bot, which may then exit.
    this.overProcesses ||= this.cgroup?.ranOutOfProcesses ?? (tree?.threads ?? 0) >= this.limits.processes;
    this.usage = {
      cpuMs: Math.max(now.cpuMs, this.usage.cpuMs),
      peakMemoryMb: Math.max(now.peakMemoryMb, this.usage.peakMemoryMb),
    };
    return this.usage;
  }

  breach(): Fault | undefined {
    const { memoryMb, processes, cpuSeconds } = this.limits;
    const { cpuMs } = this.read();
    if (this.overMemory) return { verdict: 'memory', why: `it used more than ${memoryMb} MB of memory` };
    if (this.overProcesses)
      return { verdict: 'memory', why: `it reached the limit of ${processes} processes and threads` };
    return cpuMs > cpuSeconds * 1000
      ? { verdict: 'timeout', why: `it used more than ${cpuSeconds} s of CPU time` }
      : undefined;
  }
}
