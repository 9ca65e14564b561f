import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';

const runs = (command, flag = '--version') => spawnSync(command, [flag], { stdio: 'ignore' }).status === 0;

const readdirOrNone = (folder) => (existsSync(folder) ? readdirSync(folder) : []);

/** Suites that upload bots to a contest. */
const UPLOADING = ['contest/**', 'cluster/**', 'browser/season.test.ts'];
/** Suites that build and run bots in several languages. */
const POLYGLOT = [...UPLOADING, 'runtime/**', 'cli/**', 'games/*/{kits,cli,host,runner}*.test.ts'];

/** What the tests need of the system: its Debian packages, and the suites that cannot run without it. */
export const NEEDS = [
  {
    name: 'Chromium',
    packages: ['chromium', 'fonts-dejavu-core'],
    isMet: () => [process.env.CHROMIUM ?? 'chromium', 'chromium-browser', 'google-chrome'].some((name) => runs(name)),
    suites: ['browser/**', 'cluster/**', 'games/*/{browser,java-debugger}*.test.ts'],
  },
  {
    name: 'bubblewrap',
    packages: ['bubblewrap', 'util-linux'],
    isMet: () => runs('bwrap'),
    suites: ['runtime/**', ...UPLOADING],
  },
  { name: 'Python 3', packages: ['python3'], isMet: () => runs('python3'), suites: [...POLYGLOT, 'server/**'] },
  { name: 'g++', packages: ['g++'], isMet: () => runs('g++'), suites: POLYGLOT },
  {
    name: 'A JDK',
    packages: ['default-jdk-headless'],
    isMet: () => runs('javac', '-version'),
    suites: [...POLYGLOT, 'games/*/java*.test.ts'],
  },
  {
    name: 'Mono',
    packages: ['mono-mcs', 'libmono-system-numerics4.0-cil'],
    isMet: () => runs('mcs'),
    suites: POLYGLOT,
  },
  {
    name: 'PostgreSQL',
    packages: ['postgresql'],
    isMet: () =>
      runs('initdb') ||
      readdirOrNone('/usr/lib/postgresql').some((version) => runs(`/usr/lib/postgresql/${version}/bin/initdb`)),
    suites: ['contest/**', 'cluster/**'],
  },
  {
    name: 'PgBouncer',
    packages: ['pgbouncer'],
    isMet: () => ['pgbouncer', '/usr/sbin/pgbouncer'].some((name) => runs(name)),
    suites: ['cluster/**'],
  },
  { name: 'Redis', packages: ['redis-server'], isMet: () => runs('redis-server'), suites: ['cluster/**'] },
  {
    name: 'nginx',
    packages: ['nginx-light', 'openssl'],
    isMet: () => ['nginx', '/usr/sbin/nginx'].some((name) => runs(name, '-v')) && runs('openssl', 'version'),
    suites: ['cluster/**'],
  },
  { name: 'Scala', packages: ['scala'], isMet: () => runs('scalac', '-version'), suites: ['games/*/java.test.ts'] },
];
