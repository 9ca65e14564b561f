import { existsSync, lstatSync, readdirSync, readlinkSync, realpathSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import type { Confinement, Mount, Program } from '../program.ts';
import { requireTool, TOOLS } from '../system/toolchain.ts';

/** The sandbox writes a byte here just before the program starts, and reads its seccomp filter from the next. */
export const ENTERED_FD = 3;
export const FILTER_FD = 4;

/** Where a folder that is copied into scratch space is shown. */
const ORIGINAL = '/original';
const NOBODY = 65534;
const SCRATCH_BYTES = 256 * 2 ** 20;
const SYSTEM = [
  '/usr/bin',
  '/usr/lib',
  '/usr/lib64',
  '/usr/libexec',
  '/usr/include',
  '/usr/share',
  '/bin',
  '/lib',
  '/lib64',
];
const SYSTEM_SETTINGS = /^(ld\.so\.cache|alternatives|mono|java.*)$/;

let systemArguments: string[] | undefined;

/** The command line that runs a program in a sandbox, on one core. */
export function confine(
  { command, folder }: Program,
  confinement: Confinement,
  core: number,
  filtered: boolean,
): string[] {
  const { limits, environment = {}, scratch } = confinement;
  const tool = (name: keyof typeof TOOLS): string => requireTool(TOOLS[name], 'the sandbox');
  const mounts = confinement.mounts.map((mount) => ({ ...mount, from: realpathSync(mount.from) }));
  const copied = scratch ? mounts.find(({ copyMb }) => copyMb !== undefined) : undefined;
  // What a bot's build has made unreadable is missing from the copy, which is the bot's own fault.
  const copy = copied ? `/bin/cp -RP ${ORIGINAL}/. ${copied.to}; ` : '';
  systemArguments ??= showSystem();
  return [
    ...[tool('taskset'), '--cpu-list', String(core)],
    ...(process.getuid?.() === 0 ? dropRoot(mounts, tool('bwrap'), tool('setpriv')) : []),
    ...[
      tool('bwrap'),
      '--unshare-all',
      '--unshare-user',
      '--die-with-parent',
      '--new-session',
      '--hostname',
      'ringside',
    ],
    ...systemArguments,
    ...(scratch ? ['--tmpfs', '/tmp'] : []),
    ...mounts.flatMap((mount) =>
      mount === copied ? [...bind({ ...mount, to: ORIGINAL }), '--tmpfs', mount.to] : bind(mount),
    ),
    ...[
      '--dir',
      folder,
      '--chdir',
      folder,
      '--proc',
      '/proc',
      '--dev',
      '/dev',
      ...(scratch ? ['--tmpfs', '/dev/shm'] : []),
      '--remount-ro',
      '/dev',
      '--remount-ro',
      '/',
    ],
    ...(filtered ? ['--seccomp', String(FILTER_FD)] : ['--disable-userns']),
    // Set inside the new user namespace, the process limit counts this sandbox alone.
    ...[
      tool('prlimit'),
      `--nproc=${limits.processes}`,
      `--fsize=${SCRATCH_BYTES}`,
      '--nofile=512',
      '--core=0',
      '--msgqueue=0',
    ],
    ...['/bin/sh', '-c', `${copy}printf . >&${ENTERED_FD} && exec /usr/bin/env -i "$@" ${ENTERED_FD}>&-`, 'sandbox'],
    ...Object.entries(environment).map(([name, value]) => `${name}=${value}`),
    ...command,
  ];
}

/** The file systems in memory that a program can write to. */
export function scratchFolders({ scratch, mounts }: Confinement): string[] {
  return scratch ? ['/tmp', '/dev/shm', ...mounts.flatMap(({ to, copyMb }) => (copyMb === undefined ? [] : to))] : [];
}

function bind({ from, to, writable }: Mount): string[] {
  return [writable ? '--bind' : '--ro-bind', from, to];
}

function showSystem(): string[] {
  const settings = readdirSync('/etc').filter((name) => SYSTEM_SETTINGS.test(name));
  return [...SYSTEM, ...settings.map((name) => `/etc/${name}`)]
    .filter(existsSync)
    .flatMap((path) =>
      lstatSync(path).isSymbolicLink() ? ['--symlink', readlinkSync(path), path] : ['--ro-bind', path, path],
    );
}

/**
 * Started as root, bubblewrap would keep its capabilities, so it is started as nobody. Where nobody
 * could not reach a mount, as under /root, an outer layer first replaces the closed folders with open
 * ones that hold only the mounts. Every sandbox has that layer, so a machine that forbids it fails the probe.
 */
function dropRoot(mounts: readonly Mount[], bwrap: string, setpriv: string): string[] {
  const drop = [setpriv, `--reuid=${NOBODY}`, `--regid=${NOBODY}`, '--clear-groups', '--no-new-privs'];
  const closed = new Set<string>();
  const reopen = mounts.flatMap((mount) => {
    const folders = foldersAbove(mount.from);
    const first = folders.findIndex((folder) => (statSync(folder).mode & 0o001) === 0);
    if (first < 0) return [];
    closed.add(folders[first]);
    return [...folders.slice(first + 1).flatMap((folder) => ['--dir', folder]), ...bind({ ...mount, to: mount.from })];
  });
  return [
    bwrap,
    '--die-with-parent',
    '--dev-bind',
    '/',
    '/',
    ...[...closed].flatMap((folder) => ['--tmpfs', folder]),
    ...reopen,
    ...drop,
  ];
}

/** From the top down. */
function foldersAbove(path: string): string[] {
  const parent = dirname(path);
  return parent === '/' ? [] : [...foldersAbove(parent), parent];
}
