import { SITE_ROUTES } from '../../shared/api/routes/index.ts';
import { Audience } from '../broadcast/audience.ts';
import { startProducers } from '../broadcast/producer.ts';
import type { Backend } from '../contest/backend.ts';
import { Coordinator } from '../contest/coordinator/coordinator.ts';
import { type OnlineSettings, openOnlineBots } from '../live/online/index.ts';
import type { Peers } from '../live/peers.ts';
import type { MatchRegistry } from '../live/registry.ts';
import { Accounts } from '../store/accounts/accounts.ts';
import { whyUnwritable } from '../store/readiness.ts';
import { AccessControl, refuseOtherSites } from './access.ts';
import { routerOf } from './router.ts';
import { accountHandlers } from './routes/accounts.ts';
import { botHandlers } from './routes/bots.ts';
import { broadcastHandlers } from './routes/broadcast.ts';
import { consoleHandlers } from './routes/console.ts';
import { contestHandlers } from './routes/contests.ts';
import { teamHandlers } from './routes/teams.ts';
import type { Extension } from './server.ts';

/** What `serve` has beyond casual matches: accounts, online bots, contests and broadcasts. */
export async function openSite(
  { db, redis, queue, runner }: Backend,
  registry: MatchRegistry,
  peers: Peers,
  bots: Pick<OnlineSettings, 'catalog' | 'guests'>,
): Promise<Extension> {
  const accounts = await Accounts.open(db);
  const audience = new Audience(db, peers);
  const online = await openOnlineBots({ db, registry, alone: !redis, ...bots });
  const services = { db, online, accounts, queue, runner, registry, audience };
  const handlers = {
    ...accountHandlers(services),
    ...botHandlers(services),
    ...contestHandlers(services),
    ...teamHandlers(services),
    ...consoleHandlers(services),
    ...broadcastHandlers(services),
  };
  const coordinator = new Coordinator(db).start(() => queue.nudge());
  const producers = startProducers({ db, registry, runner });
  return {
    routes: [refuseOtherSites, routerOf(SITE_ROUTES, handlers, new AccessControl(db, accounts))],
    online,
    whyNotReady: () => whyUnwritable(db),
    async stop(): Promise<void> {
      await Promise.all([coordinator.stop(), producers.stop()]);
    },
    close: () => audience.close(),
  };
}
