import {
  CompiledQuery,
  type DatabaseConnection,
  type Dialect,
  type Kysely,
  PostgresAdapter,
  PostgresDriver,
  PostgresIntrospector,
  type PostgresPoolClient,
  PostgresQueryCompiler,
  sql,
  type TransactionSettings,
} from 'kysely';
import pg from 'pg';
import { codeOf } from '../base/files.ts';
import { log } from '../base/log.ts';
import { Outage } from '../base/outage.ts';

const READ_ONLY = '25006';
/** The classes of error codes for a broken connection, and for a server that is stopping or starting. */
const GONE = /^(08|57P)/;
/** Any number will do that no other program in the database locks. */
const MIGRATION_LOCK = 0x52494e47;

/** Nothing here outlasts a transaction, as a pooler such as PgBouncer may give each one a different session. */
export function postgresDialect(connectionString: string): Dialect {
  // Counts come as 64-bit integers, which the driver would leave as text.
  pg.types.setTypeParser(pg.types.builtins.INT8, Number);
  const pool = new pg.Pool({
    connectionString,
    connectionTimeoutMillis: 10_000,
    keepAlive: true,
    keepAliveInitialDelayMillis: 10_000,
  });
  // A connection that breaks is replaced. The query that was using it, if any, fails by itself.
  pool.on('connect', (client) => client.on('error', (err) => log.warn({ err }, 'a database connection broke')));
  pool.on('error', (err) => log.debug({ err }, 'an idle database connection was dropped'));
  return {
    createDriver: () => new Driver({ pool: { connect: () => borrow(pool), end: () => pool.end() } }),
    createAdapter: () => new Adapter(),
    createQueryCompiler: () => new PostgresQueryCompiler(),
    createIntrospector: (db) => new PostgresIntrospector(db),
  };
}

/** Keeps other processes from migrating until the transaction ends, and gives the schema of Ringside's tables. */
export async function lockSchema<T>(db: Kysely<T>): Promise<string> {
  await sql.raw(ABANDON_WHEN_IDLE).execute(db);
  await sql`select pg_advisory_xact_lock(${sql.lit(MIGRATION_LOCK)})`.execute(db);
  const { rows } = await sql<{ schema: string }>`select coalesce(
    (select nspname from pg_namespace join pg_class on relnamespace = pg_namespace.oid
      where pg_class.oid = to_regclass('kysely_migration')),
    current_schema()) as schema`.execute(db);
  return rows[0].schema;
}

/** A server that vanishes in mid-transaction must not keep its locks. */
const ABANDON_WHEN_IDLE = `set local idle_in_transaction_session_timeout = '60s'`;

class Driver extends PostgresDriver {
  override async beginTransaction(connection: DatabaseConnection, settings: TransactionSettings): Promise<void> {
    await super.beginTransaction(connection, settings);
    await connection.executeQuery(CompiledQuery.raw(ABANDON_WHEN_IDLE));
  }
}

/** Kysely's lock belongs to a session, so a pooler would leave it held. `lockSchema` takes its place. */
class Adapter extends PostgresAdapter {
  override async acquireMigrationLock(): Promise<void> {}
  override async releaseMigrationLock(): Promise<void> {}
}

/** A connection that meets an outage is not used again: after a failover, only a new one reaches the new primary. */
async function borrow(pool: pg.Pool): Promise<PostgresPoolClient> {
  const away = (cause: unknown): Outage => new Outage('the database does not answer', { cause });
  const client = await pool.connect().catch((cause: unknown) => Promise.reject(away(cause)));
  let outage: Outage | undefined;
  const onBreak = (cause: unknown): void => {
    outage ??= away(cause);
  };
  client.on('error', onBreak);
  const query = (text: string, values: unknown[]): Promise<pg.QueryResult> =>
    client.query(text, values).catch((cause: unknown) => {
      if (codeOf(cause) === READ_ONLY) outage ??= new Outage('the database refuses writes', { cause });
      if (GONE.test(codeOf(cause))) onBreak(cause);
      throw outage ?? cause;
    });
  return {
    // The other form of `query` is for cursors, which this dialect is not given.
    query: query as unknown as PostgresPoolClient['query'],
    release: (discard?: boolean) => client.off('error', onBreak).release(discard || outage !== undefined),
  };
}
