// Prints one line that says what the sandbox does where this script was started.
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const built = (path) => import(`../../../dist/server/bots/${path}.js`);
const { cgroupWarning, whyNoSandbox } = await built('checks/availability');
const { BotProcess } = await built('process/bot-process');
const { runToEnd } = await built('process/run');
const { Cgroup } = await built('sandbox/cgroup');

function shell(line) {
  const confinement = { limits: { memoryMb: 32, processes: 12, cpuSeconds: 120 }, mounts: [] };
  return { command: ['/bin/sh', '-c', line], folder: '/', startupMs: 0, confinement };
}

async function faultOf(line) {
  return (await runToEnd(shell(line), 120_000)).fault?.why ?? null;
}

/** It holds at least 1 MB when it speaks, and until it is stopped. */
function usageOfModestBot() {
  return new Promise((resolve, reject) => {
    const line = 'held=$(printf %01048576d 0); echo; read -r nothing';
    const bot = new BotProcess(shell(line), { output: () => resolve(bot.stop(0)), log() {}, ended: reject });
  });
}

const [name] = process.argv.slice(2);
const report = {
  name,
  why: (await whyNoSandbox()) ?? null,
  cgroups: Cgroup.version() ?? null,
  warning: cgroupWarning() ?? null,
};
report.group = readFileSync('/proc/self/cgroup', 'utf8').trim();
if (name !== 'worker' && report.why === null) {
  report.usage = await usageOfModestBot();
  report.greedy = await faultOf('head -c 200M /dev/zero | tail >/dev/null');
  report.forking = await faultOf('(while :; do sleep 600 & done); exec sleep 600');
  const parent = report.group.replace(/^[\s\S]*0::/, '/sys/fs/cgroup').replace(/ringside$/, '');
  report.left = readdirSync(parent).filter((folder) => /^ringside-\w+-\d+$/.test(folder));
  if (report.cgroups)
    report.worker = JSON.parse(execFileSync(process.execPath, [fileURLToPath(import.meta.url), 'worker']));
}
console.log(JSON.stringify(report));
