/**
 * Runs the site from source. A change to the client reloads the page, and one to the server restarts it.
 * Its arguments go to `ringside serve`. It takes the port `PORT` for the pages, and the next one for the server.
 */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { ensurePackages } from './tools.js';

const port = Number(process.env.PORT ?? 5173);
const [pageUrl, serverUrl] = [port, port + 1].map((number) => `http://127.0.0.1:${number}`);
const stdio = ['ignore', 'pipe', 'inherit'];

ensurePackages({ exact: true });
const { createServer } = await import('vite');
const SERVER_PATHS = ['/api/', '/docs', '/bots/', '^/[\\w-]+/[\\w-]+\\?sessionId='];
const proxy = Object.fromEntries(SERVER_PATHS.map((path) => [path, { target: serverUrl, ws: true }]));
const vite = await createServer({ server: { host: '127.0.0.1', port, strictPort: true, proxy } });
await vite.listen();

// Threads and forked processes run built code, so the server is compiled rather than run through a loader.
const WATCH = ['-p', 'tsconfig.json', '--watch', '--preserveWatchOutput'];
const compiler = spawn(process.execPath, ['node_modules/typescript/bin/tsc', ...WATCH], { stdio });
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => compiler.kill());

let server;
async function stopServer() {
  if (server?.kill('SIGINT')) await once(server, 'exit');
}

for await (const line of createInterface(compiler.stdout)) {
  if (line !== '') console.log(line);
  if (!line.includes('Found 0 errors')) continue;
  await stopServer();
  const serve = ['dist/server/cli/main.js', 'serve', '--port', String(port + 1), ...process.argv.slice(2)];
  server = spawn(process.execPath, serve, { stdio });
  server.stdout.on('data', (text) => process.stdout.write(String(text).replaceAll(serverUrl, pageUrl)));
}
await Promise.all([stopServer(), vite.close()]);
