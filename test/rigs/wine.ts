import { execFileSync, spawn } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { closeSync, cpSync, mkdirSync, openSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratch } from '../support/cli.ts';
import { root } from '../support/games.ts';
import { condaForge, kept, need } from './downloads.ts';

/** Programs in Go and Rust take their random numbers from this library of Windows 10, which Wine 8 lacks. */
const RANDOM_LIBRARY = 'LIBRARY bcryptprimitives.dll\nEXPORTS\nProcessPrng = advapi32.SystemFunction036\n';

export const asWindowsPath = (path: string): string => `Z:${path.replaceAll('/', '\\')}`;

/** Windows 10 under Wine, with Node, Python and a JDK on its PATH. */
export function openWindows() {
  const wine = need('wine', 'wine and wine64');
  const tools = condaForge('win', ['nodejs=20', 'python=3.11', 'openjdk=17'], 'win-64');
  const settings = (prefix) => ({
    HOME: process.env.HOME,
    PATH: process.env.PATH,
    LANG: 'C.UTF-8',
    WINEPREFIX: prefix,
    WINEDEBUG: '-all',
    // The host's npm has fetched the packages for Windows already.
    npm_config_cache: asWindowsPath(execFileSync('npm', ['config', 'get', 'cache'], { encoding: 'utf8' }).trim()),
    npm_config_prefer_offline: 'true',
    npm_config_update_notifier: 'false',
    WINEPATH: [tools, join(tools, 'Library/lib/jvm/bin')].map(asWindowsPath).join(';'),
  });
  const prefix = kept('wine', (folder) => {
    execFileSync(wine, ['winecfg', '-v', 'win10'], { env: settings(folder), stdio: 'ignore' });
    const library = join(folder, 'drive_c/windows/system32/bcryptprimitives.dll');
    writeFileSync(join(folder, 'random.def'), RANDOM_LIBRARY);
    execFileSync(need('ld', 'binutils'), ['-m', 'i386pep', '--dll', '-e', '0', '-o', library, 'random.def'], {
      cwd: folder,
    });
  });
  const env = settings(prefix);

  return {
    node: join(tools, 'node.exe'),
    /** Node cannot write to a pipe of the host's, so the output goes through files. */
    start(words: string[], cwd: string) {
      const [out, err] = ['out', 'err'].map((name) => join(scratch(), name));
      const files = [out, err].map((path) => openSync(path, 'w'));
      const child = spawn(wine, words, { cwd, env, stdio: ['ignore', ...files] });
      files.forEach(closeSync);
      const printed = () => ({ stdout: readFileSync(out, 'utf8'), stderr: readFileSync(err, 'utf8') });
      const exited = once(child, 'exit');
      return { child, printed, finished: async () => ({ status: (await exited)[0], ...printed() }) };
    },
    /** Ends every program of this Windows, and no other. */
    shutDown: () => execFileSync(wine, ['wineboot', '--end-session', '--force', '--kill'], { env, stdio: 'ignore' }),
  };
}

/** A built copy of Ringside with the packages for Windows, in a folder that has a space in its name. */
export function windowsCopy(): string {
  const lock = createHash('sha256').update(readFileSync(join(root, 'package-lock.json')));
  const packages = kept(`windows-packages-${lock.digest('hex').slice(0, 8)}`, (folder) => {
    mkdirSync(folder);
    for (const file of ['package.json', 'package-lock.json']) cpSync(join(root, file), join(folder, file));
    execFileSync('npm', ['ci', '--os=win32', '--cpu=x64', '--ignore-scripts'], { cwd: folder, stdio: 'ignore' });
  });
  const copy = freshCopy();
  cpSync(join(root, 'dist'), join(copy, 'dist'), { recursive: true });
  symlinkSync(join(packages, 'node_modules'), join(copy, 'node_modules'));
  return copy;
}

/** The files that a clone would have, with any changes that are not committed. */
export function freshCopy(): string {
  const copy = join(scratch(), 'my arena');
  mkdirSync(copy);
  const script =
    'git ls-files -z --cached --others --exclude-standard | tar -c --null -T - --ignore-failed-read | tar -x -C "$0"';
  execFileSync('sh', ['-c', script, copy], { cwd: root });
  return copy;
}
