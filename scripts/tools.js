import { spawnSync } from 'node:child_process';
import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

/** Windows starts `npm`, which is a batch file there, only through its shell. */
function spawn(command, words) {
  if (process.platform !== 'win32' || command === process.execPath)
    return spawnSync(command, words, { stdio: 'inherit' });
  return spawnSync([command, ...words.map((word) => `"${word}"`)].join(' '), { stdio: 'inherit', shell: true });
}

/** Runs a command, and ends this script if it fails. */
export function run(command, ...words) {
  const { status, error } = spawn(command, words);
  if (error) console.error(`${command}: ${error.message}`);
  if (status !== 0) process.exit(status ?? 1);
}

/** Runs a package's command by its script, which needs no shell on any system. */
export function runTool(name, ...words) {
  const folder = join('node_modules', name === 'tsc' ? 'typescript' : name);
  const { bin } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  run(process.execPath, join(folder, bin[name] ?? bin), ...words);
}

export function changedAt(path) {
  return statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
}

/**
 * Installs the locked packages if the build tools are missing or, with `exact`, if the lock file has changed.
 * The flags undo what an outer `npm install --global` or `npm pack` hands down.
 */
export function ensurePackages({ exact = false } = {}) {
  const stale = exact && changedAt('package-lock.json') > changedAt('node_modules/.package-lock.json');
  if (changedAt('node_modules/.bin/vite') > 0 && !stale) return;
  const here = ['--global=false', '--location=project', `--prefix=${process.cwd()}`, '--dry-run=false'];
  run('npm', 'ci', ...here, '--include=dev', '--ignore-scripts', '--no-audit', '--no-fund', '--loglevel=error');
}
