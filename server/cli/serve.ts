import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { resolve } from 'node:path';
import { withPath } from '../files.ts';
import { startServer } from '../http/server.ts';
import { StoredArchive } from '../store/archive.ts';
import { openDatabase } from '../store/database.ts';
import { interruption, say } from './terminal.ts';

interface ServeFlags {
  readonly port: number;
  readonly host: string;
  readonly data: string;
  readonly bots?: string;
  readonly proxies?: number;
}

export async function serve({ port, host, data, bots, proxies }: ServeFlags): Promise<void> {
  if (bots !== undefined) withPath(bots, () => readdirSync(bots));
  const stopped = once(interruption(), 'abort');
  const db = await openDatabase(data);
  const server = await startServer({
    port,
    host,
    proxies,
    archive: new StoredArchive(db),
    botsFolder: bots && resolve(bots),
  });
  say(`Ringside is at ${server.url}`);
  await stopped;
  await server.close();
  await db.destroy();
}
