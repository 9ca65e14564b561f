import { messageOf } from '../../../shared/base/errors.ts';
import { isLinux } from '../../base/platform.ts';
import { runToEnd } from '../process/run.ts';
import { Cgroup } from '../sandbox/cgroup.ts';

let probe: Promise<string | undefined> | undefined;

/** Why this machine has no sandbox, found by trying one; undefined if it has. */
export function whyNoSandbox(): Promise<string | undefined> {
  probe ??= trySandbox();
  return probe;
}

/** For a machine that has a sandbox: a warning, if the kernel cannot hold its memory limit. */
export function cgroupWarning(): string | undefined {
  const why = Cgroup.whyNot();
  return why && `there are no cgroups, so a bot can briefly exceed its memory limit (${why})`;
}

/** It is started just as a bot or a build is, so whatever would stop those stops it. */
async function trySandbox(): Promise<string | undefined> {
  if (!isLinux) return 'the sandbox needs Linux';
  if (process.env.RINGSIDE_SANDBOX === 'off') return 'RINGSIDE_SANDBOX is set to off';
  const confinement = { limits: { memoryMb: 64, processes: 16, cpuSeconds: 10 }, mounts: [], scratch: true };
  try {
    const { fault, output } = await runToEnd(
      { command: ['/bin/true'], folder: '/', startupMs: 0, confinement },
      20_000,
    );
    return fault && `${fault.why} ${output}`.trim();
  } catch (error) {
    return messageOf(error);
  }
}
