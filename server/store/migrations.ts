import type { ColumnDataType, Kysely, Migration } from 'kysely';

export type Engine = 'sqlite' | 'postgres';

interface TablePlan {
  /** Names, apart by spaces. `name?` may be null. */
  readonly text: string;
  readonly integers?: string;
  readonly bytes?: string;
  readonly key: string;
  readonly unique?: readonly string[];
  readonly indexes?: readonly string[];
}

const AUTH_TIMES = 'createdAt updatedAt';

const CONTEST_TABLES: Readonly<Record<string, TablePlan>> = {
  settings: { text: 'name value', key: 'name' },
  user: { text: `id name email image? ${AUTH_TIMES}`, integers: 'emailVerified', key: 'id', unique: ['email'] },
  session: {
    text: `id userId token expiresAt ipAddress? userAgent? ${AUTH_TIMES}`,
    key: 'id',
    unique: ['token'],
    indexes: ['userId'],
  },
  account: {
    text: `id userId accountId providerId password? scope? idToken? accessToken? refreshToken? accessTokenExpiresAt? refreshTokenExpiresAt? ${AUTH_TIMES}`,
    key: 'id',
    indexes: ['userId'],
  },
  verification: { text: `id identifier value expiresAt ${AUTH_TIMES}`, key: 'id' },
  organisers: { text: 'person', key: 'person' },
  passes: { text: 'id fingerprint kind person? label created_at', key: 'id', unique: ['fingerprint'] },
  guesses: { text: 'id name address at', key: 'id', indexes: ['name', 'address'] },
  contests: {
    text: 'id definition seed due_at? champion? created_at',
    integers: 'paused revision edition settled',
    key: 'id',
  },
  stages: {
    text: 'contest id status cutoff? field? snapshot? progress bracket?',
    integers: 'ordered released',
    key: 'contest id',
  },
  standings: {
    text: 'contest stage team entry',
    integers: 'position',
    key: 'team stage',
    indexes: ['contest stage position'],
  },
  teams: {
    text: 'id contest name folded tags status invitation submission?',
    integers: 'number',
    key: 'id',
    unique: ['contest folded', 'invitation'],
  },
  members: { text: 'contest person team', key: 'contest person', indexes: ['team'] },
  submissions: {
    text: 'id contest team name author builtin? overrides status log created_at',
    integers: 'version resets revision',
    key: 'id',
    unique: ['team version'],
    indexes: ['contest revision id'],
  },
  sources: { text: 'submission', bytes: 'bytes', key: 'submission' },
  maps: { text: 'contest name text', integers: 'secret', key: 'contest name' },
  series: {
    text: 'id contest stage key label team0 team1 submission0 submission1 terms status result? changed_at',
    integers: 'round held revision',
    key: 'id',
    indexes: [
      'contest revision id',
      'contest stage revision',
      'contest stage round',
      'contest held status',
      'team0 revision',
      'team1 revision',
    ],
  },
  games: {
    text: 'id series result memories? finished_at',
    integers: 'number first shown',
    key: 'id',
    unique: ['series number'],
  },
  recordings: { text: 'game', bytes: 'replay log0 log1', key: 'game' },
  jobs: {
    text: 'id kind contest problem? not_before',
    integers: 'priority round failures',
    key: 'id',
    indexes: ['priority not_before round'],
  },
  announcements: { text: 'id contest text created_at', key: 'id', indexes: ['contest created_at'] },
  broadcasts: {
    text: 'contest desk showing? owner lease_until',
    integers: 'on_air seq',
    bytes: 'keyframe?',
    key: 'contest',
  },
  tape: { text: 'contest fixture moves', integers: 'seq take', bytes: 'packet', key: 'contest seq' },
};

const TABLES_MADE: Readonly<Record<string, readonly string[]>> = {
  '001-matches': ['matches', 'replays'],
  '002-contests': Object.keys(CONTEST_TABLES),
};

/**
 * Ringside's tables once that migration has run, if it is a known one. They are in the order of their names, which
 * puts `matches` before the `replays` that refer to them.
 */
export function tablesAt(migration: string): string[] | undefined {
  if (!Object.hasOwn(TABLES_MADE, migration)) return undefined;
  return Object.entries(TABLES_MADE)
    .flatMap(([name, tables]) => (name <= migration ? tables : []))
    .sort();
}

/** Applied in the order of their names. One that has been released never changes. Each can be run again after a crash. */
export function migrationsFor(engine: Engine): Record<string, Migration> {
  const bytes = engine === 'sqlite' ? 'blob' : 'bytea';
  return {
    '001-matches': {
      async up({ schema }: Kysely<unknown>): Promise<void> {
        await schema
          .createTable('matches')
          .ifNotExists()
          .addColumn('id', 'text', (column) => column.primaryKey())
          .addColumn('finished_at', 'text', (column) => column.notNull())
          .addColumn('summary', 'text', (column) => column.notNull())
          .execute();
        await schema.createIndex('matches_by_time').ifNotExists().on('matches').column('finished_at').execute();
        await schema
          .createTable('replays')
          .ifNotExists()
          .addColumn('match_id', 'text', (column) => column.primaryKey().references('matches.id'))
          .addColumn('bytes', bytes, (column) => column.notNull())
          .execute();
      },
    },
    '002-contests': {
      async up(db: Kysely<unknown>): Promise<void> {
        for (const [name, plan] of Object.entries(CONTEST_TABLES)) await createTable(db, name, plan, bytes);
      },
    },
  };
}

async function createTable(
  { schema }: Kysely<unknown>,
  name: string,
  plan: TablePlan,
  bytes: ColumnDataType,
): Promise<void> {
  const words = (list = ''): string[] => list.split(' ').filter((word) => word !== '');
  const lists: [string | undefined, ColumnDataType][] = [
    [plan.text, 'text'],
    [plan.integers, 'integer'],
    [plan.bytes, bytes],
  ];
  let table = schema.createTable<string>(name).ifNotExists();
  for (const [list, type] of lists) {
    for (const word of words(list))
      table = table.addColumn(word.replace('?', ''), type, (column) =>
        word.endsWith('?') ? column : column.notNull(),
      );
  }
  await table.addPrimaryKeyConstraint(`${name}_key`, words(plan.key) as never[]).execute();
  for (const list of [...(plan.unique ?? []), ...(plan.indexes ?? [])]) {
    const index = schema
      .createIndex(`${name}_by_${words(list).join('_')}`)
      .ifNotExists()
      .on(name)
      .columns(words(list));
    await (plan.unique?.includes(list) ? index.unique() : index).execute();
  }
}
