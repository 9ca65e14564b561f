import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, rmdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { messageOf } from '../../../shared/base/errors.ts';
import { codeOf } from '../../base/files.ts';
import type { Usage } from '../player.ts';
import type { Limits } from '../program.ts';
import { readKernelFile } from '../system/proc.ts';
import { RUNNER_ID, startReaper } from '../system/reaper.ts';
import { CGROUP_ROOT, delegatedGroup } from './delegation.ts';

/** Joins the cgroups named before `--`, then becomes the command after it. */
const JOIN = 'while [ "$1" != -- ]; do echo 0 > "$1" || exit; shift; done; shift; exec "$@"';

/** Where new groups go. Version 2 has one folder for all three controllers. */
interface Hierarchy {
  readonly version: 1 | 2;
  readonly memory: string;
  readonly pids: string;
  readonly cpu: string;
}

let made = 0;
let found: { readonly parents?: Hierarchy; readonly whyNot?: string } | undefined;

/** The kernel's own limits and accounts for one sandbox. */
export class Cgroup {
  private readonly folders: Hierarchy;

  /** Which version of cgroups this process may use. RINGSIDE_CGROUPS=off says none. */
  static version(): 1 | 2 | undefined {
    return Cgroup.find().parents?.version;
  }

  /** Why there are none, and what to do about it, unless they were switched off. */
  static whyNot(): string | undefined {
    return Cgroup.find().whyNot;
  }

  static create(limits: Limits): Cgroup | undefined {
    const { parents } = Cgroup.find();
    if (!parents) return undefined;
    startReaper(distinct(parents));
    return new Cgroup(parents, limits);
  }

  private static find(): NonNullable<typeof found> {
    try {
      found ??= process.env.RINGSIDE_CGROUPS === 'off' ? {} : { parents: Cgroup.tried(hierarchy()) };
    } catch (error) {
      const refused = ['EACCES', 'EROFS'].includes(codeOf(error));
      found = { whyNot: refused ? `this user may not make groups under ${CGROUP_ROOT}` : messageOf(error) };
    }
    return found;
  }

  /** Being allowed to make a group does not mean being allowed to move a process into it. */
  private static tried(parents: Hierarchy): Hierarchy {
    const trial = new Cgroup(parents, { memoryMb: 64, processes: 8, cpuSeconds: 1 });
    const [program, ...words] = trial.within(['/bin/sh', '-c', ':']);
    const { status, error } = spawnSync(program, words, { stdio: 'ignore' });
    if (!trial.tryToRemove()) void trial.remove();
    if (status === 0) return parents;
    throw error ?? new Error(`this user may not move a process to ${parents.pids}: start Ringside inside that group`);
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

  /** The command, made to run in this group. `tasks` spares the kernel a global lock. */
  within(command: readonly string[]): string[] {
    const name = this.folders.version === 1 ? 'tasks' : 'cgroup.procs';
    const files = distinct(this.folders).map((folder) => join(folder, name));
    return ['/bin/sh', '-c', JOIN, 'ringside', ...files, '--', ...command];
  }

  measure(): Usage {
    const { version, memory, cpu } = this.folders;
    const peak =
      readKernelFile(join(memory, version === 1 ? 'memory.max_usage_in_bytes' : 'memory.peak')) ||
      // Before Linux 5.19, version 2 keeps no peak.
      readKernelFile(join(memory, 'memory.current'));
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

  get ranOutOfProcesses(): boolean {
    return field(join(this.folders.pids, 'pids.events'), 'max') > 0;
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

/** With version 1, groups go inside the runner's own, so that its limits hold for bots too. */
function hierarchy(): Hierarchy {
  if (existsSync(join(CGROUP_ROOT, 'cgroup.controllers'))) {
    const group = delegatedGroup();
    return { version: 2, memory: group, pids: group, cpu: group };
  }
  const lines = readKernelFile('/proc/self/cgroup')
    .split('\n')
    .map((line) => line.split(':'));
  const own = (controller: string): string => {
    const top = join(CGROUP_ROOT, controller);
    if (!existsSync(join(top, 'tasks'))) throw new Error(`the ${controller} controller is not mounted at ${top}`);
    const path = lines.find(([, controllers]) => controllers?.split(',').includes(controller))?.[2] ?? '/';
    return existsSync(join(top, path)) ? join(top, path) : top;
  };
  return { version: 1, memory: own('memory'), pids: own('pids'), cpu: own('cpuacct') };
}
