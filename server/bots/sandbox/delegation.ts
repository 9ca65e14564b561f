import { accessSync, constants, existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { codeOf } from '../../base/files.ts';
import { outputOf } from '../../base/platform.ts';
import { readKernelFile } from '../system/proc.ts';
import { RUNNER_ID } from '../system/reaper.ts';

/*
 * With cgroups v2, a group that hands controllers down to its children may hold no process of its own. So Ringside
 * needs a group that is its to arrange, moves the processes there into one leaf, and puts the sandboxes beside that.
 */

export const CGROUP_ROOT = '/sys/fs/cgroup';
const LEAF = 'ringside';
const CONTROLLERS = ['memory', 'pids'];
const SYSTEMD = ['org.freedesktop.systemd1', '/org/freedesktop/systemd1', 'org.freedesktop.systemd1.Manager'];
const SCOPE_WAIT_MS = 10_000;

/** The folder in which this process may make groups. The error says why there is none, and what to do. */
export function delegatedGroup(): string {
  const group = process.env.RINGSIDE_CGROUPS || (existsSync('/run/systemd/system') ? fromSystemd() : unmanaged());
  const offered = wordsIn(join(group, 'cgroup.controllers'));
  const missing = CONTROLLERS.find((controller) => !offered.includes(controller));
  if (missing)
    throw new Error(`${group} has no ${missing} controller: enable it in the parent's cgroup.subtree_control`);
  if (!isWritable(group)) {
    throw new Error(`this user may not write to ${group}: in a container, mount ${CGROUP_ROOT} writable`);
  }
  handDown(group);
  return group;
}

function ownGroup(): string {
  return join(CGROUP_ROOT, /^0::(.*)$/m.exec(readKernelFile('/proc/self/cgroup'))?.[1] ?? '/');
}

/** In a container, or on a system without systemd, no one else arranges the group that this process is in. */
function unmanaged(): string {
  const own = ownGroup();
  return basename(own) === LEAF ? dirname(own) : own;
}

/** A terminal's or a login's group is systemd's to arrange, so from there this process moves to a scope of its own. */
function fromSystemd(): string {
  const unit = /^.*\.(service|scope)(?=\/|$)/.exec(ownGroup())?.[0];
  if (unit !== undefined && isDelegated(unit)) return unit;
  const scope = `${RUNNER_ID}.scope`;
  const properties = ['2', ...['PIDs', 'au', '1', String(process.pid)], ...['Delegate', 'b', 'true']];
  const call = ['call', ...SYSTEMD, 'StartTransientUnit', 'ssa(sv)a(sa(sv))', scope, 'fail', ...properties, '0'];
  // A process that left a service would escape the service's own limits, and outlive it.
  const mayLeave = !unit?.endsWith('.service') || isUsers(unit);
  const manager = process.getuid?.() === 0 ? '--system' : '--user';
  if (mayLeave && outputOf(['busctl', manager, ...call]) !== undefined && arrivesIn(scope)) return ownGroup();
  throw new Error(
    mayLeave
      ? 'systemd gave it no group: log in as this user, rather than using su or sudo, and install dbus-user-session'
      : `${basename(unit ?? '')} does not delegate its group: add Delegate=yes under [Service]`,
  );
}

function isUsers(unit: string): boolean {
  return /\/user@\d+\.service\//.test(unit);
}

function isDelegated(unit: string): boolean {
  if (basename(dirname(ownGroup())) === basename(unit) && basename(ownGroup()) === LEAF) return true;
  const manager = isUsers(unit) ? '--user' : '--system';
  const answer = outputOf(['systemctl', manager, 'show', '--property=Delegate', '--value', '--', basename(unit)]);
  return answer?.trim() === 'yes';
}

/** systemd answers at once, and moves the process a moment later. */
function arrivesIn(scope: string): boolean {
  const hasArrived = (): boolean => basename(ownGroup()) === scope;
  const pause = new Int32Array(new SharedArrayBuffer(4));
  for (let waited = 0; !hasArrived() && waited < SCOPE_WAIT_MS; waited += 5) Atomics.wait(pause, 0, 0, 5);
  return hasArrived();
}

/** The machine's top group alone may keep its processes. Any other refuses until they have left, and they may fork. */
function handDown(group: string): void {
  const control = join(group, 'cgroup.subtree_control');
  if (CONTROLLERS.every((controller) => wordsIn(control).includes(controller))) return;
  for (let attempt = 1; ; attempt++) {
    try {
      writeFileSync(control, CONTROLLERS.map((controller) => `+${controller}`).join(' '));
      return;
    } catch (error) {
      if (codeOf(error) !== 'EBUSY' || attempt === 10) throw error;
    }
    mkdirSync(join(group, LEAF), { recursive: true });
    for (const pid of wordsIn(join(group, 'cgroup.procs'))) moveTo(join(group, LEAF), pid);
  }
}

function moveTo(group: string, pid: string): void {
  try {
    writeFileSync(join(group, 'cgroup.procs'), pid);
  } catch (error) {
    if (codeOf(error) !== 'ESRCH') throw error;
  }
}

function wordsIn(path: string): string[] {
  return readKernelFile(path).split(/\s+/).filter(Boolean);
}

function isWritable(folder: string): boolean {
  try {
    accessSync(folder, constants.W_OK);
    return true;
  } catch {
    return false;
  }
}
