import { once } from 'node:events';
import { mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { portOf } from '../../base/listen.ts';
import { runToEnd } from '../process/run.ts';
import type { Limits } from '../program.ts';
import { mountsOfTool } from '../system/toolchain.ts';

const LIMITS: Limits = { memoryMb: 96, processes: 24, cpuSeconds: 1 };
const MEGABYTE = 2 ** 20;

export interface Finding {
  readonly name: string;
  readonly ok: boolean;
  readonly detail: string;
}

/** For each protection, a script that prints "escaped" if it gets past it, and the verdict that stops it, if one does. */
function trials(secret: string, port: number): [string, string, string?][] {
  const escaped = 'console.log("escaped")';
  const attempt = (code: string): string => `try { if (${code}) ${escaped} } catch {}`;
  return [
    [
      'not root',
      attempt('process.getuid() === 0 || /CapEff:\\s*0*[1-9a-f]/.test(fs.readFileSync("/proc/self/status"))'),
    ],
    ['no host files', attempt(`fs.readFileSync(${JSON.stringify(secret)})`)],
    [
      'no writing',
      attempt(
        '["/", "/tmp/", "/dev/shm/"].some((folder) => { try { return fs.openSync(folder + "x", "w") } catch {} })',
      ),
    ],
    ['no network', `net.connect(${port}, "127.0.0.1", () => { ${escaped}; process.exit() }).on("error", () => {})`],
    ['empty environment', attempt('Object.keys(process.env).length > 0')],
    ['no other processes in view', attempt('fs.readdirSync("/proc").filter(Number).length > 3')],
    [
      'no namespaces of its own',
      attempt('child_process.spawnSync("/usr/bin/unshare", ["--user", "/bin/true"]).status === 0'),
    ],
    [
      'one core',
      `child_process.spawnSync("/usr/bin/taskset", ["-p", "ffff", process.pid]); ${attempt('os.availableParallelism() > 1')}`,
    ],
    [
      'process limit',
      `${attempt(`Array.from({ length: ${2 * LIMITS.processes} }, () => child_process.spawn("/bin/sleep", ["5"]).on("error", () => {}).pid).every(Boolean)`)}`,
      'memory',
    ],
    [
      'memory limit',
      `const held = Buffer.alloc(${3 * LIMITS.memoryMb * MEGABYTE}, 1); setTimeout(() => ${escaped}, 2000, held)`,
      'memory',
    ],
    [
      'CPU time limit',
      `while (process.cpuUsage().user + process.cpuUsage().system < ${3 * LIMITS.cpuSeconds}e6); ${escaped}`,
      'timeout',
    ],
  ];
}

/** Tries to get past each protection of the sandbox, towards a file and a listener that are made for the purpose. */
export async function tryProtections(): Promise<Finding[]> {
  const folder = mkdtempSync(join(tmpdir(), 'ringside-doctor-'));
  const listener = createServer((socket) => socket.destroy());
  const node = realpathSync(process.execPath);
  const confinement = { limits: LIMITS, mounts: mountsOfTool(node) };
  const findings: Finding[] = [];
  try {
    writeFileSync(join(folder, 'secret'), 'secret');
    await once(listener.listen(0, '127.0.0.1'), 'listening');
    for (const [name, script, verdict] of trials(join(folder, 'secret'), portOf(listener))) {
      const { fault, output } = await runToEnd(
        { command: [node, '-e', script], folder: '/', startupMs: 0, confinement },
        60_000,
      );
      const escaped = /^escaped$/m.test(output);
      const detail = escaped
        ? 'a test program got past it'
        : fault?.verdict === verdict
          ? ''
          : `the test program failed: ${fault?.why}`;
      findings.push({ name, ok: detail === '', detail });
    }
    return findings;
  } finally {
    listener.close();
    rmSync(folder, { recursive: true });
  }
}
