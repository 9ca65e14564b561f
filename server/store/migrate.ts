import { Migrator, sql } from 'kysely';
import { InputError } from '../../shared/base/errors.ts';
import { MIGRATIONS, tablesAt } from './migrations/index.ts';
import type { AnyDatabase, Engine } from './migrations/migration.ts';

/** A transaction in which no other process migrates. */
export interface SchemaTransaction {
  readonly db: AnyDatabase;
  /** The last migration that had run when it began, or '' in a new database. */
  readonly reached: string;
  /** Goes forwards or back. */
  migrateTo(migration: string): Promise<void>;
}

/** Whatever `act` does to the schema and the rows is done wholly or not at all. */
export function changeSchema<T>(
  outside: AnyDatabase,
  engine: Engine,
  act: (transaction: SchemaTransaction) => Promise<T>,
): Promise<T> {
  // Kysely's migrator does not take one of Kysely's own transactions.
  return outside.connection().execute(async (db) => {
    await sql`begin`.execute(db);
    try {
      const outcome = await act(await schemaTransaction(db, engine));
      await sql`commit`.execute(db);
      return outcome;
    } catch (error) {
      await sql`rollback`.execute(db);
      throw error;
    }
  });
}

export async function lastMigration(db: AnyDatabase): Promise<string> {
  const { rows } = await sql<{ name: string | null }>`select max(name) as name from kysely_migration`.execute(db);
  return rows[0].name ?? '';
}

async function schemaTransaction(db: AnyDatabase, engine: Engine): Promise<SchemaTransaction> {
  // On SQLite, beginning a transaction has taken the lock, and there is only one schema.
  const schema = engine === 'sqlite' ? undefined : await (await import('./postgres.ts')).lockSchema(db);
  const tables = await db.introspection.getTables({ withInternalKyselyTables: true });
  const present = tables.filter((table) => table.schema === schema).map(({ name }) => name);
  const reached = present.includes('kysely_migration') ? await lastMigration(db) : '';
  const migrations = Object.fromEntries(
    Object.entries(MIGRATIONS).map(([name, { tables: made, up, down }]) => [
      name,
      {
        up: (inside: AnyDatabase) => up(inside, engine),
        down: (inside: AnyDatabase) => (down ? down(inside, engine) : dropTables(inside, made)),
      },
    ]),
  );
  const migrator = new Migrator({
    db,
    provider: { getMigrations: async () => migrations },
    migrationTableSchema: schema,
    disableTransactions: true,
  });
  return {
    db,
    reached,
    async migrateTo(target) {
      if (engine === 'postgres') checkNamesAreFree(present, reached, target);
      const { error } = await migrator.migrateTo(target);
      if (error) throw error;
    },
  };
}

/** Kysely would pass over a migration that has no way down, and then find the earlier ones out of order. */
async function dropTables(db: AnyDatabase, tables: readonly string[]): Promise<void> {
  for (const table of tables.toReversed()) await db.schema.dropTable(table).execute();
}

/** A migration would take another program's table for its own, if it had the same name. */
function checkNamesAreFree(present: readonly string[], reached: string, target: string): void {
  const own = reached === '' ? [] : tablesAt(reached);
  const taken = own && tablesAt(target)?.find((name) => present.includes(name) && !own.includes(name));
  if (taken)
    throw new InputError(`its table "${taken}" is not Ringside's: give Ringside a database or a schema of its own`);
}
