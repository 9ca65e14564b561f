import type { Person, TeamName } from '../../shared/contest/views.ts';
import { Refusal } from '../base/refusal.ts';
import type { Database } from '../store/database.ts';
import { changeContest, editContest } from './contest.ts';
import { addMember, addTeam } from './teams.ts';

export function registerTeam(db: Database, contest: string, founder: Person, name: string): Promise<TeamName> {
  return editContest(db, contest, async (change) => {
    const team = await addTeam(change, name);
    await addMember(change, team, founder);
    return { id: team.id, name };
  });
}

export async function acceptInvitation(db: Database, person: Person, invitation: string): Promise<TeamName> {
  const team = await db
    .selectFrom('teams')
    .selectAll()
    .where((is) => is.and({ invitation, status: 'active' }))
    .executeTakeFirst();
  if (!team) throw new Refusal(404, 'that invitation is no longer good: ask the team for a new link');
  await changeContest(db, team.contest, (change) => addMember(change, team, person));
  return { id: team.id, name: team.name };
}
