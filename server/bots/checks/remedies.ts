import { existsSync } from 'node:fs';
import { packageRoot } from '../../base/paths.ts';
import { readKernelFile } from '../system/proc.ts';

/** What decides whether a machine lets bubblewrap make namespaces. */
export interface Machine {
  readonly isRoot: boolean;
  readonly inContainer: boolean;
  /** A setting under /proc/sys, or '' if this kernel has no such setting. */
  setting(name: string): string;
}

const thisMachine: Machine = {
  isRoot: process.getuid?.() === 0,
  inContainer: ['/.dockerenv', '/run/.containerenv'].some(existsSync),
  setting: (name) => readKernelFile(`/proc/sys/${name.replace('.', '/')}`).trim(),
};

/** What to do about a sandbox that failed with this complaint, if the cause is a known one. */
export function remedyFor(
  complaint: string,
  { isRoot, inContainer, setting }: Machine = thisMachine,
): string | undefined {
  if (!/bwrap:|setpriv:/.test(complaint)) return undefined;
  if (isRoot && complaint.includes('setpriv:')) {
    return (
      'The programs that bubblewrap starts may not change user here, as under the AppArmor profile ' +
      'bwrap-userns-restrict of Ubuntu. Run Ringside as an ordinary user rather than as root.'
    );
  }
  if (setting('user.max_user_namespaces') === '0') return raise('user.max_user_namespaces=15000');
  if (setting('kernel.unprivileged_userns_clone') === '0') return raise('kernel.unprivileged_userns_clone=1');
  if (setting('kernel.apparmor_restrict_unprivileged_userns') === '1' && !inContainer) {
    return [
      'AppArmor keeps bubblewrap from making user namespaces. To let it, run:',
      `  sudo cp "${packageRoot}/deploy/bwrap.apparmor" /etc/apparmor.d/ringside-bwrap`,
      '  sudo apparmor_parser --replace /etc/apparmor.d/ringside-bwrap',
    ].join('\n');
  }
  if (!inContainer) return undefined;
  return [
    'This container may not make namespaces or mount /proc. Start it with:',
    '  --security-opt seccomp=unconfined --security-opt apparmor=unconfined --security-opt systempaths=unconfined',
  ].join('\n');
}

function raise(assignment: string): string {
  return [
    'This kernel has user namespaces switched off. To switch them on, run:',
    `  echo ${assignment} | sudo tee /etc/sysctl.d/60-ringside.conf && sudo sysctl --system`,
  ].join('\n');
}
