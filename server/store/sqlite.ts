import { SqliteDialect, type SqliteStatement } from 'kysely';
import Database from 'libsql';
import { log } from '../base/log.ts';

/** Statements are kept for reuse, as the memory of one that is dropped is freed only by a full garbage collection. */
const STATEMENTS_KEPT = 500;

/** How many of the log's frames are in the file. The counts are -1 if the checkpoint could not begin. */
interface Checkpoint {
  readonly busy: number;
  readonly log: number;
  readonly checkpointed: number;
}

/** Run at exit, for a command that fails or is cut short. */
const unclosed = new Set<() => void>();
process.on('exit', () => {
  for (const close of unclosed) close();
});

/** A file in write-ahead mode, synced at each commit so that a power cut loses nothing that was reported as stored. */
export function sqliteDialect(path: string): SqliteDialect {
  const database = new Database(path);
  database.exec(
    'PRAGMA busy_timeout = 5000; PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL; PRAGMA foreign_keys = ON',
  );
  const statements = new Map<string, SqliteStatement>();
  // SQLite has already rolled back after some failures, such as a full disk.
  const rollBack = (): void => void (database.inTransaction && database.exec('rollback'));

  /** The driver never resets a statement that found the file locked, and no later commit succeeds. So the lock is taken first. */
  function locked<T>(write: () => T): T {
    if (database.inTransaction) return write();
    database.exec('begin immediate');
    try {
      const outcome = write();
      database.exec('commit');
      return outcome;
    } finally {
      rollBack();
    }
  }

  function prepare(text: string): SqliteStatement {
    if (text === 'begin') return command(() => database.exec('begin immediate'));
    if (text === 'rollback') return command(rollBack);
    const statement = database.prepare(text);
    const guard = /^(insert|update|delete)/.test(text) ? locked : <T>(read: () => T): T => read();
    return {
      reader: statement.columns().length > 0,
      all: (values) => guard(() => statement.all([...values]).map(withBuffers)),
      run: (values) => guard(() => statement.run([...values])),
      iterate: (values) => statement.iterate([...values]),
    };
  }

  /** The driver's own `close` leaves the write-ahead log as it is, so the file alone would lack the latest commits. */
  function close(): void {
    if (!unclosed.delete(close)) return;
    try {
      rollBack();
      // The first pass keeps no writer waiting, and the second does so only briefly: a server may be running.
      database.exec('PRAGMA wal_checkpoint(PASSIVE); PRAGMA busy_timeout = 1000');
      const [frames] = database.prepare('PRAGMA wal_checkpoint(TRUNCATE)').all() as Checkpoint[];
      if (frames.busy && (frames.log < 0 || frames.checkpointed < frames.log))
        throw new Error('another program is using the database');
    } catch (err) {
      log.warn({ err }, `the latest changes are still in ${path}-wal: keep that file with the database`);
    }
    database.close();
  }
  unclosed.add(close);

  return new SqliteDialect({
    database: {
      close,
      prepare(text) {
        const statement = statements.get(text) ?? prepare(text);
        statements.delete(text);
        statements.set(text, statement);
        if (statements.size > STATEMENTS_KEPT) statements.delete(statements.keys().next().value ?? '');
        return statement;
      },
    },
  });
}

function command(act: () => void): SqliteStatement {
  const run = (): { changes: number; lastInsertRowid: number } => {
    act();
    return { changes: 0, lastInsertRowid: 0 };
  };
  return { reader: false, run, all: () => [], iterate: () => [].values() };
}

/** The driver gives a blob as an ArrayBuffer, where the tables' types and PostgreSQL's driver have a Buffer. */
function withBuffers(row: unknown): unknown {
  const columns = row as Record<string, unknown>;
  for (const name in columns) if (columns[name] instanceof ArrayBuffer) columns[name] = Buffer.from(columns[name]);
  return row;
}
