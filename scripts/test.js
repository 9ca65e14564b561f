import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { NEEDS } from './needs.js';
import { ensurePackages, run, runTool } from './tools.js';

const missing = () => NEEDS.filter((need) => !need.isMet());

function installOnDebian(packages) {
  const sudo = process.getuid?.() === 0 ? [] : ['sudo'];
  const apt = (...words) => {
    const [command, ...rest] = [...sudo, 'env', 'DEBIAN_FRONTEND=noninteractive', 'apt-get', '-qq', ...words];
    spawnSync(command, rest, { stdio: 'inherit' });
  };
  console.log(`Installing ${packages.join(', ')}`);
  apt('update');
  apt('install', '-y', '--no-install-recommends', ...packages);
}

if (missing().length > 0 && existsSync('/etc/debian_version'))
  installOnDebian(missing().flatMap((need) => need.packages));
const absent = missing();
const report = absent.map(({ name, suites }) => `${name} is missing, so these suites cannot run: ${suites.join(', ')}`);
if (absent.length > 0 && process.env.CI) {
  console.error(report.join('\n'));
  process.exit(1);
}

ensurePackages({ exact: true });
run('npm', 'run', '--silent', 'lint');
run('npm', 'run', '--silent', 'typecheck');
run(process.execPath, 'scripts/build.js');
runTool(
  'vitest',
  'run',
  ...absent.flatMap(({ suites }) => suites.map((suite) => `--exclude=test/${suite}`)),
  ...process.argv.slice(2),
);

if (!process.env.RINGSIDE_REFERENCE)
  report.push("RINGSIDE_REFERENCE is unset, so the tests against the original contests' data were skipped.");
for (const line of report) console.log(line);
