import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { NEEDS } from './needs.js';
import { ensurePackages, run, runTool } from './tools.js';

const missing = () => NEEDS.filter((need) => !need.isMet());

/** Starts the installation, and gives a promise of its end. The update goes first, alone, as sudo may ask for a password. */
function installOnDebian(packages) {
  const sudo = process.getuid?.() === 0 ? [] : ['sudo'];
  const [command, ...apt] = [...sudo, 'env', 'DEBIAN_FRONTEND=noninteractive', 'apt-get', '-qq'];
  console.log(`Installing ${packages.join(', ')}`);
  if (spawnSync(command, [...apt, 'update'], { stdio: 'inherit' }).error) return undefined;
  const install = [...apt, 'install', '-y', '--no-install-recommends', ...packages];
  return once(spawn(command, install, { stdio: 'inherit' }), 'close');
}

const wanted = existsSync('/etc/debian_version') ? missing().flatMap((need) => need.packages) : [];
const installed = wanted.length > 0 ? installOnDebian(wanted) : undefined;
ensurePackages({ exact: true });
run('npm', 'run', '--silent', 'lint');
run('npm', 'run', '--silent', 'typecheck');
run(process.execPath, 'scripts/build.js');
await installed;

const absent = missing();
const report = absent.map(({ name, suites }) => `${name} is missing, so these suites cannot run: ${suites.join(', ')}`);
if (absent.length > 0 && process.env.CI) {
  console.error(report.join('\n'));
  process.exit(1);
}

runTool(
  'vitest',
  'run',
  '--mode=built',
  ...absent.flatMap(({ suites }) => suites.map((suite) => `--exclude=test/${suite}`)),
  ...process.argv.slice(2),
);

if (!process.env.RINGSIDE_REFERENCE)
  report.push("RINGSIDE_REFERENCE is unset, so the tests against the original contests' data were skipped.");
for (const line of report) console.log(line);
