import type { ChildProcess } from 'node:child_process';
import { spawnTree } from '../../base/platform.ts';
import type { Fault, Usage } from '../player.ts';
import type { Program } from '../program.ts';
import { killGroup, killStrays, MARK, RUNNER_ID, startReaper, watchGroup } from './reaper.ts';
import { usageOf } from './usage.ts';

/** A running program together with everything that it starts. */
export interface ProcessTree {
  readonly child: ChildProcess;
  /** Settles once the program's own code is about to run. Rejects if the host could not get that far. */
  readonly entered?: Promise<void>;
  measure(): Usage | undefined;
  /** The limit that the program was stopped for, if any. */
  breach(): Fault | undefined;
  /** Replaces the limit on its total CPU time. Absent where there are no limits. */
  limitCpu?(seconds: number): void;
  kill(): void;
  /** Call it once the program has exited. */
  release(): Promise<void> | undefined;
}

let environment: NodeJS.ProcessEnv | undefined;
let started = 0;

/** Runs a program with the user's own rights and environment, in a process group of its own. */
export function runUnconfined({ command, folder, measured, environment: own }: Program): ProcessTree {
  startReaper();
  environment ??= { ...process.env };
  const mark = `${RUNNER_ID}-${++started}`;
  const child = spawnTree(command, { cwd: folder, env: { ...environment, ...own, [MARK]: mark } });
  const { pid } = child;
  watchGroup(child);
  return {
    child,
    measure: () => (measured && pid !== undefined ? usageOf(pid) : undefined),
    breach: () => undefined,
    kill(): void {
      if (pid === undefined) return;
      killGroup(child);
      killStrays(mark, pid);
    },
    release: () => undefined,
  };
}
