import { PostgresDialect } from 'kysely';
import pg from 'pg';
import { log } from '../operations/log.ts';

export function postgresDialect(connectionString: string): PostgresDialect {
  // Counts come as 64-bit integers, which the driver would leave as text.
  pg.types.setTypeParser(pg.types.builtins.INT8, Number);
  const pool = new pg.Pool({
    connectionString,
    connectionTimeoutMillis: 10_000,
    // A server that vanishes in mid-transaction must not keep its contest's lock.
    idle_in_transaction_session_timeout: 60_000,
  });
  // A connection that breaks is replaced. The query that was using it, if any, fails by itself.
  pool.on('connect', (client) => client.on('error', (err) => log.warn({ err }, 'a database connection broke')));
  pool.on('error', () => {});
  return new PostgresDialect({ pool });
}
