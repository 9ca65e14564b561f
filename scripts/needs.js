import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';

const runs = (command, flag = '--version') => spawnSync(command, [flag], { stdio: 'ignore' }).status === 0;

const readdirOrNone = (folder) => (existsSync(folder) ? readdirSync(folder) : []);

/** Suites that run several servers. */
const CLUSTER = ['server/live/{cluster,outages}.test.ts'];
/** Suites that use every command. */
const WHOLE_PRODUCT = ['docs.test.ts', 'release/**'];
/** Suites that upload bots to a contest. */
const UPLOADING = ['server/{contest,store,http}/**', ...CLUSTER, ...WHOLE_PRODUCT, '**/season.browser.test.ts'];
/** Suites that build and run bots in several languages. */
const POLYGLOT = [...UPLOADING, 'server/{bots,cli,games,kits}/**'];
/** Suites that build a bot in every language, and with its usual tools. */
const PROJECTS = ['server/kits/**', 'server/bots/projects.test.ts'];

/** The headless shell opens a page with a third of a whole browser's CPU time. */
const BROWSERS = [process.env.CHROMIUM ?? 'chromium-headless-shell', 'chromium', 'chromium-browser', 'google-chrome'];

/** What the tests need of the system: its Debian packages, and the suites that cannot run without it. */
export const NEEDS = [
  {
    name: 'Chromium',
    packages: ['chromium-headless-shell', 'fonts-dejavu-core'],
    isMet: () => BROWSERS.some((name) => runs(name)),
    suites: ['**/*.browser.test.ts', ...CLUSTER],
  },
  {
    name: 'bubblewrap',
    packages: ['bubblewrap', 'util-linux'],
    isMet: () => runs('bwrap'),
    suites: ['server/bots/**', 'server/live/roster.test.ts', ...UPLOADING],
  },
  { name: 'Python 3', packages: ['python3'], isMet: () => runs('python3'), suites: [...POLYGLOT, 'server/**'] },
  { name: 'g++', packages: ['g++'], isMet: () => runs('g++'), suites: POLYGLOT },
  {
    name: 'A JDK',
    packages: ['default-jdk-headless'],
    isMet: () => runs('javac', '-version'),
    suites: [...POLYGLOT, '**/debugger.browser.test.ts', 'package.test.ts'],
  },
  {
    name: 'Mono',
    packages: ['mono-mcs', 'libmono-system-numerics4.0-cil'],
    isMet: () => runs('mcs'),
    suites: POLYGLOT,
  },
  { name: 'Go', packages: ['golang-go'], isMet: () => runs('go', 'version'), suites: PROJECTS },
  { name: 'Rust', packages: ['cargo'], isMet: () => runs('cargo'), suites: PROJECTS },
  {
    name: 'Kotlin',
    packages: ['kotlin'],
    isMet: () => runs('kotlinc', '-version'),
    suites: ['server/bots/sandbox.test.ts'],
  },
  { name: 'CMake', packages: ['cmake', 'make'], isMet: () => runs('cmake') && runs('make'), suites: PROJECTS },
  {
    name: 'PostgreSQL',
    packages: ['postgresql'],
    isMet: () =>
      runs('initdb') ||
      readdirOrNone('/usr/lib/postgresql').some((version) => runs(`/usr/lib/postgresql/${version}/bin/initdb`)),
    suites: UPLOADING,
  },
  {
    name: 'PgBouncer',
    packages: ['pgbouncer'],
    isMet: () => ['pgbouncer', '/usr/sbin/pgbouncer'].some((name) => runs(name)),
    suites: CLUSTER,
  },
  {
    name: 'Redis',
    packages: ['redis-server'],
    isMet: () => runs('redis-server'),
    suites: [...CLUSTER, 'docs.test.ts'],
  },
  {
    name: 'nginx',
    packages: ['nginx-light', 'openssl'],
    isMet: () => ['nginx', '/usr/sbin/nginx'].some((name) => runs(name, '-v')) && runs('openssl', 'version'),
    suites: CLUSTER,
  },
  {
    name: 'Scala',
    packages: ['scala'],
    isMet: () => runs('scalac', '-version'),
    suites: ['server/games/battlecode/java.test.ts'],
  },
];
