import { existsSync, mkdirSync, rmdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Usage } from '../player.ts';
import type { Limits } from '../program.ts';
import { readKernelFile } from '../system/proc.ts';
import { RUNNER_ID, startReaper } from '../system/reaper.ts';

const ROOT = '/sys/fs/cgroup';

/** Where new groups go. Version 2 has one folder for all three controllers. */
interface Hierarchy {
  readonly version: 1 | 2;
  readonly memory: string;
  readonly pids: string;
  readonly cpu: string;
}

let made = 0;
let usable: Hierarchy | null | undefined;

/** The kernel's own limits and accounts for one sandbox. */
export class Cgroup {
  private readonly folders: Hierarchy;

  /** Which version of cgroups this process may use, found by making one. RINGSIDE_CGROUPS=off says none. */
  static version(): 1 | 2 | undefined {
    if (usable === undefined)
      usable = (process.env.RINGSIDE_CGROUPS === 'off' ? [] : candidates()).find(Cgroup.works) ?? null;
    return usable?.version;
  }

  static create(limits: Limits): Cgroup | undefined {
    if (!Cgroup.version() || !usable) return undefined;
    startReaper(distinct(usable));
    return new Cgroup(usable, limits);
  }

  private static works(parents: Hierarchy): boolean {
    try {
      return new Cgroup(parents, { memoryMb: 64, processes: 8, cpuSeconds: 1 }).tryToRemove();
    } catch {
      return false;
    }
  }

  private constructor(parents: Hierarchy, limits: Limits) {
    const name = `${RUNNER_ID}-${++made}`;
    const { version } = parents;
    this.folders = {
      version,
      memory: join(parents.memory, name),
      pids: join(parents.pids, name),
      cpu: join(parents.cpu, name),
    };
    const { memory, pids } = this.folders;
    const bytes = String(limits.memoryMb * 2 ** 20);
    const [limit, swap] =
      version === 1 ? ['memory.limit_in_bytes', 'memory.memsw.limit_in_bytes'] : ['memory.max', 'memory.swap.max'];
    try {
      for (const folder of distinct(this.folders)) mkdirSync(folder);
      writeFileSync(join(pids, 'pids.max'), String(limits.processes), { flag: 'r+' });
      writeFileSync(join(memory, limit), bytes, { flag: 'r+' });
      if (existsSync(join(memory, swap))) writeFileSync(join(memory, swap), version === 1 ? bytes : '0');
    } catch (error) {
      this.tryToRemove();
      throw error;
    }
  }

  /** A single-threaded process joins by writing 0 to each of these. `tasks` spares the kernel a global lock. */
  get joinFiles(): string[] {
    return distinct(this.folders).map((folder) => join(folder, this.folders.version === 1 ? 'tasks' : 'cgroup.procs'));
  }

  measure(): Usage {
    const { version, memory, cpu } = this.folders;
    const peak = readKernelFile(join(memory, version === 1 ? 'memory.max_usage_in_bytes' : 'memory.peak'));
    const cpuMs =
      version === 1
        ? Number(readKernelFile(join(cpu, 'cpuacct.usage'))) / 1e6
        : field(join(cpu, 'cpu.stat'), 'usage_usec') / 1e3;
    return { cpuMs, peakMemoryMb: Number(peak) / 2 ** 20 };
  }

  get ranOutOfMemory(): boolean {
    return (
      field(
        join(this.folders.memory, this.folders.version === 1 ? 'memory.oom_control' : 'memory.events'),
        'oom_kill',
      ) > 0
    );
  }

  /** A group cannot go until the kernel has finished with its last process. */
  async remove(): Promise<void> {
    for (let waitMs = 1; !this.tryToRemove() && waitMs < 5000; waitMs *= 2) await sleep(waitMs);
  }

  private tryToRemove(): boolean {
    try {
      for (const folder of distinct(this.folders)) if (existsSync(folder)) rmdirSync(folder);
      return true;
    } catch {
      return false;
    }
  }
}

function distinct({ memory, pids, cpu }: Hierarchy): string[] {
  return [...new Set([memory, pids, cpu])];
}

function field(path: string, name: string): number {
  return Number(new RegExp(`^${name} (\\d+)`, 'm').exec(readKernelFile(path))?.[1] ?? 0);
}

/** Groups go inside the runner's own, so its limits hold for bots too, or in one delegated through RINGSIDE_CGROUPS. */
function candidates(): Hierarchy[] {
  const lines = readKernelFile('/proc/self/cgroup')
    .split('\n')
    .map((line) => line.split(':'));
  const own = (controller: string): string => {
    const path = lines.find(([, controllers]) => controllers?.split(',').includes(controller))?.[2] ?? '/';
    return existsSync(join(ROOT, controller, path)) ? join(ROOT, controller, path) : join(ROOT, controller);
  };
  const unified = process.env.RINGSIDE_CGROUPS || own('');
  const hierarchies: Hierarchy[] = [
    { version: 2, memory: unified, pids: unified, cpu: unified },
    { version: 1, memory: own('memory'), pids: own('pids'), cpu: own('cpuacct') },
  ];
  return hierarchies.filter((hierarchy) =>
    distinct(hierarchy).every((folder) => existsSync(join(folder, 'cgroup.procs'))),
  );
}
