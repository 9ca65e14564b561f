import { SqliteDialect } from 'kysely';
import Database from 'libsql';

/** A file in write-ahead mode, synced at each commit so that a power cut loses nothing that was reported as stored. */
export function sqliteDialect(path: string): SqliteDialect {
  const database = new Database(path);
  database.exec(
    'PRAGMA busy_timeout = 5000; PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL; PRAGMA foreign_keys = ON',
  );
  return new SqliteDialect({
    database: {
      close: () => void database.close(),
      prepare(text) {
        const statement = database.prepare(text);
        return {
          reader: statement.columns().length > 0,
          all: (values) => statement.all([...values]),
          run: (values) => statement.run([...values]),
          iterate: (values) => statement.iterate([...values]),
        };
      },
    },
  });
}
