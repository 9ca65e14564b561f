import { SITE_ROUTES } from '../../shared/api/routes/index.ts';
import type { SignUpMode } from '../../shared/api/sign-up.ts';
import { Audience } from '../broadcast/audience.ts';
import { startProducers } from '../broadcast/producer.ts';
import type { Backend } from '../contest/backend.ts';
import { Coordinator } from '../contest/coordinator/coordinator.ts';
import { GameHost } from '../contest/online/game-host.ts';
import { OnlineJobs } from '../contest/online/online-jobs.ts';
import { type OnlineSettings, openOnlineBots } from '../live/online/index.ts';
import type { Peers } from '../live/peers.ts';
import type { MatchRegistry } from '../live/registry.ts';
import { Accounts } from '../store/accounts/accounts.ts';
import { type OidcSettings, OidcSignIn } from '../store/accounts/oidc.ts';
import { whyUnwritable } from '../store/readiness.ts';
import { startPruning } from '../store/upkeep/pruning.ts';
import { type BackupSchedule, ScheduledBackups, watchBackups } from '../store/upkeep/scheduled-backups.ts';
import { AccessControl, refuseOtherSites } from './access.ts';
import { previewOf } from './previews.ts';
import { routerOf } from './router.ts';
import { accountHandlers } from './routes/accounts.ts';
import { botHandlers } from './routes/bots.ts';
import { broadcastHandlers } from './routes/broadcast.ts';
import { consoleHandlers } from './routes/console.ts';
import { contestHandlers } from './routes/contests.ts';
import { markingHandlers } from './routes/marking.ts';
import { peopleHandlers } from './routes/people.ts';
import { teamHandlers } from './routes/teams.ts';
import type { Extension } from './server.ts';

export interface SiteSettings {
  readonly signUp: SignUpMode;
  readonly oidc?: OidcSettings;
  readonly backups?: BackupSchedule;
}

/** What `serve` has beyond casual matches: accounts, online bots, contests and broadcasts. */
export async function openSite(
  { db, redis, queue, runner, slots }: Backend,
  settings: SiteSettings,
  registry: MatchRegistry,
  peers: Peers,
  bots: Pick<OnlineSettings, 'catalog' | 'guests'>,
): Promise<Extension> {
  const accounts = await Accounts.open(db);
  const audience = new Audience(db, peers, registry);
  const online = await openOnlineBots({ db, registry, alone: !redis, ...bots });
  const oidc = settings.oidc && new OidcSignIn(db, settings.oidc, settings.signUp);
  const pruning = startPruning(db);
  const backups = settings.backups && new ScheduledBackups(db, settings.backups);
  if (backups) watchBackups(db);
  const services = {
    db,
    online,
    accounts,
    queue,
    runner,
    registry,
    audience,
    signUpMode: settings.signUp,
    oidc,
    pruning,
    backups,
  };
  const handlers = {
    ...accountHandlers(services),
    ...botHandlers(services),
    ...contestHandlers(services),
    ...teamHandlers(services),
    ...consoleHandlers(services),
    ...markingHandlers(services),
    ...peopleHandlers(services),
    ...broadcastHandlers(services),
  };
  const coordinator = new Coordinator(db).start(() => queue.nudge());
  const gameHost = new GameHost(db, registry, runner, online.matches);
  const onlineJobs = new OnlineJobs(db, online.lease, gameHost, Math.max(1, slots));
  const producers = startProducers({ db, registry, runner, gameHost });
  return {
    routes: [refuseOtherSites, routerOf(SITE_ROUTES, handlers, new AccessControl(db, accounts))],
    online,
    previewOf: (path) => previewOf(services, path),
    whyNotReady: () => whyUnwritable(db),
    async stop(): Promise<void> {
      await Promise.all([coordinator.stop(), producers.stop(), onlineJobs.stop(), pruning.stop(), backups?.stop()]);
    },
    async close(): Promise<void> {
      await Promise.all([audience.close(), onlineJobs.close()]);
    },
  };
}
