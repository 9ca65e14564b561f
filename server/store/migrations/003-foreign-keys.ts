import { type RawBuilder, sql } from 'kysely';
import { log } from '../../base/log.ts';
import { encodeRow } from '../row-json.ts';
import { type AnyDatabase, index, type Migration, required } from './migration.ts';

interface ForeignKey {
  readonly from: string;
  readonly column: string;
  readonly to: string;
  /** The column that it refers to, if that is not `id`. */
  readonly target?: string;
  readonly nullable?: boolean;
}

/**
 * A table's own keys come before those that refer to it. `series.stage` has none, as it is empty for a scrimmage.
 * Nor have `contests.champion`, `teams.submission` and `broadcasts.showing`, which point down into their own contest.
 */
const KEYS: readonly ForeignKey[] = [
  { from: 'session', column: 'userId', to: 'user' },
  { from: 'account', column: 'userId', to: 'user' },
  { from: 'organisers', column: 'person', to: 'user' },
  { from: 'passes', column: 'person', to: 'user', nullable: true },
  { from: 'stages', column: 'contest', to: 'contests' },
  { from: 'teams', column: 'contest', to: 'contests' },
  { from: 'standings', column: 'contest', to: 'contests' },
  { from: 'standings', column: 'team', to: 'teams' },
  { from: 'members', column: 'contest', to: 'contests' },
  { from: 'members', column: 'team', to: 'teams' },
  { from: 'members', column: 'person', to: 'user' },
  { from: 'submissions', column: 'contest', to: 'contests' },
  { from: 'submissions', column: 'team', to: 'teams' },
  { from: 'sources', column: 'submission', to: 'submissions' },
  { from: 'maps', column: 'contest', to: 'contests' },
  { from: 'announcements', column: 'contest', to: 'contests' },
  { from: 'series', column: 'contest', to: 'contests' },
  { from: 'series', column: 'team0', to: 'teams' },
  { from: 'series', column: 'team1', to: 'teams' },
  { from: 'series', column: 'submission0', to: 'submissions' },
  { from: 'series', column: 'submission1', to: 'submissions' },
  { from: 'games', column: 'series', to: 'series' },
  { from: 'recordings', column: 'game', to: 'games' },
  { from: 'jobs', column: 'contest', to: 'contests' },
  { from: 'broadcasts', column: 'contest', to: 'contests' },
  // A producer locks its broadcast before it adds a packet. A key to the contest could deadlock with a deletion.
  { from: 'tape', column: 'contest', to: 'broadcasts', target: 'contest' },
];

const BUILD_JOB: ForeignKey = { from: 'jobs', column: 'id', to: 'submissions' };
const SERIES_JOB: ForeignKey = { from: 'jobs', column: 'id', to: 'series' };

/** Without an index on these, deleting a contest would read every series once for each submission. */
const SERIES_INDEXED = ['submission0', 'submission1'];

export const foreignKeys: Migration = {
  tables: ['orphans'],

  async up(db, engine) {
    await db.schema
      .createTable('orphans')
      .addColumn('source', 'text', required)
      .addColumn('content', 'text', required)
      .execute();
    for (const key of KEYS) await setAside(db, key.from, isDangling(key));
    // A job has the id of its submission or series, and would fail for ever without it.
    await setAside(db, 'jobs', sql`${isDangling(BUILD_JOB)} and ${isDangling(SERIES_JOB)}`);

    for (const column of SERIES_INDEXED) await index(db, 'series', [column]).execute();
    for (const key of KEYS) {
      const { from, column, to, target = 'id' } = key;
      // An account is never deleted, and must not take a team's member or an organiser with it by mistake.
      const onDelete = to === 'user' ? 'no action' : 'cascade';
      if (engine === 'sqlite')
        await redefineColumn(db, key, sql`references ${sql.id(to)} (${sql.id(target)}) on delete ${sql.raw(onDelete)}`);
      else
        await db.schema
          .alterTable(from)
          .addForeignKeyConstraint(nameOf(key), [column], to, [target])
          .onDelete(onDelete)
          .execute();
    }
  },

  async down(db, engine) {
    for (const key of KEYS) {
      if (engine === 'sqlite') await redefineColumn(db, key, sql``);
      else await db.schema.alterTable(key.from).dropConstraint(nameOf(key)).execute();
    }
    for (const column of SERIES_INDEXED) await db.schema.dropIndex(`series_by_${column}`).execute();
    await db.schema.dropTable('orphans').execute();
  },
};

function nameOf({ from, column }: ForeignKey): string {
  return `${from}_${column}_reference`;
}

/** SQLite itself could add a key only by copying the table, replays and all. Its fork libSQL does it in place. */
async function redefineColumn(
  db: AnyDatabase,
  { from, column, nullable }: ForeignKey,
  reference: RawBuilder<unknown>,
): Promise<void> {
  const definition = sql`${sql.id(column)} ${sql.raw(nullable ? 'text' : 'text not null')} ${reference}`;
  await sql`alter table ${sql.id(from)} alter column ${sql.id(column)} to ${definition}`.execute(db);
}

function isDangling({ from, column, to, target = 'id' }: ForeignKey): RawBuilder<boolean> {
  const value = sql.id(from, column);
  return sql`${value} is not null and not exists (select 1 from ${sql.id(to)} where ${sql.id(to, target)} = ${value})`;
}

/**
 * Moves rows that belong to nothing into `orphans`, as JSON. Without keys, an upload or a broadcast's packet
 * could be stored just after its contest had been deleted.
 */
async function setAside(db: AnyDatabase, source: string, isOrphan: RawBuilder<boolean>): Promise<void> {
  const rows = await db.deleteFrom(source).where(isOrphan).returningAll().execute();
  for (const row of rows)
    await db
      .insertInto('orphans')
      .values({ source, content: JSON.stringify(encodeRow(row)) })
      .execute();
  if (rows.length > 0)
    log.warn({ table: source, rows: rows.length }, 'rows that belong to nothing were moved to the table "orphans"');
}
