import { execFile, execFileSync } from 'node:child_process';
import { chmodSync, cpSync, mkdirSync, readdirSync, readFileSync, realpathSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { beforeAll, describe, expect, test } from 'vitest';
import { scratch } from '../support/cli.ts';
import { root } from '../support/games.ts';
import { kept, need } from './downloads.ts';

/** What it takes to mount the host's folders, in the order of their dependencies. */
const MODULES =
  'virtio_ring virtio virtio_pci_legacy_dev virtio_pci_modern_dev virtio_pci netfs fscache 9pnet 9pnet_virtio 9p';
const ACCOUNTS = { root: 0, messagebus: 100, ringside: 900, player: 1000, nobody: 65534 };

const reports = {};

function debianKernel() {
  return kept('kernel', (folder) => {
    mkdirSync(folder);
    const [name] = /linux-image-\d\S+/.exec(execFileSync('apt-cache', ['depends', 'linux-image-amd64']));
    execFileSync('apt-get', ['download', name], { cwd: folder, stdio: 'ignore' });
    execFileSync('dpkg-deb', ['--extract', readdirSync(folder)[0], '.'], { cwd: folder });
  });
}

/** The guest has an /etc of its own, so none of the host's services start in it. */
function initramfs(kernel) {
  const lines = (line) =>
    Object.entries(ACCOUNTS)
      .map(([name, id]) => `${line(name, id)}\n`)
      .join('');
  const pam = 'auth required pam_permit.so\naccount required pam_permit.so\nsession required pam_systemd.so\n';
  const folder = scratch({
    init: readFileSync(join(import.meta.dirname, 'guest/init.sh')),
    'etc/passwd': lines((name, id) => `${name}:x:${id}:${id}::/:/bin/sh`),
    'etc/group': lines((name, id) => `${name}:x:${id}:`),
    'etc/machine-id': `${'1'.repeat(32)}\n`,
    'etc/os-release': 'ID=debian\n',
    'etc/pam.d/login': pam,
    'etc/pam.d/systemd-user': pam,
    'etc/systemd/system.conf': '[Manager]\nDefaultTimeoutStartSec=20min\nDefaultTimeoutStopSec=20min\n',
    'etc/systemd/user.conf': '[Manager]\nDefaultTimeoutStartSec=20min\n',
  });
  chmodSync(join(folder, 'init'), 0o755);
  cpSync(need('busybox', 'busybox-static'), join(folder, 'busybox'), { dereference: true });
  const files = readdirSync(kernel, { recursive: true });
  for (const [index, name] of MODULES.split(' ').entries()) {
    const file = files.find((path) => path.includes(`/${name}.ko`));
    if (file) cpSync(join(kernel, file), join(folder, 'modules', `${index}-${name}.ko`));
  }
  return execFileSync('sh', ['-c', 'find . | ./busybox cpio -o -H newc'], {
    cwd: folder,
    maxBuffer: 2 ** 26,
    stdio: 'pipe',
  });
}

/** Runs one of the scripts in `guest/`, and keeps what it reports. */
async function boot(script) {
  const qemu = need('qemu-system-x86_64', 'qemu-system-x86');
  need('systemd-run', 'systemd, libpam-systemd, dbus-user-session and curl');
  const kernel = debianKernel();
  const image = readdirSync(join(kernel, 'boot')).find((file) => file.startsWith('vmlinuz'));
  const cwd = scratch({ initramfs: initramfs(kernel) });
  const shares = { usr: '/usr', node: dirname(dirname(realpathSync(process.execPath))), ringside: root };
  // With `norandmaps`, QEMU can reuse its translation of a program each time that it is run.
  const words = [
    ...['-accel', 'tcg', '-smp', '1', '-m', '1536', '-nic', 'none', '-display', 'none', '-no-reboot'],
    ...['-kernel', join(kernel, 'boot', image), '-initrd', 'initramfs'],
    ...['-append', `console=ttyS0 quiet panic=-1 mitigations=off nosoftlockup norandmaps rig=${script}`],
    ...['-serial', 'file:console', '-serial', 'file:reports'],
    ...Object.entries(shares).flatMap(([tag, path]) => [
      '-virtfs',
      `local,path=${path},mount_tag=${tag},security_model=none,readonly=on,multidevs=remap`,
    ]),
  ];
  await promisify(execFile)(qemu, words, { cwd, timeout: 2_400_000 }).finally(() =>
    console.log(readFileSync(join(cwd, 'console'), 'utf8')),
  );
  for (const line of readFileSync(join(cwd, 'reports'), 'utf8').match(/\{.*\}/g) ?? []) {
    const report = JSON.parse(line);
    reports[report.name] = report;
  }
}

const LIMITS_HOLD = {
  why: null,
  usage: {
    cpuMs: expect.toSatisfy((ms) => ms > 0),
    peakMemoryMb: expect.toSatisfy((megabytes) => megabytes > 1 && megabytes < 32),
  },
  greedy: 'it used more than 32 MB of memory',
  forking: 'it reached the limit of 12 processes and threads',
  left: [],
};

function expectCgroups(name, group) {
  const own = { cgroups: 2, warning: null, group: expect.stringMatching(group) };
  expect(reports[name]).toMatchObject({ ...LIMITS_HOLD, ...own, worker: { ...own, group: reports[name]?.group } });
}

function expectSampling(name, warning) {
  expect(reports[name]).toMatchObject({ ...LIMITS_HOLD, cgroups: null, warning: expect.stringMatching(warning) });
}

describe('without systemd', () => {
  beforeAll(() => boot('without-systemd'));

  test('root has cgroups', () => expectCgroups('root', /^0::\/$/));
  test('root in a container has cgroups', () => expectCgroups('container', /^0::\/ringside$/));
  test('a container that may not write to them is warned', () => expectSampling('locked-container', /may not write/));
});

describe('with systemd', () => {
  beforeAll(() => boot('with-systemd'));

  test("a user's session has cgroups", () =>
    expectCgroups('login', /\/user@1000\.service\/.*ringside-\w+\.scope\/ringside$/));
  test("root's has cgroups", () => expectCgroups('root-login', /^0::\/system\.slice\/ringside-\w+\.scope\/ringside$/));
  test('the unit that is shipped has cgroups', () =>
    expectCgroups('unit', /^0::\/system\.slice\/probe\.service\/ringside$/));
  test('a service without Delegate is warned', () => expectSampling('undelegated', /add Delegate=yes/));

  test('the unit is valid, serves the site with a sandbox and cgroups, and stops cleanly', () => {
    expect(reports.verify.text).toBe('');
    expect(reports.served?.text, reports.stopped.text).toContain('/system.slice/ringside.service/ringside');
    expect(reports.stopped.text).toMatch(/^Result=success .*Ringside is at/);
    expect(reports.stopped.text).not.toMatch(/level:[45]0/);
  });
});
