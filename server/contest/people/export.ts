import type { Person } from '../../../shared/contest/views.ts';
import { exportBots } from '../../live/online/owners.ts';
import { listApiTokens } from '../../store/accounts/api-tokens.ts';
import { findAccount } from '../../store/accounts/directory.ts';
import { actionsOf } from '../../store/audit.ts';
import type { Database } from '../../store/database.ts';
import { viewTeam } from '../reports/teams.ts';

/** What the site holds about a person, without their password's hash or any key. */
export async function exportAccount(db: Database, person: Person): Promise<Record<string, unknown>> {
  const teams = [];
  for (const { team } of await db.selectFrom('members').select('team').where('person', '=', person.id).execute()) {
    const { invitation, submissions, mine, ...view } = await viewTeam(db, team, person);
    teams.push(view);
  }
  const uploads = await db
    .selectFrom('submissions')
    .select(['id', 'contest', 'team', 'version', 'name', 'status', 'created_at as at', 'online_bot'])
    .where('author', '=', person.name)
    .orderBy('created_at')
    .execute();
  const sessions = db.selectFrom('session').select(['createdAt', 'expiresAt']).where('userId', '=', person.id);
  return {
    account: await findAccount(db, person.id),
    sessions: await sessions.execute(),
    tokens: await listApiTokens(db, person.id),
    teams,
    uploads: uploads.map(({ online_bot, ...upload }) => ({
      ...upload,
      source: online_bot === null ? `/api/submissions/${upload.id}/source` : null,
    })),
    ...(await exportBots(db, person.id)),
    actions: await actionsOf(db, person.id),
  };
}
