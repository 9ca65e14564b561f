import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, chownSync, existsSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { connect, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Redis } from 'ioredis';
import pg from 'pg';
import { afterAll } from 'vitest';
import { until } from './cli.ts';

/** Real PostgreSQL, PgBouncer, Redis and nginx servers, each in a folder and on a port of its own. */

const NOBODY = 65534;
const running = new Set();
const folders = [];

afterAll(async () => {
  await Promise.all([...running].map((stop) => stop()));
  for (const folder of folders) rmSync(folder, { recursive: true, force: true });
});

export async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

function newFolder() {
  folders.push(mkdtempSync(join(tmpdir(), 'ringside-daemon-')));
  return folders.at(-1);
}

/** Gives the function that stops it, once it is listening. */
async function launch(command, words, port, options = {}, signal = 'SIGTERM') {
  const child = spawn(command, words.map(String), { stdio: 'ignore', ...options });
  const closed = once(child, 'close');
  const stop = async (how = signal) => {
    running.delete(stop);
    child.kill(how);
    await closed;
  };
  running.add(stop);
  await until(async () => {
    const socket = connect(port, '127.0.0.1');
    await once(socket, 'connect');
    socket.destroy();
  });
  return stop;
}

/** PostgreSQL and PgBouncer refuse to run as root. */
function unprivileged(folder) {
  if (process.getuid() !== 0) return { cwd: folder };
  chownSync(folder, NOBODY, NOBODY);
  return { cwd: folder, uid: NOBODY, gid: NOBODY };
}

let cluster;
let databases = 0;

async function startPostgres() {
  const debian = '/usr/lib/postgresql';
  const tool = (name) => (existsSync(debian) ? join(debian, readdirSync(debian).sort().at(-1), 'bin', name) : name);
  const [folder, port] = [newFolder(), await freePort()];
  const user = unprivileged(folder);
  execFileSync(tool('initdb'), ['-D', 'data', '-U', 'ringside', '-A', 'trust', '-E', 'UTF8', '--no-sync'], user);
  const words = ['-D', 'data', '-h', '127.0.0.1', '-p', port, '-k', '', '-F'];
  await launch(
    tool('postgres'),
    [...words, '-c', 'shared_preload_libraries=pg_stat_statements'],
    port,
    user,
    'SIGQUIT',
  );
  return `postgres://ringside@127.0.0.1:${port}`;
}

/** The URL of a new, empty database. */
export async function postgres() {
  cluster ??= startPostgres();
  const [url, name] = [await cluster, `test${++databases}`];
  await until(async () => {
    const client = new pg.Client(`${url}/postgres`);
    await client.connect();
    await client.query(`create database ${name}`).finally(() => client.end());
  });
  return `${url}/${name}`;
}

/** Runs statements on a connection of their own, and gives the rows. */
export async function query(url, text) {
  const client = new pg.Client(url);
  await client.connect();
  return (await client.query(text).finally(() => client.end())).rows;
}

/** The URL of that database through PgBouncer, which gives its sessions out in turn and is otherwise as it comes. */
export async function pgbouncer(database, mode) {
  const [folder, port, url] = [newFolder(), await freePort(), new URL(database)];
  const settings = [
    '[databases]',
    `* = host=127.0.0.1 port=${url.port} user=ringside`,
    '[pgbouncer]',
    'listen_addr = 127.0.0.1',
    `listen_port = ${port}`,
    'unix_socket_dir =',
    'auth_type = any',
    `pool_mode = ${mode}`,
    'server_round_robin = 1',
  ];
  writeFileSync(join(folder, 'pgbouncer.ini'), `${settings.join('\n')}\n`);
  const program = existsSync('/usr/sbin/pgbouncer') ? '/usr/sbin/pgbouncer' : 'pgbouncer';
  await launch(program, ['pgbouncer.ini'], port, unprivileged(folder), 'SIGKILL');
  return Object.assign(url, { port }).href;
}

/** A port that leads to another, as a name or a virtual address does. `lead` changes where new connections go. */
export async function address(url) {
  let target = new URL(url).port;
  const sockets = new Set();
  const server = createServer((near) => {
    const far = connect(target, '127.0.0.1');
    for (const [one, other] of [
      [near, far],
      [far, near],
    ]) {
      sockets.add(one.setNoDelay());
      one
        .on('error', () => other.destroy())
        .on('close', () => other.end())
        .pipe(other);
    }
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  running.add(() => {
    server.close();
    for (const socket of sockets) socket.destroy();
  });
  return {
    url: Object.assign(new URL(url), { port: server.address().port }).href,
    lead(to) {
      target = new URL(to).port;
    },
  };
}

export async function redis() {
  const port = await freePort();
  const start = () =>
    launch('redis-server', ['--port', port, '--bind', '127.0.0.1', '--save', ''], port, { cwd: newFolder() });
  let stop = await start();
  return {
    url: `redis://127.0.0.1:${port}`,
    async command(...words) {
      const client = new Redis(port, '127.0.0.1', { enableReadyCheck: false });
      return client.call(...words).finally(() => client.disconnect());
    },
    /** Kills it, so that it forgets everything, and starts it again. */
    async restart() {
      await stop('SIGKILL');
      stop = await start();
    },
  };
}

/** nginx with a self-signed certificate, on a `server` block as docs/deploying.md gives it. */
export async function nginx(configure) {
  const [folder, port] = [newFolder(), await freePort()];
  chmodSync(folder, 0o755);
  const certificate = [
    '-newkey',
    'ec',
    '-pkeyopt',
    'ec_paramgen_curve:P-256',
    '-keyout',
    'key.pem',
    '-out',
    'cert.pem',
  ];
  execFileSync('openssl', ['req', '-x509', '-nodes', '-subj', '/CN=127.0.0.1', ...certificate], {
    cwd: folder,
    stdio: 'ignore',
  });
  const scratch = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map(
    (name) => `${name}_temp_path ${folder}/${name};`,
  );
  const http = [...scratch, 'access_log off;', configure({ port, folder })].join('\n');
  writeFileSync(join(folder, 'nginx.conf'), `daemon off; pid ${folder}/pid; events {} http { ${http} }`);
  const program = existsSync('/usr/sbin/nginx') ? '/usr/sbin/nginx' : 'nginx';
  await launch(program, ['-c', join(folder, 'nginx.conf'), '-e', join(folder, 'error.log')], port);
  return `https://127.0.0.1:${port}`;
}
