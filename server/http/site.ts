import { sql } from 'kysely';
import { log } from '../base/log.ts';
import { Outage, unlessSilent } from '../base/outage.ts';
import { Audience } from '../broadcast/audience.ts';
import { startProducers } from '../broadcast/producer.ts';
import type { Backend } from '../contest/backend.ts';
import { Coordinator } from '../contest/coordinator/coordinator.ts';
import type { Peers } from '../live/peers.ts';
import type { MatchRegistry } from '../live/registry.ts';
import { Accounts } from '../store/accounts/accounts.ts';
import type { Database } from '../store/database.ts';
import { Gate, refuseOtherSites } from './gate.ts';
import { accountRoutes } from './routes/accounts.ts';
import { broadcastRoutes } from './routes/broadcast.ts';
import { consoleRoutes } from './routes/console.ts';
import { contestRoutes } from './routes/contests.ts';
import { teamRoutes } from './routes/teams.ts';
import type { Extension } from './server.ts';

/** What `serve` has beyond casual matches: accounts, contests and broadcasts. */
export async function openSite(
  { db, queue, runner }: Backend,
  registry: MatchRegistry,
  peers: Peers,
): Promise<Extension> {
  const accounts = await Accounts.open(db);
  const audience = new Audience(db, peers);
  const services = { db, accounts, gate: new Gate(db, accounts), queue, runner, registry, audience };
  const coordinator = new Coordinator(db).start(() => queue.nudge());
  const producers = startProducers({ db, registry, runner });
  return {
    routes: [
      refuseOtherSites,
      ...[accountRoutes, contestRoutes, teamRoutes, consoleRoutes, broadcastRoutes].map((make) => make(services)),
    ],
    whyNotReady: () => whyUnwritable(db),
    async stop(): Promise<void> {
      await Promise.all([coordinator.stop(), producers.stop()]);
    },
    close: () => audience.close(),
  };
}

/** A write that touches no row, which a read-only database refuses all the same. */
async function whyUnwritable(db: Database): Promise<string | undefined> {
  try {
    await unlessSilent('the database', sql`update settings set value = value where 1 = 0`.execute(db));
    return undefined;
  } catch (err) {
    log.warn({ err }, 'the database is not ready');
    return err instanceof Outage ? err.message : 'the database does not answer';
  }
}
