import { readdirSync } from 'node:fs';
import { resolve } from 'node:path';
import { InputError } from '../../shared/base/errors.ts';
import { withPath } from '../base/files.ts';
import { log } from '../base/log.ts';
import { watchGauge } from '../base/metrics.ts';
import { type BackendSettings, openBackend } from '../contest/backend.ts';
import { installGames } from '../games/install.ts';
import { startServer } from '../http/server.ts';
import { openSite } from '../http/site.ts';
import { hasOrganiser, issueToken } from '../store/accounts/tokens.ts';
import { keepVersion } from '../store/game-versions.ts';
import { StoredArchive } from '../store/stored-archive.ts';
import { addDemo } from './demo.ts';
import { type SiteFlags, siteSettingsOf } from './site-settings.ts';
import { patienceWhenStopped, say } from './terminal.ts';

interface ServeFlags extends BackendSettings, SiteFlags {
  readonly port: number;
  readonly host: string;
  readonly bots?: string;
  readonly games?: string;
  readonly guestBots: 'on' | 'off';
  readonly proxies?: number;
  readonly peerUrl?: string;
  readonly publicAddress?: string;
  readonly demo?: boolean;
  readonly newOrganiser?: boolean;
}

export async function serve(flags: ServeFlags): Promise<void> {
  const { port, host, bots, proxies, peerUrl, publicAddress } = flags;
  if (bots !== undefined) withPath(bots, () => readdirSync(bots));
  if (flags.redis !== undefined && peerUrl === undefined && ['0.0.0.0', '::'].includes(host))
    throw new InputError('say where the other servers reach this one, as in --peer-url http://10.0.0.5:2567');
  const ownGames = flags.games === undefined ? [] : await installGames(flags.games);
  const settings = siteSettingsOf(flags);
  const stopped = patienceWhenStopped(flags.drainSeconds);
  const backend = await openBackend(flags);
  const { db, redis } = backend;
  for (const game of ownGames) await keepVersion(db, game);
  const stopping = new AbortController();
  const server = await startServer({
    port,
    host,
    proxies,
    redis,
    peerUrl,
    publicAddress,
    archive: new StoredArchive(db, stopping.signal),
    botsFolder: bots && resolve(bots),
    extend: (registry, peers, catalog) =>
      openSite(backend, settings, registry, peers, { catalog, guests: flags.guestBots === 'on' }),
  });
  watchGauge(
    'ringside_matches_open',
    'Matches in rooms that are waiting or running',
    () => server.registry.openMatches.length,
  );

  const lines = [`Ringside is at ${server.url}`];
  if (flags.demo) lines.push(`The sample contest is at ${server.url}${await addDemo(db)}`);
  if (flags.newOrganiser || !(await hasOrganiser(db)))
    lines.push(
      `To become an organiser, open this link. It works once: ${server.url}/organiser#key=${await issueToken(db, 'organiser', null)}`,
    );
  say(lines.join('\n'));

  const patienceMs = await stopped;
  stopping.abort();
  log.info({ patienceMs }, 'stopping');
  await Promise.all([server.close(patienceMs), backend.worker.stop(patienceMs)]);
  await db.destroy();
}
