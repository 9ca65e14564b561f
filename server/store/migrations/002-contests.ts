import type { ColumnDataType } from 'kysely';
import { type AnyDatabase, bytesType, index, type Migration, required, table } from './migration.ts';

export const contests: Migration = {
  tables: [
    'settings',
    'user',
    'session',
    'account',
    'verification',
    'organisers',
    'passes',
    'guesses',
    'contests',
    'stages',
    'teams',
    'standings',
    'members',
    'submissions',
    'sources',
    'maps',
    'announcements',
    'series',
    'games',
    'recordings',
    'jobs',
    'broadcasts',
    'tape',
  ],
  async up(db, engine) {
    await createAccountTables(db);
    await createContestTables(db, bytesType(engine));
    await createSeriesTables(db, bytesType(engine));
    await createBroadcastTables(db, bytesType(engine));
  },
};

async function createAccountTables(db: AnyDatabase): Promise<void> {
  await table(db, 'settings')
    .addColumn('name', 'text', required)
    .addColumn('value', 'text', required)
    .addPrimaryKeyConstraint('settings_key', ['name'])
    .execute();

  await table(db, 'user')
    .addColumn('id', 'text', required)
    .addColumn('name', 'text', required)
    .addColumn('email', 'text', required)
    .addColumn('image', 'text')
    .addColumn('createdAt', 'text', required)
    .addColumn('updatedAt', 'text', required)
    .addColumn('emailVerified', 'integer', required)
    .addPrimaryKeyConstraint('user_key', ['id'])
    .execute();
  await index(db, 'user', ['email']).unique().execute();

  await table(db, 'session')
    .addColumn('id', 'text', required)
    .addColumn('userId', 'text', required)
    .addColumn('token', 'text', required)
    .addColumn('expiresAt', 'text', required)
    .addColumn('ipAddress', 'text')
    .addColumn('userAgent', 'text')
    .addColumn('createdAt', 'text', required)
    .addColumn('updatedAt', 'text', required)
    .addPrimaryKeyConstraint('session_key', ['id'])
    .execute();
  await index(db, 'session', ['token']).unique().execute();
  await index(db, 'session', ['userId']).execute();

  await table(db, 'account')
    .addColumn('id', 'text', required)
    .addColumn('userId', 'text', required)
    .addColumn('accountId', 'text', required)
    .addColumn('providerId', 'text', required)
    .addColumn('password', 'text')
    .addColumn('scope', 'text')
    .addColumn('idToken', 'text')
    .addColumn('accessToken', 'text')
    .addColumn('refreshToken', 'text')
    .addColumn('accessTokenExpiresAt', 'text')
    .addColumn('refreshTokenExpiresAt', 'text')
    .addColumn('createdAt', 'text', required)
    .addColumn('updatedAt', 'text', required)
    .addPrimaryKeyConstraint('account_key', ['id'])
    .execute();
  await index(db, 'account', ['userId']).execute();

  await table(db, 'verification')
    .addColumn('id', 'text', required)
    .addColumn('identifier', 'text', required)
    .addColumn('value', 'text', required)
    .addColumn('expiresAt', 'text', required)
    .addColumn('createdAt', 'text', required)
    .addColumn('updatedAt', 'text', required)
    .addPrimaryKeyConstraint('verification_key', ['id'])
    .execute();

  await table(db, 'organisers')
    .addColumn('person', 'text', required)
    .addPrimaryKeyConstraint('organisers_key', ['person'])
    .execute();

  await table(db, 'passes')
    .addColumn('id', 'text', required)
    .addColumn('fingerprint', 'text', required)
    .addColumn('kind', 'text', required)
    .addColumn('person', 'text')
    .addColumn('label', 'text', required)
    .addColumn('created_at', 'text', required)
    .addPrimaryKeyConstraint('passes_key', ['id'])
    .execute();
  await index(db, 'passes', ['fingerprint']).unique().execute();

  await table(db, 'guesses')
    .addColumn('id', 'text', required)
    .addColumn('name', 'text', required)
    .addColumn('address', 'text', required)
    .addColumn('at', 'text', required)
    .addPrimaryKeyConstraint('guesses_key', ['id'])
    .execute();
  await index(db, 'guesses', ['name']).execute();
  await index(db, 'guesses', ['address']).execute();
}

async function createContestTables(db: AnyDatabase, bytes: ColumnDataType): Promise<void> {
  await table(db, 'contests')
    .addColumn('id', 'text', required)
    .addColumn('definition', 'text', required)
    .addColumn('seed', 'text', required)
    .addColumn('due_at', 'text')
    .addColumn('champion', 'text')
    .addColumn('created_at', 'text', required)
    .addColumn('paused', 'integer', required)
    .addColumn('revision', 'integer', required)
    .addColumn('edition', 'integer', required)
    .addColumn('settled', 'integer', required)
    .addPrimaryKeyConstraint('contests_key', ['id'])
    .execute();

  await table(db, 'stages')
    .addColumn('contest', 'text', required)
    .addColumn('id', 'text', required)
    .addColumn('status', 'text', required)
    .addColumn('cutoff', 'text')
    .addColumn('field', 'text')
    .addColumn('snapshot', 'text')
    .addColumn('progress', 'text', required)
    .addColumn('bracket', 'text')
    .addColumn('ordered', 'integer', required)
    .addColumn('released', 'integer', required)
    .addPrimaryKeyConstraint('stages_key', ['contest', 'id'])
    .execute();

  await table(db, 'teams')
    .addColumn('id', 'text', required)
    .addColumn('contest', 'text', required)
    .addColumn('name', 'text', required)
    .addColumn('folded', 'text', required)
    .addColumn('tags', 'text', required)
    .addColumn('status', 'text', required)
    .addColumn('invitation', 'text', required)
    .addColumn('submission', 'text')
    .addColumn('number', 'integer', required)
    .addPrimaryKeyConstraint('teams_key', ['id'])
    .execute();
  await index(db, 'teams', ['contest', 'folded']).unique().execute();
  await index(db, 'teams', ['invitation']).unique().execute();

  await table(db, 'standings')
    .addColumn('contest', 'text', required)
    .addColumn('stage', 'text', required)
    .addColumn('team', 'text', required)
    .addColumn('entry', 'text', required)
    .addColumn('position', 'integer', required)
    .addPrimaryKeyConstraint('standings_key', ['team', 'stage'])
    .execute();
  await index(db, 'standings', ['contest', 'stage', 'position']).execute();

  await table(db, 'members')
    .addColumn('contest', 'text', required)
    .addColumn('person', 'text', required)
    .addColumn('team', 'text', required)
    .addPrimaryKeyConstraint('members_key', ['contest', 'person'])
    .execute();
  await index(db, 'members', ['team']).execute();

  await table(db, 'submissions')
    .addColumn('id', 'text', required)
    .addColumn('contest', 'text', required)
    .addColumn('team', 'text', required)
    .addColumn('name', 'text', required)
    .addColumn('author', 'text', required)
    .addColumn('builtin', 'text')
    .addColumn('overrides', 'text', required)
    .addColumn('status', 'text', required)
    .addColumn('log', 'text', required)
    .addColumn('created_at', 'text', required)
    .addColumn('version', 'integer', required)
    .addColumn('resets', 'integer', required)
    .addColumn('revision', 'integer', required)
    .addPrimaryKeyConstraint('submissions_key', ['id'])
    .execute();
  await index(db, 'submissions', ['team', 'version']).unique().execute();
  await index(db, 'submissions', ['contest', 'revision', 'id']).execute();

  await table(db, 'sources')
    .addColumn('submission', 'text', required)
    .addColumn('bytes', bytes, required)
    .addPrimaryKeyConstraint('sources_key', ['submission'])
    .execute();

  await table(db, 'maps')
    .addColumn('contest', 'text', required)
    .addColumn('name', 'text', required)
    .addColumn('text', 'text', required)
    .addColumn('secret', 'integer', required)
    .addPrimaryKeyConstraint('maps_key', ['contest', 'name'])
    .execute();

  await table(db, 'announcements')
    .addColumn('id', 'text', required)
    .addColumn('contest', 'text', required)
    .addColumn('text', 'text', required)
    .addColumn('created_at', 'text', required)
    .addPrimaryKeyConstraint('announcements_key', ['id'])
    .execute();
  await index(db, 'announcements', ['contest', 'created_at']).execute();
}

async function createSeriesTables(db: AnyDatabase, bytes: ColumnDataType): Promise<void> {
  await table(db, 'series')
    .addColumn('id', 'text', required)
    .addColumn('contest', 'text', required)
    .addColumn('stage', 'text', required)
    .addColumn('key', 'text', required)
    .addColumn('label', 'text', required)
    .addColumn('team0', 'text', required)
    .addColumn('team1', 'text', required)
    .addColumn('submission0', 'text', required)
    .addColumn('submission1', 'text', required)
    .addColumn('terms', 'text', required)
    .addColumn('status', 'text', required)
    .addColumn('result', 'text')
    .addColumn('changed_at', 'text', required)
    .addColumn('round', 'integer', required)
    .addColumn('held', 'integer', required)
    .addColumn('revision', 'integer', required)
    .addPrimaryKeyConstraint('series_key', ['id'])
    .execute();
  await index(db, 'series', ['contest', 'revision', 'id']).execute();
  await index(db, 'series', ['contest', 'stage', 'revision']).execute();
  await index(db, 'series', ['contest', 'stage', 'round']).execute();
  await index(db, 'series', ['contest', 'held', 'status']).execute();
  await index(db, 'series', ['team0', 'revision']).execute();
  await index(db, 'series', ['team1', 'revision']).execute();

  await table(db, 'games')
    .addColumn('id', 'text', required)
    .addColumn('series', 'text', required)
    .addColumn('result', 'text', required)
    .addColumn('memories', 'text')
    .addColumn('finished_at', 'text', required)
    .addColumn('number', 'integer', required)
    .addColumn('first', 'integer', required)
    .addColumn('shown', 'integer', required)
    .addPrimaryKeyConstraint('games_key', ['id'])
    .execute();
  await index(db, 'games', ['series', 'number']).unique().execute();

  await table(db, 'recordings')
    .addColumn('game', 'text', required)
    .addColumn('replay', bytes, required)
    .addColumn('log0', bytes, required)
    .addColumn('log1', bytes, required)
    .addPrimaryKeyConstraint('recordings_key', ['game'])
    .execute();

  await table(db, 'jobs')
    .addColumn('id', 'text', required)
    .addColumn('kind', 'text', required)
    .addColumn('contest', 'text', required)
    .addColumn('problem', 'text')
    .addColumn('not_before', 'text', required)
    .addColumn('priority', 'integer', required)
    .addColumn('round', 'integer', required)
    .addColumn('failures', 'integer', required)
    .addPrimaryKeyConstraint('jobs_key', ['id'])
    .execute();
  await index(db, 'jobs', ['priority', 'not_before', 'round']).execute();
}

async function createBroadcastTables(db: AnyDatabase, bytes: ColumnDataType): Promise<void> {
  await table(db, 'broadcasts')
    .addColumn('contest', 'text', required)
    .addColumn('desk', 'text', required)
    .addColumn('showing', 'text')
    .addColumn('owner', 'text', required)
    .addColumn('lease_until', 'text', required)
    .addColumn('on_air', 'integer', required)
    .addColumn('seq', 'integer', required)
    .addColumn('keyframe', bytes)
    .addPrimaryKeyConstraint('broadcasts_key', ['contest'])
    .execute();

  await table(db, 'tape')
    .addColumn('contest', 'text', required)
    .addColumn('fixture', 'text', required)
    .addColumn('moves', 'text', required)
    .addColumn('seq', 'integer', required)
    .addColumn('take', 'integer', required)
    .addColumn('packet', bytes, required)
    .addPrimaryKeyConstraint('tape_key', ['contest', 'seq'])
    .execute();
}
