import { type ChildProcess, spawn } from 'node:child_process';
import type { Fault, Usage } from '../player.ts';
import type { Program } from '../program.ts';
import { measureTree } from './proc.ts';
import { killGroup, killStrays, MARK, RUNNER_ID, startReaper, watchGroup } from './reaper.ts';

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
export function runUnconfined({ command, folder, measured }: Program): ProcessTree {
  startReaper();
  environment ??= { ...process.env };
  const mark = `${RUNNER_ID}-${++started}`;
  const child = spawn(command[0], command.slice(1), {
    cwd: folder,
    env: { ...environment, [MARK]: mark },
    detached: true,
  });
  const { pid } = child;
  if (pid !== undefined) watchGroup(pid);
  return {
    child,
    measure: () => (measured && pid !== undefined ? measureTree(pid) : undefined),
    breach: () => undefined,
    kill(): void {
      if (pid === undefined) return;
      killGroup(pid);
      killStrays(mark, pid);
    },
    release: () => undefined,
  };
}
