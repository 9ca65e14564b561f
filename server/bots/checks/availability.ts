import { messageOf } from '../../../shared/base/errors.ts';
import { runToEnd } from '../process/run.ts';

let probe: Promise<string | undefined> | undefined;

/** Why this machine has no sandbox, found by trying one; undefined if it has. */
export function whyNoSandbox(): Promise<string | undefined> {
  probe ??= trySandbox();
  return probe;
}

async function trySandbox(): Promise<string | undefined> {
  if (process.platform !== 'linux') return 'the sandbox needs Linux';
  if (process.env.RINGSIDE_SANDBOX === 'off') return 'RINGSIDE_SANDBOX is set to off';
  const confinement = { limits: { memoryMb: 64, processes: 16, cpuSeconds: 10 }, mounts: [] };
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
