import { sql } from 'kysely';
import { Audience } from './broadcast/audience.ts';
import { openStudio } from './broadcast/producer.ts';
import type { Peers } from './cluster/peers.ts';
import { Director } from './contest/director.ts';
import { Gate, refuseOtherSites } from './http/gate.ts';
import { accountRoutes } from './http/routes/accounts.ts';
import { broadcastRoutes } from './http/routes/broadcast.ts';
import { consoleRoutes } from './http/routes/console.ts';
import { contestRoutes } from './http/routes/contests.ts';
import { teamRoutes } from './http/routes/teams.ts';
import type { Extension } from './http/server.ts';
import { log } from './operations/log.ts';
import { Outage, unlessSilent } from './operations/outage.ts';
import { Accounts } from './people/accounts.ts';
import type { Arena } from './rooms/arena.ts';
import type { Database } from './store/database.ts';
import type { Plant } from './worker/plant.ts';

/** What `serve` has beyond casual matches: accounts, contests and broadcasts. */
export async function openSite({ db, queue, crew }: Plant, arena: Arena, peers: Peers): Promise<Extension> {
  const accounts = await Accounts.open(db);
  const audience = new Audience(db, peers);
  const services = { db, accounts, gate: new Gate(db, accounts), queue, crew, arena, audience };
  const director = new Director(db).start(() => queue.nudge());
  const studio = openStudio({ db, arena, crew });
  return {
    routes: [
      refuseOtherSites,
      ...[accountRoutes, contestRoutes, teamRoutes, consoleRoutes, broadcastRoutes].map((make) => make(services)),
    ],
    whyNotReady: () => whyUnwritable(db),
    async stop(): Promise<void> {
      await Promise.all([director.stop(), studio.stop()]);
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
